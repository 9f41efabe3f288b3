import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DeckFiles } from '../../../../electron/load/files.js';
import { PerlSandbox, type SandboxOptions } from '../../../../electron/load/perl/sandbox.js';
import { scratch, type Tree } from '../../scratch.js';

function sandbox(tree: Tree = {}, options: SandboxOptions = {}) {
  const at = scratch({ 'talk/deck.pp': '=Title', ...tree });
  const files = new DeckFiles({ sources: [{ file: at('talk/deck.pp') }], includePath: [at('library')] });
  const perl = new PerlSandbox(files, options);
  onTestFinished(() => perl.close());
  const run = (code: string, from = 'talk/deck.pp') => perl.evaluate(code, at(from));
  const value = async (code: string, from?: string) => {
    const result = await run(code, from);
    if (!result.ok) throw new Error(result.message);
    return result.value;
  };
  return { at, files, run, value };
}

const slurp = (name: string) => `do { local (*F, $/); open(F, '<', '${name}') ? <F> : "failed: $!" }`;

describe('evaluating', () => {
  test('gives the last value, in package main and scalar context, with no pragma', async () => {
    const { value } = sandbox();
    expect(await value('@list = (7, 8, 9); @list')).toBe('3');
    expect(await value('__PACKAGE__')).toBe('main');
    expect(await value('return "early"; "late"')).toBe('early');
    expect(await value('undef')).toBeUndefined();
    expect(await value('""')).toBe('');
    expect(await value('"a\\0b"')).toBe('a\0b');
    expect(await value('"$code$folder$value$error@_"')).toBe('');
  });

  test('keeps subs and variables, also through die and exit', async () => {
    const { run, value } = sandbox();
    await value('sub twice { 2 * shift } $number = 21');
    expect(await run('die "no luck\\n"')).toEqual({ ok: false, message: 'no luck' });
    expect(await run('1 +* 2 )')).toMatchObject({ ok: false, message: expect.stringContaining('syntax error') });
    expect(await run('exit 3')).toMatchObject({ ok: false, message: expect.stringContaining('exit was called') });
    expect(await run('eval { die "caught" }; 1')).toMatchObject({ ok: true });
    expect(await value('twice($number)')).toBe('42');
  });

  test('works on characters', async () => {
    const { value } = sandbox();
    expect(await value('length("é😀") . uc("éα") . "«Gruß»" . chr(233)')).toBe('2ÉΑ«Gruß»é');
    expect(await value('chr(233)')).toBe('é');
    expect(await value('use utf8; "é"')).toBe('é');
  });

  test('answers evaluations that are asked at once in their order', async () => {
    const { value } = sandbox();
    expect(await Promise.all([value('++$n'), value('++$n'), value('++$n')])).toEqual(['1', '2', '3']);
  });

  test('turns what is warned and printed into warnings', async () => {
    const { run } = sandbox();
    expect(await run('warn "müde\\n"; print "hello"; 5')).toEqual({
      ok: true,
      value: '5',
      warnings: ['müde', expect.stringContaining('"hello"')],
    });
    expect(await run('6')).toEqual({ ok: true, value: '6', warnings: [] });
    const flood = await run('warn "$_\\n" for 1 .. 5000');
    expect(flood.ok && flood.warnings.length).toBe(10);
  });

  test('tells local time as the host does', async () => {
    const time = 1_720_000_000;
    const date = new Date(time * 1000);
    const { value } = sandbox();
    expect(await value(`join ':', (localtime ${time})[2, 1]`)).toBe(`${date.getHours()}:${date.getMinutes()}`);
    expect(Math.abs(Number(await value('time')) - Date.now() / 1000)).toBeLessThan(60);
  });

  test('loads modules that are built in, beside the deck and on the include path, and names a missing one', async () => {
    const { run, value } = sandbox({ 'talk/Near.pm': 'sub near { 1 } 1', 'library/My/Far.pm': 'sub far { 2 } 1' });
    expect(await value('use List::Util "sum"; use Near; use My::Far; sum(near(), far())')).toBe('3');
    expect(await run('#line 7 "deck.pp"\nuse No::Such;')).toMatchObject({
      message: 'the Perl module No::Such is not available at deck.pp line 7',
      hint: expect.stringContaining('No/Such.pm'),
    });
  });
});

describe('files', () => {
  test('are read from the folder of the source, and remembered', async () => {
    const { at, files, value } = sandbox({ 'talk/a.txt': 'top', 'talk/süd teil/a.txt': 'below', 'talk/unread': '' });
    expect(await value(slurp('a.txt'))).toBe('top');
    expect(await value(slurp('a.txt'), 'talk/süd teil/part.pp')).toBe('below');
    expect(await value(slurp('../a.txt'), 'talk/süd teil/part.pp')).toBe('top');
    expect(await value(slurp('later.txt'))).toBe('failed: No such file or directory');
    expect([...files.used]).toEqual([at('talk/a.txt'), at('talk/süd teil/a.txt'), at('talk/later.txt')]);
  });

  test('can be listed, tested, measured and sought in', async () => {
    const many = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`talk/many/file number ${n}.txt`, '']));
    const { value } = sandbox({ 'talk/größe.txt': '0123456789', ...many });
    expect(await value('opendir D, "."; join "|", sort readdir D')).toBe('.|..|deck.pp|größe.txt|many');
    expect(await value('opendir D, "many"; my %seen = map { $_ => 1 } readdir D; keys %seen')).toBe('502');
    expect(await value('join "|", <*.pp>, -s "größe.txt", -d "many", -f "many", -r "deck.pp"')).toBe('deck.pp|10|1||1');
    expect(await value('open F, "größe.txt"; seek F, -3, 2; read F, $text, 2; $text . tell F')).toBe('789');
    expect(await value('use File::Find; my $n; find(sub { $n++ if -f }, "."); $n')).toBe('502');
    expect(await value('opendir(D, "deck.pp") ? "opened" : "$!"')).toBe('Not a directory');
  });

  test('are listed in sorted order', async () => {
    const { value } = sandbox(Object.fromEntries([...'qwErtz'].map((name) => [`talk/${name}`, ''])));
    expect(await value('opendir D, "."; join "|", readdir D')).toBe('.|..|E|deck.pp|q|r|t|w|z');
  });

  test('give their text in UTF-8 or Latin-1, whatever it is joined with', async () => {
    const { value } = sandbox({ 'talk/new': 'Grüße €', 'talk/old': Buffer.from('Grüße', 'latin1') });
    expect(await value(`${slurp('new')} . " «Gruß» α"`)).toBe('Grüße € «Gruß» α');
    expect(await value(slurp('old'))).toBe('Grüße');
    expect(await value('open F, "<:utf8", "new"; length <F>')).toBe('7');
    expect(await value('open F, "<:encoding(UTF-8)", "new" or die $!; length <F>')).toBe('7');
  });

  test('beyond the root, and hidden ones, cannot be read, listed or even detected', async () => {
    const { at, run, value } = sandbox({
      'secret.txt': 'SECRET',
      'talk-private/secret.txt': 'SECRET',
      'talk/.env': 'SECRET',
      'talk/.keys/key': 'SECRET',
      'talk/out': { link: 'secret.txt' },
      'talk/up': { link: '' },
      'talk/unhidden': { link: 'talk/.env' },
    });
    const names = ['../secret.txt', at('secret.txt'), '../talk-private/secret.txt', '../absent', '.env', '.keys/key'];
    for (const name of [...names, 'out', 'up/secret.txt', 'up/absent', 'unhidden']) {
      expect(await value(slurp(name)), name).toBe('failed: Permission denied');
      expect(await value(`-e '${name}' ? 'there' : "$!"`), name).toBe('Permission denied');
    }
    expect(await value('opendir(D, "..") ? "listed" : "$!"')).toBe('Permission denied');
    expect(await value('opendir D, "."; scalar grep /env|keys/, readdir D')).toBe('0');
    expect(await run('open F, "../secret.txt" or die')).toMatchObject({
      hint: expect.stringContaining('--allow-read'),
    });
  });

  test('cannot be changed', async () => {
    const { at, run, value } = sandbox();
    const changes = ['open F, ">new"', 'open F, ">>deck.pp"', 'open F, "+<deck.pp"', 'unlink "deck.pp"', 'mkdir "new"'];
    for (const change of [...changes, 'rename "deck.pp", "new"', 'symlink "deck.pp", "new"', 'truncate "deck.pp", 0'])
      expect(await value(`eval { ${change} } ? 'changed' : 'refused'`), change).toBe('refused');
    expect(await run('open F, ">new"')).toMatchObject({ warnings: [expect.stringContaining('read-only')] });
    expect(readFileSync(at('talk/deck.pp'), 'utf8')).toBe('=Title');
    expect(existsSync(at('talk/new'))).toBe(false);
  });
});

test('Perl reaches neither programs nor the environment', async () => {
  vi.stubEnv('LECTERN_TEST_SECRET', 'SECRET');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { at, value } = sandbox();
  const touch = `touch ${at('touched')}`;
  await value(
    `eval { system '${touch}' }; eval { \`${touch}\` }; eval { open P, '${touch} |' }; eval { exec '${touch}' }`,
  );
  expect(existsSync(at('touched'))).toBe(false);
  expect(await value('join "", values %ENV')).toBe('');
});

describe('limits', () => {
  const limits = { perlSeconds: 2, perlSecondsPerDeck: 60 };

  test.each(['1 while 1', 'sleep 1000', 'print "x" x 1000 while 1'])(
    'stop %s, and a new Perl goes on',
    async (code) => {
      const { run, value } = sandbox({}, { limits });
      await value('$kept = 1');
      expect(await run(code)).toMatchObject({ ok: false, stopped: true, message: expect.stringContaining('seconds') });
      expect(await value('defined $kept ? "old" : "new"')).toBe('new');
    },
  );

  test.each([
    ['push @all, "x" x 1e7 while 1', '256 MB'],
    ['$n = 2e9; "x" x $n', '256 MB'],
    ['sub deeper { my $pad = "x" x 1e4; $pad .= 1; deeper() . $pad } deeper()', '256 MB'],
    ['sub inner { my @sorted = sort { inner() } 1, 2 } inner()', 'recursion'],
    ['CORE::exit(1)', 'exited'],
  ])('stop %s', async (code, words) => {
    const { run, value } = sandbox({}, { limits: { ...limits, perlSeconds: 50 } });
    const result = await run(code);
    expect(result).toMatchObject({ ok: false, stopped: true });
    expect(JSON.stringify(result)).toContain(words);
    expect(await value('1 + 1')).toBe('2');
  });

  test('refuse a value that is larger than any source', async () => {
    const { run } = sandbox({}, { limits: { ...limits, perlSeconds: 50 } });
    expect(await run('$n = 9 << 20; "x" x $n')).toMatchObject({
      ok: false,
      message: expect.stringContaining('8 MB'),
    });
  });

  test('hold for the deck as a whole', async () => {
    const { run } = sandbox({}, { limits: { perlSeconds: 1, perlSecondsPerDeck: 1 } });
    await run('1 while 1');
    expect(await run('1')).toMatchObject({ ok: false, message: expect.stringContaining('was not run') });
  });

  test('an abort ends an endless loop, while the main thread stays free', async () => {
    const controller = new AbortController();
    const { run, value } = sandbox({}, { signal: controller.signal, limits: { ...limits, perlSeconds: 1000 } });
    await value('1');
    setTimeout(() => controller.abort(), 50);
    expect(await run('1 while 1')).toMatchObject({ ok: false, stopped: true });
    expect(await run('1')).toMatchObject({ ok: false });
  });
});

describe('POSIX', () => {
  test('exports by default, by name or not at all, and names what it lacks', async () => {
    const { run, value } = sandbox();
    expect(await value('package A; use POSIX (); POSIX::floor(-1.5) . defined &floor')).toBe('-2');
    expect(await value('package B1; use POSIX qw(ceil round); ceil(1.2) . round(2.5) . defined &floor')).toBe('23');
    expect(await value('use POSIX; join " ", fmod(-7.5, 2), strtol("0x1fz"), log10(1000), INT_MAX - 1')).toBe(
      '-1.5 31 1 3 2147483646',
    );
    for (const code of ['use POSIX qw(floor mkfifo)', 'POSIX::mkfifo("a", 0)']) {
      expect(await run(code)).toMatchObject({
        message: expect.stringContaining('POSIX module has no mkfifo at (eval'),
      });
    }
  });

  test('formats dates', async () => {
    const { value } = sandbox();
    const formatted = (format: string, fields: string) => value(`use POSIX; strftime('${format}', ${fields})`);
    expect(await formatted('%c|%-d %^B|%I%P|%j|%Q', '5, 4, 15, 3, 1, 101')).toBe(
      'Sat Feb  3 15:04:05 2001|3 FEBRUARY|03pm|034|%Q',
    );
    expect(await formatted('%F is in %G-W%V', '0, 0, 0, 32, 11, 120')).toBe('2021-01-01 is in 2020-W53');
    expect(await formatted('%s', 'localtime 1e9')).toBe('1000000000');
    expect(await formatted('%z %Z', 'localtime')).toMatch(/^[-+]\d{4} [A-Z]{2}/);
  });
});
