// A folder's manifest lists what an export wrote there, so that the next one can remove what it does not write again.
// Such a page may hold notes, and would be published with the rest.
import { createHash } from 'node:crypto';
import { lstat, readFile, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { isHidden, realPath, stepsBelow } from '../load/file-policy.js';
import { inputFinder } from './inputs.js';
import type { Content } from './job.js';

type Files = ReadonlyMap<string, Content>;

const schema = v.object({ files: v.array(v.object({ name: v.string(), sha256: v.string() })) });

export const digestOf = (content: Content): string => createHash('sha256').update(content).digest('hex');

export const manifestOf = (files: Files): string =>
  `${JSON.stringify({ files: [...files].map(([name, content]) => ({ name, sha256: digestOf(content) })) })}\n`;

/** Nothing for a link, a pipe or a folder, which no export writes. */
async function contentOf(path: string): Promise<Buffer | undefined> {
  const status = await lstat(path).catch(() => undefined);
  return status?.isFile() && realPath(path) === path ? readFile(path) : undefined;
}

async function entriesIn(manifest: string): Promise<v.InferOutput<typeof schema>['files']> {
  try {
    return v.parse(schema, JSON.parse(String(await contentOf(manifest)))).files;
  } catch {
    // Without a sound manifest, no file is known to be Lectern's.
    return [];
  }
}

async function removeWithEmptyFolders(path: string, root: string): Promise<void> {
  await rm(path);
  try {
    for (let folder = dirname(path); folder !== root; folder = dirname(folder)) await rmdir(folder);
  } catch {
    // The first folder that holds something stays.
  }
}

/**
 * Removes the files that the `manifest` in `folder` lists and that are not among the `wanted`.
 * Resolves to those that stay because they were changed since.
 */
export async function removeLeftovers(
  folder: string,
  manifest: string,
  wanted: Files,
  inputs: readonly string[],
): Promise<string[]> {
  const root = realPath(folder);
  const inputAt = await inputFinder(inputs);
  const changed: string[] = [];
  for (const { name, sha256 } of await entriesIn(join(root, manifest))) {
    const path = join(root, name);
    // A manifest may have come from anywhere, with its folder.
    const isExportable = stepsBelow(root, path)?.some(isHidden) === false;
    if (wanted.has(name) || !isExportable || (await inputAt(path))) continue;
    const content = await contentOf(path);
    if (content && digestOf(content) === sha256) await removeWithEmptyFolders(path, root);
    else if (content) changed.push(join(folder, name));
  }
  return changed;
}
