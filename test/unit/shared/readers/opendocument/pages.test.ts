import { describe, expect, it } from 'vitest';
import { flat, p, shown, span, textStyle, zipped } from './flat.js';

/** `place` is x, y, width and height in centimetres. */
function frame(place: number[], content: string, attributes = '') {
  const box = ['x', 'y', 'width', 'height'].map((name, index) => `svg:${name}="${place[index]}cm"`).join(' ');
  return `<draw:frame ${box} ${attributes}>${content}</draw:frame>`;
}
const box = (place: number[], content: string, attributes = '') =>
  frame(place, `<draw:text-box>${content}</draw:text-box>`, attributes);
const image = (href: string) => `<draw:image xlink:href="${href}"/>`;

const BIG = textStyle('big', 'fo:font-size="40pt"');
const TITLE = box([1, 1, 26, 2], p('T'), 'presentation:class="title"');
const TOP = [1, 4, 26, 2];

/** The second page, since the first is a title page. */
async function page(...shapes: string[]) {
  const content = flat('presentation', `<draw:page/><draw:page>${shapes.join('')}</draw:page>`, BIG);
  const pictures = { 'Pictures/a b.gif': 'GIF89a', 'Pictures/a.svm': 'VCLMTF' };
  return (await shown(zipped({ 'content.xml': content, 'styles.xml': content, ...pictures }))).replace('H1()', '');
}

describe('reading order', () => {
  it('goes down the page and into groups, not by stacking order', async () => {
    const group = `<draw:g>${box([1, 12, 26, 2], p('c'))}${box(TOP, p('a'))}</draw:g>`;
    expect(await page(group, box([1, 8, 26, 2], p('b')), TITLE)).toBe('H1(T)TEXT(a)TEXT(b)TEXT(c)');
  });

  it('keeps each column together, below what spans them', async () => {
    const [left, right] = [1, 15].map((x) => box([x, 7, 12, 2], p(`${x}a`)) + box([x, 10, 12, 8], p(`${x}b`)));
    expect(await page(TITLE, right!, left!, box(TOP, p('a')))).toBe(
      'H1(T)TEXT(a)~left~TEXT(1a)TEXT(1b)~right~TEXT(15a)TEXT(15b)~main~',
    );
  });

  it('sees columns in frames that overlap a little', async () => {
    const shapes = [box([14, 3.9, 13, 12], p('b')), box([1, 4, 18, 12], p('a'))];
    expect(await page(TITLE, ...shapes)).toBe('H1(T)~left~TEXT(a)~right~TEXT(b)~main~');
  });

  it('makes one column where a caption follows', async () => {
    const shapes = [box([15, 4, 12, 8], p('b')), box([1, 5, 12, 8], p('a')), box([1, 16, 26, 2], p('c'))];
    expect(await page(TITLE, ...shapes)).toBe('H1(T)TEXT(a)TEXT(b)TEXT(c)');
  });

  it('joins short lines up to an empty one', async () => {
    expect(await page(TITLE, box(TOP, p('a') + p('b') + p('') + p('c')))).toBe('H1(T)TEXT(aBR()b)TEXT(c)');
  });
});

it('takes a first line that stands out for the title', async () => {
  expect(await page(box(TOP, p(span('big', 'A')) + p('b')))).toBe('H1(A)TEXT(b)');
  expect(await page(box(TOP, p('a') + p('b')))).toBe('H1()TEXT(aBR()b)');
});

it.each(['presentation:class="footer"', 'presentation:placeholder="true"', 'draw:display="none"'])(
  'leaves out a frame with %s',
  async (attribute) => expect(await page(TITLE, box(TOP, p('a'), attribute))).toBe('H1(T)'),
);

describe('pictures', () => {
  it.each([
    [image('Pictures/a.svm') + image('Pictures/a%20b.gif'), 'data:image/gif'],
    [image('../img/a%20b.png'), '/talks/img/a b.png'],
    [image('file:///pictures/a.png'), '/pictures/a.png'],
    ['<draw:plugin xlink:href="../film.mp4"/>', '/talks/film.mp4'],
  ])('finds %s', async (content, src) => {
    expect(await page(TITLE, frame([1, 4, 14, 8], content))).toBe(`H1(T)TEXT(IMAGE{src=${src} alt= width=640}())`);
  });

  it('makes a background of one that fills the page', async () => {
    const full = frame([0, 0, 28, 21], image('Pictures/a b.gif'));
    expect(await page(full)).toBe('H1()BACKGROUND{src=data:image/gif fit=contain}()');
    expect(await page(full, TITLE)).toBe('H1(T)BACKGROUND{src=data:image/gif fit=cover}()');
  });

  it('says on which page it leaves one out', async () => {
    expect(await page(frame(TOP, image('Pictures/a.svm')))).toContain('2: a picture is left out');
    expect(await page(frame(TOP, `<draw:object/>${image('Pictures/a.svm')}`))).toContain('2: a chart, formula');
  });
});
