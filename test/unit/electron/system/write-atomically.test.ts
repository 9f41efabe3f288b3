import { lstat, mkdir, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../../electron/system/write-atomically.js';
import { scratch } from '../../scratch.js';

test('a file is replaced through its link, and keeps its permissions', async () => {
  const at = scratch();
  await writeFile(at('real'), 'old', { mode: 0o600 });
  await symlink('real', at('link'));
  await writeAtomically(at('link'), 'new');
  expect(await readFile(at('real'), 'utf8')).toBe('new');
  expect((await lstat(at('link'))).isSymbolicLink()).toBe(true);
  expect((await stat(at('real'))).mode & 0o777).toBe(0o600);
});

test('a write that fails leaves nothing behind', async () => {
  const at = scratch();
  await mkdir(at('taken'));
  await expect(writeAtomically(at('taken'), 'new')).rejects.toThrow();
  expect(await readdir(at())).toEqual(['taken']);
});
