import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../../../shared/readers/read.js';
import { write } from '../../../../shared/writers/write.js';
import { convert, deckOf, essenceOf, special, streamOf } from './decks.js';

async function expectSameStream(source: string) {
  const stream = await streamOf(source);
  const written = await write(stream, 'pp', { notes: true });
  expect(essenceOf((await streamOf(written)).tokens), written).toEqual(essenceOf(stream.tokens));
}

const join = (parts: fc.Arbitrary<string>, separator = '', maxLength = 6) =>
  fc.array(parts, { minLength: 1, maxLength }).map((all) => all.join(separator));
const around = (start: string, inner: fc.Arbitrary<string>, end = '') => inner.map((text) => start + text + end);

const word = fc.constantFrom('a', 'B', 'Notes', 'notes', '1', '_', 'ü', 'x y', 'END_EMBED', 'v', '{v}');
const sign = fc.constantFrom(...'\\$~:|<>{}"*#=.@-/?+;');
const text = join(fc.oneof(word, around('\\', sign), fc.constant('${v}')));
const raw = join(fc.oneof(word, sign, fc.constantFrom('\\$v', '${v}', '${backslash}')));
const option = join(fc.oneof(word, fc.constantFrom('${quote}', '${backslash}', '\\$v', ' k=', '}')));

const { inline } = fc.letrec<{ inline: string }>((tie) => ({
  inline: join(
    fc.oneof(
      { maxDepth: 3 },
      text,
      fc.constantFrom('\\BR\\HIDE<>', '\\A{name=k}\\HIDE<>', '\\SEQ{type=t}', '\\REF{name=k}\\HIDE<>', '\\E<auml>'),
      around('\\IMAGE{src="i.png" alt="', option, '"}'),
      around('\\EMBED{lang=html}', raw, ' \\END_EMBED'),
      around('\\B<', tie('inline'), '>'),
      around('\\L{url="https://example.org/"}<', tie('inline'), '>'),
    ),
    '',
    4,
  ),
}));
const rows = join(join(inline, ' | ', 3), '\n', 3);
const paragraph = fc.oneof(
  inline,
  ...['=', '==', '* ', '# ', '## ', '  ', '.'].map((start) => around(start, inline)),
  fc.tuple(inline, text).map(([title, short]) => `=${title} ~ ${short}`),
  fc.tuple(inline, inline).map(([term, meaning]) => `:${term}: ${meaning}`),
  around('<<CODE\n', join(fc.oneof(raw, fc.constantFrom('', 'code', '=x', '~notes')), '\n'), '\nCODE'),
  around('@|\n', rows),
  around('\\TABLE{separator="|" border=1}\n', rows, '\n\\END_TABLE'),
  around('// ', word),
  fc.constantFrom('>', '<', '>2', '-', '~notes', '~left', '~main', '\\PAUSE', '\\LOCALTOC{depth=1}', '$v=$v\\>'),
);
const deck = around('$v=\\$\n\n$quote="\n\n$backslash=\\\\\n\n=Talk\n\n\\A{name=k}\n\n', join(paragraph, '\n\n', 10));

test('any deck reads back as the same stream', () =>
  fc.assert(fc.asyncProperty(deck, expectSameStream), { numRuns: 200 }));

test('a deck of special characters reads back as the same stream', () => expectSameStream(special()));

test('lists within points become level shifts, and numbers go on after them', async () => {
  const written = await convert('# T\n\n1. a\n   - b\n     - c\n2. d\n', 'pp', { from: 'md' });
  expect(written).toContain('# a\n\n>\n\n* b\n\n>\n\n* c\n\n<2\n\n## d\n');
  expect((await deckOf(written)).chapter(1).blocks).toMatchObject([{ style: 'numbers', items: { length: 2 } }]);
});

test('text from another format never becomes a command', async () => {
  const lines = [
    '? die',
    '$x=1',
    '+B:x',
    '~notes',
    '\\INCLUDE{file=x}',
    '\\EMBED{lang=perl}1\\END_EMBED',
    '||f||',
    '<<A',
  ];
  const written = await convert(`=head1 T\n\n${lines.map((line) => `Z<>${line}`).join('\n\n')}\n`, 'pp', {
    from: 'pod',
  });
  const { blocks } = (await deckOf(written)).chapter(1);
  expect(blocks).toMatchObject(lines.map((text) => ({ children: [{ text }] })));
});

test('without the notes, a reference into them is no dead one', async () => {
  const content = await convert('=T\n\n\\XREF{name=k}<see>\n\n~notes\n\n\\A{name=k}x', 'pp');
  expect(content).toBe('=T\n\nsee\n');
  expect((await read({ file: 't.pp', content })).diagnostics).toEqual([]);
});
