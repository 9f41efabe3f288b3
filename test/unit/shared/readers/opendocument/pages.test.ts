import { describe, expect, it } from 'vitest';
import { readTokens } from '../pod/outline.js';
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

describe('lists', () => {
  const levels = (kind: string, format: string) =>
    [1, 2].map((level) => `<text:list-level-style-${kind} text:level="${level}" ${format}/>`).join('');
  const outline = (name: string, weight: string, parent = '') =>
    textStyle(name, weight && `fo:font-weight="${weight}"`, parent).replace('"text"', '"presentation"');
  const STYLES = [
    `<text:list-style style:name="#">${levels('number', 'style:num-format="1"')}</text:list-style>`,
    `<text:list-style style:name="*">${levels('bullet', '')}</text:list-style>`,
    outline('M-outline1', 'bold'),
    outline('M-outline2', 'normal', 'M-outline1'),
    outline('pr1', '', 'M-outline1'),
  ].join('');

  /** Each point is a list of its own, as Impress writes them: `##b` is numbered, and on level 2. */
  const points = (text: string) =>
    text.replace(/([#*]*)(\w+) ?/g, (_, marks: string, word: string) =>
      [...marks].reduce(
        (inner, mark) => `<text:list text:style-name="${mark}"><text:list-item>${inner}</text:list-item></text:list>`,
        p(word),
      ),
    );
  const listed = async (...shapes: string[]) =>
    (await shown(flat('presentation', `<draw:page>${TITLE}${shapes.join('')}</draw:page>`, STYLES))).slice(5);

  it.each([
    ['#a **b #c **d', 'OLIST{1}(OPOINT(a ULIST(UPOINT(b)))OPOINT(c ULIST(UPOINT(d))))'],
    ['#a ##b ##c #d ##e', 'OLIST{1}(OPOINT(a OLIST{1}(OPOINT(b)OPOINT(c)))OPOINT(d OLIST{1}(OPOINT(e))))'],
    ['*a ##b ***c ##d', 'ULIST(UPOINT(a OLIST{1}(OPOINT(b ULIST(UPOINT(c)))OPOINT(d))))'],
    ['#a b #c', 'OLIST{1}(OPOINT(a))TEXT(b)OLIST{2}(OPOINT(c))'],
    ['#a *b #c', 'OLIST{1}(OPOINT(a))ULIST(UPOINT(b))OLIST{1}(OPOINT(c))'],
  ])('nest and count on: %s', async (text, expected) => expect(await listed(box(TOP, points(text)))).toBe(expected));

  it('count anew in each shape', async () => {
    expect(await listed(box(TOP, points('#a')), box([1, 8, 26, 2], points('#b')))).toBe(
      'OLIST{1}(OPOINT(a))OLIST{1}(OPOINT(b))',
    );
  });

  it('give each level of an outline its own look', async () => {
    expect(await listed(box(TOP, points('*a **b'), 'presentation:style-name="pr1"'))).toBe(
      'ULIST(UPOINT(B(a) ULIST(UPOINT(b))))',
    );
  });
});

describe("the deck's title", () => {
  const LIST = box(TOP, `<text:list><text:list-item>${p('a')}</text:list-item></text:list>`);
  const COVER = box([1, 1, 26, 2], p('Tea for two'), 'presentation:class="title"');

  it.each([
    ['Portfolio', '', COVER, 'Tea for two'],
    ['Tea', '', COVER, 'Tea'],
    ['Kettles', '', TITLE + LIST, 'Kettles'],
    ['Lights', 'xlink:title="Lights"', TITLE + LIST, undefined],
    ['Blue Curve', 'xlink:href="../Blue_Curve.otp"', TITLE + LIST, undefined],
    ['PowerPoint Presentation', '', TITLE + LIST, undefined],
  ])('with the property %s', async (title, template, shapes, expected) => {
    const meta = `<office:meta xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0">
      <dc:title>${title}</dc:title><meta:template ${template}/></office:meta>`;
    const content = flat('presentation', `<draw:page>${shapes}</draw:page>`).replace('<office:body>', `${meta}$&`);
    const { tokens } = await readTokens({ file: 'a.fodp', content });
    const titles = tokens.flatMap((it) => (it.directive === 'VARSET' && it.variable === 'docTitle' ? it.value : []));
    expect(titles[0]).toBe(expected);
  });
});
