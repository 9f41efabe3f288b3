import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Block, Inline } from '../../../../shared/deck/content.js';
import { Deck } from '../../../../shared/deck/deck.js';
import { plainText, visit } from '../../../../shared/deck/walk.js';
import { read } from '../../../../shared/readers/read.js';
import { convert, deckOf } from './decks.js';

const PIECES = [
  ...'ab1 B<>&;#*_`~[]()!\\$|:-=+.{}/"é',
  'amp;',
  '<br>',
  '-->',
  '<!--',
  'Note:',
  '---',
  ':smile:',
  '1. ',
];
const guarded = (text: string) => text.replace(/[\\$>:|~]/g, '\\$&');
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((all) => guarded(all.join('')));
const styled = (inner: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom('B', 'I', 'C', 'L{url="https://example.org/"}'), inner)
    .map(([tag, it]) => `\\${tag}<${it}>`);
const run = (parts: fc.Arbitrary<string>) => fc.array(parts, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
const line = run(fc.oneof(text, styled(run(fc.oneof(text, styled(text)))))).filter((it) =>
  /[ab1]/.test(it.replace(/\{url.*?\}/g, '')),
);

const words = (content: readonly (Block | Inline)[]) => plainText(content).replace(/\s+/g, ' ').trim();

function emphasised(blocks: readonly Block[], emphasis: string) {
  const letters: string[] = [];
  const search = (content: readonly (Block | Inline)[]): void => {
    for (const it of content) {
      if (it.kind === 'emphasis' && it.emphasis === emphasis) letters.push(words(it.children));
      else if ('children' in it) search(it.children);
    }
  };
  search(blocks);
  return letters.join('').replaceAll(' ', '');
}

describe.each([
  ['markdown', 'md'],
  ['pod', 'pod'],
] as const)('%s', (format, extension) => {
  const readBack = async (source: string) => {
    const content = await convert(source, format, { notes: true });
    const { stream, diagnostics } = await read({ file: `/deck/back.${extension}`, content });
    expect(diagnostics, content).toEqual([]);
    return new Deck(stream);
  };

  test('any text and its emphasis read back, in a title, a paragraph, a point and the notes', () =>
    fc.assert(
      fc.asyncProperty(line, async (it) => {
        const source = `=T ${it}\n\n.${it}\n\n* ${it}\n\n~notes\n\n.${it}\n\n=Next`;
        const [before, after] = [await deckOf(source), await readBack(source)].map((deck) => {
          const { title, blocks, docstreams, notes: own } = deck.chapter(1);
          const notes = [...docstreams, ...own].map(({ name, blocks }) => [name, words(blocks)]);
          const styles = ['bold', 'italic', 'code'].map((emphasis) => emphasised(blocks, emphasis));
          return { chapters: deck.headings.length, title: words(title), text: words(blocks), notes, styles };
        });
        expect(after).toEqual(before);
      }),
      { numRuns: 100 },
    ));

  test('chapters, settings, steps, code, links and images read back', async () => {
    const deck = await readBack(
      [
        ...['$docTitle=A talk', '$docAuthor=The team', '=One', '\\XREF{name=Two}<on>', '\\PAUSE', '<<PERL\n  1;\nPERL'],
        ...['==Two', '# a', '>', '* b', '\\IMAGE{src="a b.png" alt=A}', '~notes', '* -->', '<<EOC\n--> x\nEOC'],
      ].join('\n\n'),
    );
    expect(deck.settings).toMatchObject({ title: 'A talk', author: 'The team', cover: true });
    expect(deck.headings.map(({ number, title }) => `${number} ${title}`)).toEqual(['1 One', '1.1 Two']);
    expect(deck.chapter(1).blocks).toMatchObject([
      { children: [{ kind: 'jump', chapter: 2 }] },
      { kind: 'code', language: 'perl', step: 1 },
    ]);
    const { blocks, notes } = deck.chapter(2);
    expect(blocks[0]).toMatchObject({ style: 'numbers', items: [{ blocks: [{}, { style: 'bullets' }] }] });
    const images: string[] = [];
    visit(blocks, (it) =>
      images.push(...(it.kind === 'image' ? [it.src] : it.kind === 'embed' ? Object.values(it.sources!) : [])),
    );
    expect(images).toEqual(['/deck/a b.png']);
    expect(words(blocks)).toBe('a b');
    expect(notes).toMatchObject([{ name: 'notes', blocks: [{ kind: 'list' }, { kind: 'code' }] }]);
  });
});

test('columns and tables read back from Markdown', async () => {
  const written = await convert('=T\n\n@|\nA | B\n\\C<a\\|b> | c\n\n~left\n\n* l\n\n~right\n\n* r', 'markdown');
  const { blocks, docstreams } = (await deckOf(written, 'md')).chapter(1);
  expect(plainText(blocks)).toBe('A\nB\na|b\nc\n');
  expect(docstreams.map(({ name, blocks }) => `${name} ${words(blocks)}`)).toEqual(['left l', 'right r']);
});

test('links from POD to POD keep their form', async () => {
  const links = 'L<Foo::Bar> L<ls(1)> L<text|Foo> L<Foo/"a b"> L</"Two">';
  expect(await convert(`=head1 One\n\n${links}\n\n=head1 Two\n`, 'pod', { from: 'pod' })).toContain(links);
});
