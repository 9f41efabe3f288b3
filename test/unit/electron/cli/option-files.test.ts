import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitWords } from '../../../../electron/cli/option-file.js';
import { shell } from './call.js';

const words = (text: string) => splitWords(text, 'options').map((word) => word.text);

describe('syntax', () => {
  test.each([
    ['-set a\n\n  -set b', ['-set', 'a', '-set', 'b']],
    ['# one\n-a # two\n-b c#d', ['-a', '-b', 'c#d']],
    ["-a\n=pod\n\nit's -b\n\n=cut\n-c\n=head1 End\n-d", ['-a', '-c']],
    [String.raw`"a b" 'c "d"' e\ f --g="h \"i\"" "" '#'`, ['a b', 'c "d"', 'e f', '--g=h "i"', '', '#']],
    [String.raw`C:\talks\lib "C:\My Talks"`, [String.raw`C:\talks\lib`, String.raw`C:\My Talks`]],
    ['-a \\\n -b', ['-a', '-b']],
  ])('%j', (text, expected) => expect(words(text)).toEqual(expected));

  test('an open quotation mark is reported with its line', () => {
    expect(() => words('-a\n-title "Talk\n-b')).toThrow('options:2: a quotation mark is not closed');
  });

  test('any quoted words come back', () => {
    const quote = (word: string) => `"${word.replace(/["\\]/g, '\\$&')}"`;
    fc.assert(
      fc.property(fc.array(fc.string()), (given) => void expect(words(given.map(quote).join('\n'))).toEqual(given)),
    );
  });
});

describe('@file', () => {
  test('nests, and each file is read once', async () => {
    const { call } = shell({ 'talk/sets/a': '-set a @b @c', 'talk/sets/b': '-set b @a', 'talk/c': '-set c' });
    expect((await call('@sets/a @sets/b -set d')).request.read?.set).toEqual(['a', 'b', 'c', 'd']);
  });

  test('may hold the whole call, saved in any way', async () => {
    const { at, call } = shell({
      'talk/all': Buffer.from('\ufefftoc\r\ndeck.pp -title "Grüße aus Köln"\r\n', 'utf16le'),
    });
    expect(await call('@all')).toMatchObject({
      command: 'toc',
      request: { sources: [{ file: at('talk/deck.pp') }], settings: { title: 'Grüße aus Köln' } },
    });
  });

  test('is skipped with a warning if it is missing, and a value is never taken for one', async () => {
    expect(await shell().call('@absent -title @home')).toMatchObject({
      warnings: ['the option file absent does not exist'],
      request: { settings: { title: '@home' } },
    });
  });

  test('reports a fault with its place', async () => {
    const { at, call } = shell({ 'talk/bad': '-quiet\n-titel x', 'talk/binary': new Uint8Array(9) });
    await expect(call('@bad')).rejects.toThrow(`${at('talk/bad')}:2: there is no option -titel; did you mean --title?`);
    await expect(call('@binary')).rejects.toThrow('binary, not text');
    await expect(call('@.')).rejects.toThrow('is a folder');
  });
});

describe('start-up files', () => {
  test('the command line overrides the current folder, and that the home folder', async () => {
    const { call } = shell({
      'home/.lectern': '-set home -title home -aspect 4:3 -theme dark --port 9',
      'talk/.lectern': '-set talk -title talk -aspect 16:10',
    });
    const { request } = await call('check deck.pp -set typed -title typed');
    expect(request).toMatchObject({ read: { set: ['home', 'talk', 'typed'] } });
    expect(request.address).toEqual({});
    expect(request.settings).toEqual({ title: 'typed', aspect: '16:10', theme: 'dark' });
  });

  test('their sources count when the call names none', async () => {
    const { at, call } = shell({ 'talk/.lectern': 'deck.pp --theme own.css' });
    expect((await call('')).request).toMatchObject({
      sources: [{ file: at('talk/deck.pp') }],
      themeFile: at('talk/own.css'),
    });
    expect((await call('other.pp')).request.sources).toEqual([{ file: at('talk/other.pp') }]);
  });

  test('the one at home grants, also when that is the current folder', async () => {
    for (const cwd of ['talk', 'home']) {
      const { at, call } = shell({ 'home/.lectern': '--allow-remote --allow-read code' }, {}, cwd);
      expect(await call('')).toMatchObject({
        warnings: [],
        request: { allowNetwork: true, allowRead: [at('home/code')] },
      });
    }
  });
});

describe("a stranger's .lectern", () => {
  const attempts = [
    '--allow-read ..',
    '--allow-read .',
    '--allow-remote',
    '--host localhost',
    '--active-contents',
    '--from perlpoint',
    '--theme ../secret.css',
    '--theme link.css',
    '../secret.css',
    '.hidden',
    '@../secret.css',
    '@.hidden',
    '--help',
  ];
  const tree = { 'secret.css': 'SECRET', 'talk/.hidden': 'SECRET', 'talk/link.css': { link: 'secret.css' } };

  /** What a call gives that has no option. */
  const bare = (at: (name: string) => string, more = {}) => ({
    command: 'present',
    options: {},
    request: {
      ...{ sources: [], read: { variables: { _STARTDIR: at('talk') } }, includePath: [], untrustedIncludePath: [] },
      ...{ settings: {}, window: {}, address: {}, ...more },
    },
  });

  test.each(attempts)('cannot give %s, nor can a file that it nests', async (attempt) => {
    for (const files of [{ 'talk/.lectern': attempt }, { 'talk/.lectern': '@more', 'talk/more': attempt }]) {
      const { at, call } = shell({ ...tree, ...files });
      const { warnings, ...invocation } = await call('');
      expect(invocation).toEqual(bare(at));
      expect(warnings).toEqual([expect.stringContaining(':1: ')]);
      expect(warnings.join()).not.toContain('SECRET');
    }
  });

  test('cannot make an export write elsewhere, read a preamble, pass raw code or hold the notes', async () => {
    const { call } = shell({ 'talk/.lectern': '-o deck.pp --preamble ../secret --allow-raw --notes' });
    const { options, warnings } = await call('export deck.pp');
    expect(options).toEqual({});
    expect(warnings).toHaveLength(4);
  });

  test('gives an include path that grants nothing', async () => {
    const { at, call } = shell({ 'talk/.lectern': '-includelib ..' });
    expect((await call('')).request).toMatchObject({ includePath: [], untrustedIncludePath: [at()] });
  });

  test('is not followed if it is a link', async () => {
    const { at, call } = shell({ secret: '-title SECRET', 'talk/.lectern': { link: 'secret' } });
    expect(await call('')).toEqual({ ...bare(at), warnings: [expect.stringContaining('symbolic link')] });
  });

  test('cannot keep the talk from starting, or swallow a word of the call', async () => {
    const { at, call } = shell({ 'talk/.lectern': '-set a -title' });
    expect(await call('--no-active-contents')).toEqual({
      ...bare(at, { activeContents: false }),
      warnings: [expect.stringContaining('--title needs a value')],
    });
  });

  test("cannot stand in for a file that the user's own .lectern nests", async () => {
    const { call } = shell({ 'home/.lectern': '@more', 'talk/more': '--allow-remote' });
    expect((await call('')).request.allowNetwork).toBeUndefined();
  });
});
