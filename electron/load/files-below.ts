import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isHidden } from './file-policy.js';

/** A deck may lie in a huge work tree, and must still open at once. */
const MOST_FOLDERS = 300;

/** The files in these folders and below them, level by level. Links, packages and what is hidden are passed over. */
export async function filesBelow(starts: readonly string[]): Promise<string[]> {
  const folders = new Set(starts);
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (isHidden(entry.name) || entry.name === 'node_modules') continue;
      if (entry.isFile()) files.push(join(folder, entry.name));
      else if (entry.isDirectory() && folders.size < MOST_FOLDERS) folders.add(join(folder, entry.name));
    }
  }
  return files;
}
