// Which files a deck may read: what lies below its roots once symbolic links are resolved, and is not hidden.
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The message says why, as the end of a sentence about the file. */
export class RefusedError extends Error {}

/** The path with symbolic links resolved, as far as it exists. */
export function realPath(path: string): string {
  const missing: string[] = [];
  for (let known = resolve(path); known !== dirname(known); known = dirname(known)) {
    try {
      return join(realpathSync.native(known), missing.reverse().join(sep));
    } catch {
      missing.push(basename(known));
    }
  }
  return resolve(path);
}

/** The names that lead from `folder` down to `path`, if it lies there. */
export function stepsBelow(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way === '' ? [] : way.split(sep);
  return steps[0] === '..' || isAbsolute(way) ? undefined : steps;
}

export const isHidden = (name: string): boolean => name.startsWith('.');

/** Windows signs in to another machine as soon as such a path is looked at. */
export const isNetworkPath = (path: string): boolean => path.startsWith('\\\\');

/** The git work tree of a folder, unless that holds the whole home folder. Else the folder itself. */
export function deckRoot(folder: string, home = homedir()): string {
  let tree = folder;
  while (!existsSync(join(tree, '.git'))) {
    if (tree === dirname(tree)) return folder;
    tree = dirname(tree);
  }
  return stepsBelow(tree, realPath(home)) ? folder : tree;
}

const OUTSIDE = "lies outside the deck's folder (--allow-read DIR lets a deck read there)";
/** Beyond what any system opens. */
const LONGEST_PATH = 4096;

/**
 * The real path of `path`, if it may be read. `roots` are real paths.
 * Throws `RefusedError` whether or not a forbidden file exists, so that a deck learns nothing about it.
 */
export function permittedPath(roots: readonly string[], path: string): string {
  if (path.length > LONGEST_PATH || path.includes('\0')) throw new RefusedError('is no valid file name');
  if (isNetworkPath(path) && !roots.some((root) => stepsBelow(root, path))) throw new RefusedError(OUTSIDE);
  const real = realPath(path);
  const ways = roots.map((root) => stepsBelow(root, real)).filter((steps) => steps !== undefined);
  if (ways.length === 0) throw new RefusedError(OUTSIDE);
  if (ways.every((steps) => steps.some(isHidden)))
    throw new RefusedError('is hidden, and decks never read hidden files');
  return real;
}
