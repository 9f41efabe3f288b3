import { expect, test } from 'vitest';
import { deckOf, linesOf } from './decks.js';

test('references show their value formats, and jump if they are linked', async () => {
  const tags = [
    'REF{name=fig}',
    'REF{name=fig valueformat=pagetitle type=linked}',
    'PAGEREF{name=fig}',
    'SECTIONREF{name=Inner}',
    'XREF{name=Inner}<body>',
  ];
  const deck = await deckOf(['=A', ...tags.map((tag) => `\\${tag}`), '=B', '==Inner', '\\SEQ{type=figure name=fig}']);
  const { blocks } = deck.chapter(1);
  expect(linesOf(blocks)).toEqual(['1', 'Inner', '2.1', 'Inner', 'body']);
  const jumps = [
    { kind: 'text' },
    { chapter: 3, anchor: 'fig' },
    { chapter: 3 },
    { chapter: 3, anchor: undefined },
    { chapter: 3 },
  ];
  expect(blocks).toMatchObject(jumps.map((jump) => ({ children: [jump] })));
});

test.each([
  ['', 'bullets', ['B', 'C', 'D']],
  ['{depth=1 format=enumerated}', 'numbers', ['B', 'D']],
  ['{format=numbers type=linked}', 'outline', ['1.1 B', '1.1.1 C', '1.2 D']],
])('LOCALTOC%s', async (options, style, lines) => {
  const { blocks } = (await deckOf(['=A', `\\LOCALTOC${options}`, '==B', '===C', '==D', '=E'])).chapter(1);
  expect(blocks).toMatchObject([{ style }]);
  expect(linesOf(blocks)).toEqual(lines);
  expect(JSON.stringify(blocks).includes('jump')).toBe(options.includes('linked'));
});

const MARKED = [
  '=Tea',
  '\\X<Über> \\X{entry="tea,green;2nd"}<x> \\X<tea>',
  '~notes',
  '\\X<secret>',
  '=Cake',
  '\\X<tea> \\X<constructor>',
];

test('the index goes by letter, with sub-entries and without what only the notes mark', async () => {
  const [tea, cake] = [
    { chapter: 1, title: 'Tea' },
    { chapter: 2, title: 'Cake' },
  ];
  expect((await deckOf([...MARKED, '=Index', '\\INDEX'])).chapter(3).blocks).toMatchObject([
    {
      groups: [
        { letter: '#', entries: [{ term: '2nd' }] },
        { letter: 'C', entries: [{ term: 'constructor', chapters: [cake] }] },
        { letter: 'T', entries: [{ chapters: [tea, cake], subentries: [{ term: 'green', chapters: [tea] }] }] },
        { letter: 'U', entries: [{ term: 'Über' }] },
      ],
    },
  ]);
});

test.each([
  ['top=1 intro="Top:"', ['Top:', 'tea']],
  ['chapters=Cake', ['constructor', 'tea']],
  ['chapters="Cake==Tea" chapterDelimiter="=="', ['2nd', 'constructor', 'tea', 'Über']],
  ['chapters=Cloud intro="None:"', ['']],
])('INDEXCLOUD{%s}', async (options, lines) => {
  expect(linesOf((await deckOf([...MARKED, '=Cloud', `\\INDEXCLOUD{${options}}`])).chapter(3).blocks)).toEqual(lines);
});

test('INDEXRELATIONS lists the chapters that share terms, and is silent without any', async () => {
  const chapter = (title: string, term: string) => [
    `=${title}`,
    `\\X{mode=index_only}<${term}>`,
    '\\INDEXRELATIONS{intro="See:" format=numbers}',
  ];
  const deck = await deckOf([...chapter('A', 'tea'), ...chapter('B', 'cake'), ...chapter('C', 'tea')]);
  expect(linesOf(deck.chapter(1).blocks)).toEqual(['', 'See:', '3 C']);
  expect(linesOf(deck.chapter(2).blocks)).toEqual(['']);
});

test.each(['Käse', 'Kaumlse'])('a reference to "%s" shows the title as it reads', async (name) => {
  const deck = await deckOf(['=K\\E<auml>se', `\\REF{name="${name}" type=linked}`]);
  expect(deck.chapter(1).blocks).toMatchObject([{ children: [{ chapter: 1, children: [{ text: 'Käse' }] }] }]);
});
