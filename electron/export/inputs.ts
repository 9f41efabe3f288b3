// The files that an export is made from. None of them may be written over or removed.
import { stat } from 'node:fs/promises';
import type { Deck } from '../../shared/deck/deck.js';
import { contentsOf, visit } from '../../shared/deck/walk.js';
import { isUrl } from '../../shared/text/paths.js';
import { isTagStart } from '../../shared/stream/tokens.js';
import type { LoadedDeck } from '../load/load.js';
import type { ExportJob } from './job.js';

export const filesReadFor = ({ files }: LoadedDeck, { request, options }: Omit<ExportJob, 'deck'>): string[] =>
  [...files, request.themeFile, options.preambleFile, options.headerFile, options.footerFile].filter(
    (file) => file !== undefined,
  );

/** The images and media that a deck names, in its notes too. */
export function mediaFilesOf(deck: Deck): string[] {
  const names = deck.stream.tokens.flatMap((token) => (isTagStart(token) && token.options.src) || []);
  for (const { chapter } of deck.headings) {
    visit(contentsOf(deck.chapter(chapter)), (content) => {
      if (content.kind === 'embed') names.push(...Object.values(content.sources ?? {}));
    });
  }
  return [...names, deck.settings.logo ?? ''].filter((name) => name !== '' && !isUrl(name));
}

/** The same for all names of one file, whatever links lead to it. */
async function identityOf(path: string): Promise<string | undefined> {
  const status = await stat(path, { bigint: true }).catch(() => undefined);
  return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

/** A function that tells which of the `inputs` a path leads to, if any. */
export async function inputFinder(inputs: readonly string[]): Promise<(path: string) => Promise<string | undefined>> {
  const known = new Map(await Promise.all([...new Set(inputs)].map(async (it) => [await identityOf(it), it] as const)));
  known.delete(undefined);
  return async (path) => known.get(await identityOf(path));
}

/** Rejects if writing one of the `targets` would destroy a folder, or one of the `inputs`. */
export async function checkTargets(targets: readonly string[], inputs: readonly string[]): Promise<void> {
  const inputAt = await inputFinder(inputs);
  for (const target of targets) {
    const input = await inputAt(target);
    if (input) {
      const link = input === target ? '' : `, as ${input}`;
      throw new Error(`${target} is not written, since the deck is made from it${link}; choose another name`);
    }
    if ((await stat(target).catch(() => undefined))?.isDirectory())
      throw new Error(`${target} is a folder; name a file`);
  }
}
