import { expect, test } from 'vitest';
import { safeMath } from '../../../../shared/writers/latex/math.js';
import { convert, special } from './decks.js';

const sectionsOf = (latex: string) => latex.match(/^\\(?:part|chapter|(?:sub)*section)(?=[[{])/gm)?.join('');
const LEVELS = '=A\n\n==B\n\n====C';

test.each([
  [{}, '\\section\\subsection\\subsubsection'],
  [{ documentClass: 'report' }, '\\chapter\\section\\subsection'],
  [{ documentClass: 'report', topLevel: 'section' }, '\\section\\subsection\\subsubsection'],
  [{ topLevel: 'part' }, '\\part\\section\\subsection'],
] as const)('the levels for %j', async (options, expected) =>
  expect(sectionsOf(await convert(LEVELS, 'latex', options))).toBe(expected),
);

test.each(['article', 'beamer'] as const)(
  'in %s, each label is set once and each reference has one',
  async (documentClass) => {
    const [, body = ''] = (await convert(special(), 'latex', { documentClass })).split('\\begin{document}');
    const found = (pattern: RegExp) => [...body.matchAll(pattern)].map(([, label]) => label);
    const labels = found(/\\(?:label|LecternAnchor)\{(.*?)\}/g);
    expect(labels).toEqual([...new Set(labels)]);
    expect(labels).toEqual(expect.arrayContaining(['talk:links', 'talk:links-2', ...found(/\\LecternRef\{(.*?)\}/g)]));
  },
);

test("a preamble of the user's replaces the default one, with the class if it names one", async () => {
  const own = await convert('=A', 'latex', { preamble: '\\documentclass{book}', topLevel: 'chapter' });
  expect(own.match(/^\\documentclass.*/gm)).toEqual(['\\documentclass{book}']);
  expect(own).toContain('\\chapter{A}');
  expect(own).not.toContain('geometry');
  expect(await convert('=A', 'latex', { preamble: '% \\documentclass{x}' })).toMatch(/^\\documentclass.*\{article\}/);
});

test('contents and index can be left out', async () => {
  const source = '=A\n\n\\X<term>\n\n=B';
  expect(await convert(source, 'latex')).toMatch(/\\tableofcontents.*\\index\{term\}.*\\printindex/s);
  expect(await convert(source, 'latex', { contents: false, index: false })).not.toMatch(
    /\\tableofcontents|\\printindex/,
  );
});

test.each([
  '\\input{a}',
  '\\write18{a}',
  '^^5cinput a',
  '\\csname input\\endcsname a',
  '\\def\\a{b}',
  '\\text{$a$}',
  'a \\] b \\[',
  '\\begin{filecontents}{a}\\end{filecontents}',
  '\\end{document}',
  '\\href{run:a}{b}',
  '} a {',
  'a & b',
  'a^b^c',
  'a\\',
])('the formula %s is not typeset', (formula) => expect(safeMath(formula)).toBeUndefined());

test.each([
  ['\\frac{a}{b} % \\input{a}\n+ 5\\%', '\\frac{a}{b} + 5\\%'],
  ['\\begin{equation*}é\\end{equation*}', '\\begin{gathered}\\text{é}\\end{gathered}'],
])('the formula %s is typeset', (formula, expected) => expect(safeMath(formula)).toBe(expected));

test('an unknown formula shows as source, unless raw code is allowed', async () => {
  const source = '=A\n\na \\EMBED{lang=math}\\mine{x}\\END_EMBED';
  expect(await convert(source, 'latex')).toContain('\\texttt{\\textbackslash{}mine');
  expect(await convert(source, 'latex', { allowRaw: true })).toContain('\\(\\mine{x}');
});
