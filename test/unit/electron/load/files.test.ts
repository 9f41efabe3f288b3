import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deckRoot } from '../../../../electron/load/file-policy.js';
import { DeckFiles } from '../../../../electron/load/files.js';
import { LIMITS } from '../../../../shared/limits.js';
import { scratch, type Tree } from '../../scratch.js';

type Grants = Partial<Record<'includePath' | 'untrustedIncludePath' | 'allowRead', string[]>>;

function deck(tree: Tree, grants: Grants = {}, source = 'talk/deck.pp') {
  const at = scratch({ [source]: '=Title', ...tree });
  const paths = Object.entries(grants).map(([grant, folders]) => [grant, folders.map((folder) => at(folder))]);
  const files = new DeckFiles({ sources: [{ file: at(source) }], ...Object.fromEntries(paths) });
  const include = async (name: string) => String((await files.include(name, at(source))).content);
  return { at, files, include };
}

test('an include is looked for beside its source, then along the include path', async () => {
  const tree = { 'talk/a': 'beside', 'one/a': 'one', 'one/b': 'one', 'two/b': 'two', 'two/c': 'two' };
  const { include } = deck(tree, { includePath: ['one', 'two'] });
  expect([await include('a'), await include('b'), await include('c')]).toEqual(['beside', 'one', 'two']);
});

test('an include is known by its real path, and what was sought is remembered', async () => {
  const { at, files, include } = deck(
    { 'talk/real': '', 'talk/link': { link: 'talk/real' } },
    { includePath: ['one'] },
  );
  expect((await files.include('link', at('talk/deck.pp'))).file).toBe(at('talk/real'));
  await expect(include('later')).rejects.toThrow('does not exist here or on the include path');
  expect([...files.used]).toEqual(['talk/link', 'talk/real', 'talk/later', 'one/later'].map((name) => at(name)));
});

test('accents match however they are composed', async () => {
  const { include } = deck({ ['talk/mein café.pp'.normalize('NFD')]: 'found' });
  expect(await include('mein café.pp'.normalize('NFC'))).toBe('found');
});

test('nothing outside the root is read, by any way there', async () => {
  const { at, files, include } = deck({
    secret: 'SECRET',
    'talk-private/secret': 'SECRET',
    'talk/out': { link: 'secret' },
    'talk/up': { link: '' },
  });
  for (const name of [
    '../secret',
    at('secret'),
    '../talk-private/secret',
    'out',
    'up/secret',
    'x/../../secret',
    '../absent',
  ])
    await expect(include(name), name).rejects.toThrow(/outside.*--allow-read/);
  expect(files.used.size).toBe(0);
});

test('hidden files are never read, even in a granted folder', async () => {
  const tree = { 'talk/.env': '', 'talk/.git/config': '', 'talk/plain': { link: 'talk/.env' }, 'more/.ssh/key': '' };
  const { include } = deck(tree, { allowRead: ['more'] });
  for (const name of ['.env', '.git/config', 'plain', '../more/.ssh/key'])
    await expect(include(name), name).rejects.toThrow('hidden');
});

test('a deck in a hidden folder reads its own files', async () => {
  const { include } = deck({ '.git/HEAD': '', '.talks/part': 'part' }, {}, '.talks/deck.pp');
  expect(await include('part')).toBe('part');
});

test('the root is the git work tree, unless that holds the home folder', async () => {
  const { at, include } = deck({ '.git': 'gitdir: elsewhere', 'code/main.c': 'code' });
  expect(await include('../code/main.c')).toBe('code');
  expect(deckRoot(at('talk'), at())).toBe(at('talk'));
  expect(deckRoot(at('talk'), at('home/user'))).toBe(at('talk'));
});

test('--allow-read widens the root, and an untrusted include path does not', async () => {
  const tree = { 'more/a': 'granted', 'other/b': '', 'talk/parts/c': 'inside', 'talk/.git/d': '' };
  const { include } = deck(tree, { allowRead: ['more'], untrustedIncludePath: ['other', 'talk/parts'] });
  expect([await include('../more/a'), await include('c')]).toEqual(['granted', 'inside']);
  await expect(include('b')).rejects.toThrow('outside');
  await expect(deck(tree, { untrustedIncludePath: ['talk/.git'] }).include('d')).rejects.toThrow('hidden');
});

test('what is no readable file is refused with its cause', async () => {
  const { at, include } = deck({ 'talk/parts/a': '', 'talk/huge': '', 'talk/loop': { link: 'talk/loop' } });
  truncateSync(at('talk/huge'), LIMITS.fileBytes + 1);
  await expect(include('parts')).rejects.toThrow('is a folder');
  await expect(include('huge')).rejects.toThrow('limit of 256 MB');
  await expect(include('loop')).rejects.toThrow('circle');
  await expect(include('a\0b')).rejects.toThrow('no valid file name');
});

test.skipIf(process.platform === 'win32')('a pipe is refused rather than waited for', async () => {
  const { at, include } = deck({});
  execFileSync('mkfifo', [at('talk/pipe')]);
  await expect(include('pipe')).rejects.toThrow('not a plain file');
});

test('images may lie anywhere', async () => {
  const { at, files } = deck({ 'photo.png': '' });
  expect(await Promise.all(['photo.png', 'absent.png', 'talk'].map((name) => files.exists(at(name))))).toEqual([
    true,
    false,
    false,
  ]);
});
