// Makes of a deck the talk that a drawn export carries.
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Deck } from '../../../shared/deck/deck.js';
import { makeSlide } from '../../../shared/publish/make-slide.js';
import type { Asset } from '../../../shared/publish/slide.js';
import type { ExportedDeck, ExportedChapter } from '../../../shared/export/exported-deck.js';
import { baseName } from '../../../shared/text/paths.js';
import type { Position } from '../../../shared/stream/tokens.js';
import { isOnNetwork, localPath } from '../../load/media.js';
import { readTheme } from '../../load/theme.js';
import type { ExportJob } from '../job.js';
import { anchorsOf } from './anchors.js';
import { openMedium, type Medium } from './media.js';
import { portable, type Changes } from './portable.js';

export interface ExportedDeckOptions extends Pick<Changes, 'relink'> {
  readonly notes?: boolean;
  readonly allowRaw?: boolean;
  /** Takes a medium into the export, and gives the URL that its page finds it at. It is asked once for each. */
  carry(medium: Medium, src: string): string | Promise<string>;
}

type DeckJob = Pick<ExportJob, 'deck' | 'request' | 'report'>;

export function nameOf({
  deck,
  request: {
    sources: [source],
  },
}: Omit<DeckJob, 'report'>): string {
  const fileName = source?.piped === undefined ? parse(source?.file ?? '').name : '';
  return deck.settings.title ?? (fileName || deck.headings[0]?.title || 'ExportedDeck');
}

/** A slide shows the file's name where an image is missing. The number keeps equal names apart. */
function renamer(): (src: string) => string {
  const names = new Map<string, string>();
  return (src) => {
    const shown = /^data:/i.test(src) ? '' : baseName(src.replace(/[?#].*/s, ''));
    return names.get(src) ?? names.set(src, `${names.size}/${shown}`).get(src) ?? '';
  };
}

/** Nothing for a file that is not there, which the reader has warned of. */
function causeOf(src: string, problem: 'blocked' | 'missing'): string | undefined {
  if (problem === 'blocked') return 'it is on the network, and --allow-remote is not given';
  if (isOnNetwork(src)) return 'no image or medium could be fetched from there';
  return existsSync(localPath(src) ?? '') ? 'it is no image or medium that a browser shows' : undefined;
}

function chapterOf(deck: Deck, number: number, withNotes: boolean, changes: Changes): Omit<ExportedChapter, 'assets'> {
  const { docstreams, heading } = deck.chapter(number);
  const { backgrounds, ...slide } = makeSlide(deck, number, { asset: () => ({ problem: 'missing' }) });
  const notes = docstreams.filter(({ name, blocks }) => withNotes && deck.isPrivate(name) && blocks.length > 0);
  return {
    ...portable({ ...slide, settings: undefined, assets: undefined, notes }, changes),
    key: String(number),
    parent: heading.parent,
    backgrounds: backgrounds.map((background) => ({ ...background, src: changes.rename(background.src) })),
  };
}

export async function exportedDeckOf(job: DeckJob, options: ExportedDeckOptions): Promise<ExportedDeck> {
  const { deck, request, report } = job;
  const { notes = false, allowRaw = false, relink } = options;
  const start: Position = { file: request.sources[0]?.file ?? '', line: 1 };
  if (deck.headings.length === 0) throw new Error(`${start.file} has no slides to export`);
  const theme = await readTheme(request.themeFile);
  if (theme.problem) throw new Error(`${theme.problem.at.file}: ${theme.problem.message}`);

  async function assetOf(src: string, at: Position): Promise<Asset> {
    const medium = await openMedium(src, request.allowNetwork);
    if (typeof medium === 'object') return { url: await options.carry(medium, src) };
    const cause = causeOf(src, medium);
    if (cause) report({ severity: 'warning', message: `${src} is left out: ${cause}`, at });
    return { problem: medium };
  }

  const anchors = anchorsOf(deck, notes);
  const nameFor = renamer();
  const known = new Map<string, Asset>();
  const { logo } = deck.settings;
  const chapters: ExportedChapter[] = [];
  for (const { chapter, at = start } of deck.headings) {
    const sources = new Set(logo ? [logo] : []);
    const rename = (src: string): string => (sources.add(src), nameFor(src));
    const content = chapterOf(deck, chapter, notes, { rename, allowRaw, anchors, relink });
    const assets: Record<string, Asset> = {};
    for (const src of sources) known.set(src, (assets[nameFor(src)] = known.get(src) ?? (await assetOf(src, at))));
    chapters.push({ ...content, assets });
  }
  const settings = { ...deck.settings, logo: logo && nameFor(logo) };
  return { name: nameOf(job), settings, themeCss: theme.css, allowRaw, chapters };
}
