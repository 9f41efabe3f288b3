import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadDeck } from '../../../../../electron/load/load.js';
import type { Perl, ReadOptions } from '../../../../../shared/stream/reader.js';
import { scratch, type Tree } from '../../../scratch.js';
import { problems, readDeck, sketch, sketched } from './reading.js';

const perl = (code: string) => `\\EMBED{lang=perl}${code}\\END_EMBED`;

function load(source: string, tree: Tree = {}, read: ReadOptions = {}) {
  return loadDeck({ sources: [{ file: scratch({ 'deck.pp': source, ...tree })('deck.pp') }], read });
}

async function run(source: string, tree?: Tree, options?: ReadOptions) {
  const reading = await load(source, tree, options);
  expect(problems(reading)).toEqual([]);
  return sketch(reading);
}

test('conditions see flags, variables and $PerlPoint', async () => {
  const conditions = [
    'flagSet(qw(x a))',
    'flagSet(b)',
    '$n > 1 &&\n varValue("n") == 2',
    '$PerlPoint->{targetLanguage}',
    '0',
  ];
  const source = `$n=2\n\n${conditions.map((code, index) => `? ${code}\n\n${index}\n\n`).join('')}`;
  expect(await run(source, {}, { set: ['a'] })).toBe('TEXT(0)TEXT(2)TEXT(3)');
});

test('a call whose condition fails leaves its body, and a table or an embed leaves nothing', async () => {
  const source =
    '\\B{_cnd_="1+1"}<a>\\B{_cnd_="1-1"}<b>\\TABLE{_cnd_=0}c\\END_TABLE\\EMBED{lang=x _cnd_=0}d\\END_EMBED';
  expect(await run(source)).toBe('TEXT(B<a>b)');
});

test('what Perl returns is read as source', async () => {
  const source = `${perl('sub points { map "\\n\\n* $_", @_ }')}a ${perl(String.raw`join '', '\B<ü>', points(1, 2)`)}`;
  expect(await run(source)).toBe('TEXT(a B<ü>)ULIST((1)(2))');
});

test('variables are copied to Perl as text, and $PerlPoint is restored', async () => {
  const source = `$a=it's @{[ 1 ]}\n\n${perl('$PerlPoint = 0; $main::a .= "!"')} $a ${perl('ref $PerlPoint')}`;
  expect(await run(source)).toBe("TEXT(it's @{[ 1 ]}! it's @{[ 1 ]} HASH)");
});

test('Perl runs in the folder of the file that holds it', async () => {
  const tree = { 'sub/a.pp': '\\INCLUDE{type=perl file=a.pl}', 'sub/a.pl': 'open F, "word"; <F>', 'sub/word': 'here' };
  expect(await run('\\INCLUDE{file=sub/a.pp}', tree)).toBe('TEXT(here)');
});

test('a recursion through Perl may end by itself', async () => {
  const source = `+DOWN:__n__${perl(String.raw`__n__ ? '\DOWN{n=' . (__n__ - 1) . '}' : ''`)}\n\n\\DOWN{n=3}`;
  expect(await run(source)).toBe('TEXT(3210)');
});

test('an input filter gets lines, type and file', async () => {
  const filter = perl('sub f { (map { "* \\U$_\\E\\n" } @_ifilterText), $_ifilterType, $_ifilterFile =~ /(.txt)$/ }');
  const source = `${filter}\n\n\\INCLUDE{file=a.txt ifilter=f}`;
  expect(await run(source, { 'a.txt': 'a\nb\n' })).toBe('ULIST((A)(B))TEXT(pp.txt)');
});

describe('paragraph filters', () => {
  const filters = perl('sub same { $_pfilterText } sub type { $_pfilterType } sub add { "$_pfilterText@_" }');

  test('run in turn, with arguments', async () => {
    expect(await run(`${filters}\n\n||type|add(1)|add(2)||* a\n\n# b\n\nc`)).toBe('TEXT(list12)TEXT(c)');
  });

  test('get the paragraph in a form that reads the same', async () => {
    const paragraphs = [
      '==A \\I<b> ~ c',
      'a \\\\ \\C<\\> $v \\$v> \\F{a="x \\"y\\" z"}<b>\\BR \\EMBED{lang=x}\\a>\\END_EMBED',
      '.* a',
      'a\\BR${e}B \\BR\\<b',
      '=a \\~ b',
      '# a\n\n>\n\n* b\n\n:c\\:: d\n\n<\n\n## e',
      '  a\n\n  \\B<b>',
      '<<PERL\n\\B<a>\n\nEOE\nPERL',
      '@|\na \\| b | c\nd',
      '\\TABLE{separator=";"}\na ; b\nc ; d\n\\END_TABLE',
    ];
    const deck = (prefix: string) =>
      `${filters}\n\n$v=1\n\n$e=E\n\n${paragraphs.map((text) => `${prefix}${text}\n\n`).join('')}`;
    expect(await run(deck('||same||'))).toBe(await sketched(deck('')));
  });

  test('that fail leave the paragraph as it is', async () => {
    const reading = await load('||die("no\\n")||* a');
    expect(sketch(reading)).toBe('ULIST((a))');
    expect(problems(reading)).toEqual(['1:1 error: Perl: no']);
  });
});

test('an error names the line of the deck, and the rest still shows', async () => {
  const reading = await load(`$v=kept\n\n${perl('\n1;\n1 + ;\n')}\n\n? die\n\n${perl('warn "hm\\n"; $main::v')}`);
  expect(sketch(reading)).toBe('TEXT(kept)');
  expect(reading.diagnostics).toMatchObject([
    { at: { line: 5 }, sourceLine: '1 + ;', message: expect.stringMatching(/syntax error at .*deck\.pp line 5/) },
    { at: { line: 8 }, message: expect.stringMatching(/Died at .*deck\.pp line 8/) },
    { at: { line: 10 }, severity: 'warning', message: 'Perl: hm' },
  ]);
});

test('an interpreter that replaces a stopped one learns the functions and variables again', async () => {
  const programs: string[] = [];
  const stopsOnce: Perl = {
    evaluate: async (code) =>
      programs.push(code) === 1
        ? { ok: false, message: 'stopped', stopped: true }
        : { ok: true, value: '', warnings: [] },
  };
  await readDeck(`$v=kept\n\n? 1\n\n${perl('a')}${perl('b')}${perl('c')}`, { perl: stopsOnce });
  expect(programs.map((code) => code.includes('sub flagSet') && code.includes('kept'))).toEqual([true, true, false]);
});

test('without Perl, conditions hide nothing and code yields nothing', async () => {
  const reading = await readDeck(`? 0\n\na${perl('1')}\\B{_cnd_=1}<b>\\INCLUDE{file=x ifilter=f}\n\n||f||c`);
  expect(sketch(reading)).toBe('TEXT(ab)TEXT(c)');
  expect(problems(reading)).toEqual(['5:1 warning: this paragraph is not filtered, since active contents are off']);
});

test('the deck that uses everything reads without a complaint', async () => {
  const fixture = (name: string) =>
    readFileSync(new URL(`../../../../fixtures/perlpoint/${name}`, import.meta.url), 'utf8');
  const deck = await run(fixture('everything.pp'), { 'part.pp': fixture('part.pp') });
  expect(deck).toContain('H2(Slicing)TEXT(Wait until the oven is cold.)');
});
