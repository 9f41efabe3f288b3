import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isLeaf, type Token } from '../../../../../shared/stream/tokens.js';
import { publicText, readDeck } from './reading.js';

const DIALECTS = [
  'plain',
  'marp',
  'slidev',
  'reveal',
  'hackmd',
  'obsidian',
  'deckset',
  'remark',
  'xaringan',
  'quarto',
  'pandoc',
  'presenterm',
];
const head = (dialect: string) => (dialect ? `---\ndialect: ${dialect}\n---\n\n` : '');

/** Pieces that may stand anywhere without hiding a note's mark in code. */
const PROSE = [
  ...[
    '\n',
    '\n',
    '\n\n',
    ' ',
    'word',
    '# ',
    '## ',
    '- ',
    '* ',
    '1. ',
    '> ',
    '|a|b|\n|-|-|\n',
    '**',
    '_',
    '$',
    '$$',
    '\\',
  ],
  ...[
    '[',
    ']',
    '(a.png)',
    '![bg left]',
    '![inline]',
    '[^1]',
    '[^1]: ',
    '^[',
    '[x]: ',
    '.red[',
    '{.a}',
    '{{content}}',
    ':+1:',
  ],
  ...[
    '<div>',
    '</div>',
    '<div class="columns">',
    '<p v-click>',
    '<v-clicks>',
    '<li>',
    '<ul>',
    '<table>',
    '<td>',
    '<dl>',
    '<dt>',
  ],
  ...[
    '<b>',
    '</b>',
    '<h1>',
    '<br>',
    '<img src=a>',
    '<a href="#1">',
    '<Toc/>',
    '<x v-after>',
    '<',
    '<a b="',
    '"',
    '>',
    '__proto__',
  ],
  ...['\n::right::\n', '\n:::\n', '\n[.column]\n', '\n\n---\n\n', '\n```js\nx\n```\n', '\nconstructor: 1\n'],
];
const ANY = [
  ...PROSE,
  ...[
    '\n---\n',
    '\n--\n',
    '\n----\n',
    '```',
    '`',
    '~~~',
    '    ',
    '\t',
    '<!--',
    '-->',
    '<style>',
    '</style>',
    '<svg>',
    '</svg>',
  ],
  ...[
    '<pre>',
    ...[
      '\n::: {.column width=9%}\n',
      '\n. . .\n',
      '\\note{',
      '\\emph{',
      '}',
      '\n\\begin{a}',
      '\n\\end{a}',
      '~',
      '\n: ',
      '\n-- --\n',
      '\n+-+\n|',
    ],
    ...['\n```{r}\n', '\n```{=html}\n', '\n{{< include deck.md >}}\n', '\n===\n', '\n<!-- end_slide -->\n'],
    ...['\n<!-- column_layout: [1, 2] -->\n', '\n<!-- column: 1 -->\n', '\n<!-- column: 0 -->\n'],
    '\nNote:',
    '\n???\n',
    '\n^',
    'layout: true\n',
    'src: deck.md\n',
    'level: -3\n',
    'template: a\n',
    '\n<<< a\n',
  ],
];
const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

function expectWellFormed(tokens: readonly Token[]) {
  const open: string[] = [];
  for (const token of tokens) {
    const name = token.directive === 'TAG' ? token.name : token.directive;
    if (token.phase === 'complete') expect(open.pop()).toBe(name);
    else if (name === 'HEADLINE' || name === 'DSTREAM_ENTRYPOINT') expect(open).toEqual(['DOCUMENT']);
    if (token.phase === 'start' && !isLeaf(token)) open.push(name);
    if (token.phase === 'start' && /^(?:TEXT|HEADLINE|VERBATIM|.LIST|.POINT)$/.test(name))
      expect(token.at?.line).toBeGreaterThan(0);
    if (token.phase === 'start' && token.directive === 'HEADLINE') expect(token.level).toBeGreaterThan(0);
  }
  expect(open).toEqual([]);
}

it('makes a well-formed stream of any text', async () => {
  const text = fc.oneof(
    { weight: 9, arbitrary: textOf(ANY, 40) },
    { weight: 1, arbitrary: fc.string({ unit: 'grapheme' }) },
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('', ...DIALECTS), text, async (dialect, source) => {
      expectWellFormed((await readDeck(head(dialect) + source)).tokens);
    }),
    { numRuns: 1500 },
  );
});

const NOTES: [dialects: string[], before: string, after: string][] = [
  [['', ...DIALECTS], '\n<!-- ', ' -->\n'],
  [['', ...DIALECTS], ' <!--\n\n', '\n\n-->'],
  [['quarto', 'pandoc'], '\n\n::: notes\n', '\n:::\n'],
  [['pandoc'], '\n\n\\note{', '}\n'],
  [['presenterm'], '\n<!-- speaker_note: ', ' -->\n'],
  [['', 'reveal', 'hackmd', 'obsidian'], '\nNote: ', ''],
  [['', 'remark', 'xaringan'], '\n???\n', ''],
  [['', 'deckset'], '\n^ ', ''],
];

it.each(NOTES)('never shows a note: %j %j', async (dialects, before, after) => {
  const inNote = textOf(
    PROSE.filter((piece) => !/\n|^#/.test(piece)),
    6,
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...dialects),
      textOf(PROSE, 15),
      inNote,
      textOf(PROSE, 15),
      async (dialect, above, note, below) => {
        const { tokens } = await readDeck(`${head(dialect)}${above}${before}x${note} SECRET${after}\n${below}`);
        expect(publicText(tokens)).not.toContain('SECRET');
      },
    ),
    { numRuns: 600 },
  );
});

it('reads a deck alike with any line ends and a byte-order mark', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...DIALECTS), textOf(ANY, 30), async (dialect, source) => {
      const clean = head(dialect) + source;
      const saved = new TextEncoder().encode(`\uFEFF${clean.replaceAll('\n', '\r\n')}`);
      expect((await readDeck(saved)).tokens).toEqual((await readDeck(clean)).tokens);
    }),
  );
});
