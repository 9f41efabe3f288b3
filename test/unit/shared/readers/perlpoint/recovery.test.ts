import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../../shared/limits.js';
import { filesOf, problems, publicText, readDeck, sketch } from './reading.js';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n\n`).join('');

describe('damage stays where it is, and is reported', () => {
  test.each([
    ['a \\B<b\n\nc', 'TEXT(a B<b>)TEXT(c)', '1:3 error: the body of \\B is not closed'],
    ['+M:[__body__]\n\n\\M<a\n\nb', 'TEXT([a])TEXT(b)', '3:1 error: the body of \\M is not closed'],
    ['@|\n\\B<a|b\nc', 'TABLE{separator=|}<ROW<HL<B<a|b>>>ROW<COL<c>>>', '2:1 error: the body of \\B is not closed'],
    ['C:\\Backup', 'TEXT(C:\\Backup)', '1:3 error: \\B needs a body'],
    ['\\F{a=1 b="c}<d>\n\n"e"', 'TEXT(F{a=1}<d>)TEXT("e")', '1:1 error: the options of \\F cannot be read'],
    ['\\F{a=1\n\nb}', 'TEXT(\\F{a=1)TEXT(b})', '1:1 error: the options of \\F cannot be read'],
    ['\\L<a>', 'TEXT(L<a>)', '1:1 error: \\L needs the option "url"'],
    ['\\TABLE{}\na\n\nb', 'TABLE<ROW<COL<a>>>TEXT(b)', '1:1 error: this table is not closed'],
    ['\\EMBED{lang=x}\n\na\n\nb', 'EMBED{lang=x}<\n\na>TEXT(b)', '1:1 error: this embedded code is not closed'],
    ['<<E\na\n\nb\n\n=C', 'VERBATIM(a\n\nb)H1(C)', '1:1 error: this verbatim block is not closed'],
    ['<<E\na\n  E\n\nb', 'VERBATIM(a)TEXT(b)', '1:1 error: this verbatim block is not closed'],
    ['<<E\na\n\n=B\n\n<<E\nc\nE', 'VERBATIM(a)H1(B)VERBATIM(c)', '1:1 error: this verbatim block is not closed'],
    ['\\IMAGE{src=a alt=b}', 'IMAGE{alt=b src=/talk/a}<>', '1:1 error: there is no file /talk/a'],
    ['+Y:y\\Z\n\n+Z:z\\Y\\Y\n\nx \\Y.', 'TEXT(x yz.)', '5:3 error: the macro \\Y calls itself'],
    ['* a\n* b\n* c', 'ULIST((a * b * c))', '2:1 warning: this is no new list point: the line continues'],
    ['+M:a\n+N:b\n\n\\M', 'TEXT(a +N:b)', '2:1 warning: this is no new macro'],
    ['- a', 'TEXT(- a)', '1:1 warning: a dash starts no list point'],
    [':-) a', 'TEXT(:-) a)', '1:1 warning: this definition has no second colon'],
    ['$a = b', 'TEXT($a = b)', '1:1 warning: this is no assignment'],
    ['a\n\n>\n\nb', 'TEXT(a)TEXT(b)', '3:1 warning: a level shift has no effect outside a list'],
    ['a\\END_TABLE', 'TEXT(aEND_TABLE)', '1:2 warning: there is no \\TABLE for this \\END_TABLE'],
    ['~ntoes\n\na', '[~ntoes]TEXT(a)', '1:1 warning: the audience sees the docstream "ntoes"'],
  ])('%j', async (source, expected, problem) => {
    const reading = await readDeck(source, { files: filesOf({}) });
    expect(sketch(reading)).toBe(expected);
    expect(problems(reading)).toEqual([expect.stringContaining(problem)]);
  });
});

test.each([
  ['\\IMGAE{src=a}', 'IMAGE'],
  ['\\b<a>', 'B'],
  ['\\BOLD<a>', 'B'],
  ['+SHINY:a\n\n\\SHINEY', 'SHINY'],
])('for the unknown tag in %j, the nearest is suggested', async (source, nearest) => {
  expect((await readDeck(source)).diagnostics).toMatchObject([{ hint: `Did you mean \\${nearest}?` }]);
});

test.each(['“a b”', '„a b“', '”a b”', '‘a b’', '«\u00a0a b\u00a0»', '"a b”', '“a b"'])(
  '%s is a quoted value',
  async (value) => {
    const reading = await readDeck(`\\F{face=${value} color=${value}}<c>`);
    expect([sketch(reading), ...problems(reading)]).toEqual(['TEXT(F{face=a b color=a b}<c>)']);
  },
);

test('curled quotes within a value, or alone, are text', async () => {
  expect(sketch(await readDeck('\\F{a="the “b” c" d=“it’s” e=»}<f>'))).toBe('TEXT(F{a=the “b” c d=it’s e=»}<f>)');
});

test('\\STOP is fatal, unless its condition fails', async () => {
  const reading = await readDeck('=A\n\n\\STOP{_cnd_=0}\n\n\\STOP');
  expect(reading.fatal).toBe(true);
  expect(problems(reading)).toEqual(['5:1 error: the deck stops here with \\STOP']);
});

describe('notes stay notes', () => {
  const later = '=Next\n\n<<EOC\nx\nEOC\n\n\\TABLE{}\na\n\\END_TABLE\n\n\\EMBED{lang=html}"}>\\END_EMBED';
  const damage = [
    'text',
    '* point',
    '=Headline',
    '  block',
    '\\B<open',
    '\\F{color="open',
    '\\TABLE{}\na | b',
    '@|\na | b',
    '<<EOC\ncode',
    '\\EMBED{lang=html}<b>',
    '\\EMBED{lang=perl}1;',
    '\\EMBED{lang=pp}x',
    '\\EMBED{lang=pp _cnd_=0}x',
    '\\EMBED{import=markdown}x',
    '$a=b',
    '+M:b',
    '? 1',
    '||f||text',
    '||f||',
  ];
  test.each(damage.flatMap((start) => [`${start}\n`, `${start}\n\n`]))('after %j', async (start) => {
    const reading = await readDeck(`=A\n\n${start}~notes\n\nSECRET\n\n${later}`);
    expect(publicText(reading)).not.toContain('SECRET');
    expect(sketch(reading)).toContain('[~notes]TEXT(SECRET)H1(Next)');
  });

  test.each(['~ notes\n', '~Notes \n', '~notes: ', ' ~notes\n\n', 'a \\INCLUDE{file=notes.pp}\n\n'])(
    'when written as %j',
    async (entry) => {
      const reading = await readDeck(`=A\n\n${entry}SECRET`, { files: filesOf({ 'notes.pp': '~notes' }) });
      expect(sketch(reading)).toMatch(/\[~notes\]TEXT\(SECRET\)$/i);
    },
  );

  test('in a stream that the user calls private', async () => {
    const reading = await readDeck('a\n~aside\nb\n~other', { isPrivate: (name) => name === 'aside' });
    expect(sketch(reading)).toBe('TEXT(a)[~aside]TEXT(b ~other)');
  });

  test('when they are skipped, and hold code that looks like a headline', async () => {
    const source = '=A\n\n~notes\n\n$a=1\n\n<<POD\n\n=head1 SECRET\nPOD\n\nSECRET\n\n=B $a';
    expect(sketch(await readDeck(source, { skipStreams: ['notes'] }))).toBe('H1(A)H1(B $a)');
  });

  test('but an example may show an entry point', async () => {
    const reading = await readDeck('  \\~notes\n\n  Say this.');
    expect([sketch(reading), ...problems(reading)]).toEqual(['BLOCK(  ~notes\n\n  Say this.)']);
  });
});

describe('limits', () => {
  const messages = async (source: string, files = filesOf({})) => {
    const reading = await readDeck(`${source}\n\n=End`, { files });
    expect(sketch(reading)).toMatch(/H1\(End\)$/);
    return problems(reading).join('\n');
  };

  test('of nesting', async () => {
    const nested = (depth: number) => `${'\\B<'.repeat(depth)}x${'>'.repeat(depth)}`;
    expect(await messages(nested(LIMITS.nesting))).toBe('');
    expect(await messages(nested(5000))).toContain('tags are nested more than 100 deep');
    expect(await messages('\\TABLE{}'.repeat(5000))).toContain('tags are nested more than 100 deep');
    expect(await messages(`+M:${nested(60).replace('x', '__body__')}\n\n\\M<\\M<x>>`)).toContain('nested more than');
  });

  test('of levels', async () => {
    expect(await messages(`${'='.repeat(101)}a`)).toContain('no levels deeper than 100');
    expect(await messages('* a\n\n>99999999999')).toContain('no levels deeper than 100');
  });

  test('of includes', async () => {
    const chain = Array.from({ length: 60 }, (_, index) => [`${index}.pp`, `\\INCLUDE{file=${index + 1}.pp}`]);
    expect(await messages('\\INCLUDE{file=0.pp}', filesOf(Object.fromEntries(chain)))).toContain('more than 50 deep');
  });

  test('of a recursion by way of \\EMBED', async () => {
    expect(await messages('+M:\\EMBED{lang=pp}\\M\\M\\END_EMBED\n\n\\M')).toContain('nested more than 100 deep');
  });

  const doubling = `+M0:x\n\n${lines(40, (index) => `+M${index + 1}:\\M${index}\\M${index}`)}`;

  test('of one macro call or variable', async () => {
    expect(await messages(`${doubling}\\M40`)).toContain('grows to more than 1,000,000 characters');
    expect(await messages(`+D:__body__ __body__\n\n${'\\D<'.repeat(21)}x${'>'.repeat(21)}`)).toContain('grows to');
    expect(await messages(`$a=x\n\n${lines(21, () => '$a=$a$a')}`)).toContain('longer than 1,000,000 characters');
  });

  test.each([
    ['variables', `$a=x\n\n${lines(19, () => '$a=$a$a')}.${'$a'.repeat(100)}`],
    ['macros', `+D:__body__ __body__\n\n${'\\D<'.repeat(30)}x${'>'.repeat(30)}`],
    ['empty cells', `@|\n${'a|'.repeat(1000)}\n${'b\n'.repeat(1000)}`],
  ])('of all that %s add', async (_, source) => {
    const { fatal, diagnostics } = await readDeck(source);
    expect(fatal).toBe(true);
    expect(diagnostics.at(-1)?.message).toBe('the deck grows by more than 8,000,000 characters');
  });

  test('of diagnostics, where warnings give way to errors', async () => {
    const { diagnostics } = await readDeck(`${lines(600, () => '\\NOSUCH')}\\B<`);
    expect(diagnostics.slice(LIMITS.diagnostics - 1)).toMatchObject([
      { severity: 'error' },
      { message: '101 more diagnostics are left out' },
    ]);
  });

  test.each(['\\NOSUCH', '\\B<'])('of diagnostics, where %s hides no warning of notes', async (fault) => {
    const { diagnostics } = await readDeck(`${lines(600, () => fault)}~speaker\n\na\n\n\\STEP<`);
    expect(diagnostics.filter(({ mayShowNotes }) => mayShowNotes)).toHaveLength(1);
  });
});
