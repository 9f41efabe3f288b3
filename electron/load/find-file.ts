// Finds a file whose path was typed on another system, which takes backslashes and ignores letter case.
import { readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { percentDecoded } from '../../shared/text/paths.js';

const MOST_STEPS = 64;

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const keyOf = (name: string): string => percentDecoded(name).normalize('NFC').toLowerCase();

/** The folder that was listed last. A deck's images mostly lie in one, and it may be large. */
let listed: { stamp: string; names: Map<string, string[]> } | undefined;

function namesLike(name: string, folder: string): string[] {
  const stamp = `${statusOf(folder)?.mtimeMs} ${folder}`;
  if (listed?.stamp !== stamp) {
    const names = new Map<string, string[]>();
    try {
      for (const each of readdirSync(folder)) names.set(keyOf(each), [...(names.get(keyOf(each)) ?? []), each]);
    } catch {
      // Nothing is found in a folder that cannot be listed.
    }
    listed = { stamp, names };
  }
  return listed.names.get(keyOf(name)) ?? [];
}

function pathsLike(path: string, steps = 0): string[] {
  if (statusOf(path)) return [path];
  if (steps > MOST_STEPS || dirname(path) === path) return [];
  const name = basename(path);
  return pathsLike(dirname(path), steps + 1).flatMap((folder) =>
    (name === '..' ? [name] : namesLike(name, folder)).map(
      (each) => (folder.endsWith(sep) ? folder : folder + sep) + each,
    ),
  );
}

/**
 * The path itself, unless nothing is there and exactly one file differs from it only in its slashes, letter case,
 * percent-escapes or Unicode normalisation.
 */
export function findFile(path: string): string {
  if (statusOf(path)) return path;
  const [found, other] = pathsLike(path.replaceAll('\\', sep).replaceAll(`${sep}.${sep}`, sep)).filter((each) =>
    statusOf(each)?.isFile(),
  );
  return found !== undefined && other === undefined ? found : path;
}
