import { describe, expect, test } from 'vitest';
import { filesOf, problems, publicText, readDeck, sketch, sketched } from './reading.js';

describe('including PerlPoint', () => {
  test('a file that starts a paragraph needs no empty first line, and no last line end', async () => {
    const files = filesOf({ 'a.pp': '=Part\n\n* point' });
    expect(await sketched('\\INCLUDE{file=a.pp}\n\nafter', { files })).toBe('H1(Part)ULIST((point))TEXT(after)');
  });

  test('within a text, a file continues it unless its first line is empty', async () => {
    const files = filesOf({ 'a.pp': 'b\n', 'b.pp': '\n* d\n', 'empty.pp': '' });
    const source = 'a \\INCLUDE{file=a.pp}c \\INCLUDE{file=b.pp}\n\n\\INCLUDE{file=empty.pp}';
    expect(await sketched(source, { files })).toBe('TEXT(a b c)ULIST((d))');
  });

  test('headlinebase shifts the levels of that file alone', async () => {
    const files = filesOf({ 'a.pp': '=x' });
    const include = (base: string) => `\\INCLUDE{file=a.pp headlinebase=${base}}\n\n`;
    const source = `==A\n\n${['CURRENT_LEVEL', 'CURRENT_LEVEL', 'BASE_LEVEL', '7'].map(include).join('')}=B`;
    expect(await sketched(source, { files })).toBe('H2(A)H3(x)H3(x)H2(x)H8(x)H1(B)');
  });

  test('smart reads a file once', async () => {
    const files = filesOf({ 'a.pp': 'level $_SOURCE_LEVEL' });
    const source = '\\INCLUDE{file=a.pp smart=1}\n\n'.repeat(2) + 'level $_SOURCE_LEVEL';
    expect(await sketched(source, { files })).toBe('TEXT(level 2)TEXT(level 1)');
  });

  test.each([
    ['a', 'TEXT(1 new)', ['a=1', 'a=2', 'b=new', 'a=1']],
    ['__ALL__', 'TEXT(1 $b)', ['a=1', 'a=2', 'b=new', 'a=1', 'b=']],
  ])('localize=%s restores variables, in the stream too', async (names, expected, assignments) => {
    const files = filesOf({ 'a.pp': '$a=2\n\n$b=new' });
    const reading = await readDeck(`$a=1\n\n\\INCLUDE{file=a.pp localize=${names}}\n\n.$a $b`, { files });
    expect(sketch(reading)).toBe(expected);
    const set = reading.stream.tokens.flatMap((token) =>
      token.directive === 'VARSET' ? `${token.variable}=${token.value}` : [],
    );
    expect(set).toEqual(assignments);
  });

  test('a cycle is named and cut', async () => {
    const files = filesOf({ 'a.pp': 'a\n\n\\INCLUDE{file=b.pp}', 'b.pp': 'b\n\n\\INCLUDE{file=a.pp}' });
    const reading = await readDeck('\\INCLUDE{file=a.pp}\n\nend', { files });
    expect(sketch(reading)).toBe('TEXT(a)TEXT(b)TEXT(end)');
    expect(problems(reading)).toEqual(['3:1 error: a.pp includes itself: a.pp → b.pp → a.pp']);
  });

  test('a file that is missing or binary costs only itself', async () => {
    const files = filesOf({ 'a.png': 'PNG\0\0\0 and more of its bytes' });
    const reading = await readDeck('a\\INCLUDE{file=no.pp}b\\INCLUDE{file=a.png}c', { files });
    expect(sketch(reading)).toBe('TEXT(abc)');
    expect(problems(reading)).toEqual([
      '1:2 error: "no.pp" cannot be included: the file does not exist',
      '1:23 error: "a.png" cannot be included: the file is binary, not text',
    ]);
  });

  test('a diagnostic shows its line and the way there', async () => {
    const files = filesOf({ 'a.pp': '\nfirst\n\nsee \\BAD here' });
    const { diagnostics } = await readDeck('+BAD:\\LOCALTOC{type=x}\n\nx \\INCLUDE{file=a.pp}', { files });
    expect(diagnostics).toEqual([
      {
        severity: 'error',
        message: '"x" is no value for the option "type" of \\LOCALTOC',
        hint: 'Use plain or linked.',
        at: { file: '/talk/a.pp', line: 4, column: 5 },
        sourceLine: 'see \\BAD here',
        via: [
          { what: 'the macro \\BAD, defined', at: { file: '/talk/deck.pp', line: 1, column: 1 } },
          { what: 'the include of a.pp', at: { file: '/talk/deck.pp', line: 3, column: 3 } },
        ],
      },
    ]);
  });
});

test('an example keeps its text, and takes its language from its name or from lang', async () => {
  const files = filesOf({ 'a.PY': 'x = "\\B<$y>"\n\nz\n' });
  const source = '\\INCLUDE{file=a.PY type=example indent=2}\n\n\\INCLUDE{file=a.PY type=example lang=Ruby}';
  const reading = await readDeck(source, { files });
  expect(sketch(reading)).toContain('TEXT(VERBATIM(  x = "\\B<$y>"\n\n  z))');
  expect(reading.stream.tokens.filter((token) => 'language' in token)).toMatchObject([
    { language: 'py' },
    { language: 'ruby' },
  ]);
});

test('a file of another type is embedded', async () => {
  const files = filesOf({ 'a.html': '<b>$x</b>' });
  expect(await sketched('\\INCLUDE{file=a.html type=HTML}', { files })).toBe('EMBED{lang=html}<<b>$x</b>>');
});

describe('importing', () => {
  test('a file is read by its extension or by the format named', async () => {
    const files = filesOf({ 'a.pod': '=head1 Pod\n\nB<b>\n', 'a.txt': '# Down\n\n- d' });
    const source = '=A\n\n\\INCLUDE{import=1 file=a.pod headlinebase=CURRENT_LEVEL}\n\n\\INCLUDE{import=md file=a.txt}';
    expect(await sketched(source, { files })).toBe('H1(A)H2(Pod)TEXT(B<b>)H1(Down)ULIST((d))');
  });

  test('a text without a headline stays in its chapter and its stream', async () => {
    const reading = await readDeck('=A\n\n~notes\n\n\\EMBED{import=markdown}**secret**\\END_EMBED more');
    expect(sketch(reading)).toBe('H1(A)[~notes]TEXT(B<secret>)TEXT(more)');
  });

  test('what follows is not caught in the imported notes', async () => {
    const files = filesOf({ 'a.pod': '=head1 Pod\n\n=begin note\n\nsecret\n\n=end note\n' });
    expect(publicText(await readDeck('\\INCLUDE{import=1 file=a.pod}\n\nshown', { files }))).toBe('Podshown');
  });

  test('a fault in embedded text is placed in the deck', async () => {
    const { diagnostics } = await readDeck('=A\n\n\\EMBED{import=pod}\n\n=pod\n\nB<open\n\n\\END_EMBED');
    expect(diagnostics).toMatchObject([{ at: { file: '/talk/deck.pp', line: 7 } }]);
  });

  test('an unknown format is an error', async () => {
    const reading = await readDeck('a\\EMBED{import=rtf}b\\END_EMBED');
    expect(problems(reading)).toEqual(['1:2 error: the format "rtf" cannot be imported']);
  });
});
