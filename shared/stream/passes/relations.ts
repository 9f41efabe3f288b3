// `\INDEXRELATIONS` lists those other chapters with this tag that share index entries with its own.
import { LIMITS } from '../../limits.js';
import { indexMarks } from '../index-marks.js';
import { outlineOf, pathTo } from '../outline.js';
import type { ReadContext } from '../reader.js';
import { indexStream } from '../stream.js';
import { isTagStart, type TagOptions, type TagStart, type Token } from '../tokens.js';
import { walkTokens } from '../walk-tokens.js';
import { withoutTags } from './unwrap.js';

/** The index entries of chapters, to be looked up either way. */
class Entries {
  readonly ofChapter = new Map<number, Set<string>>();
  readonly chaptersWith = new Map<string, Set<number>>();

  add(chapter: number, entry: string): void {
    this.ofChapter.set(chapter, (this.ofChapter.get(chapter) ?? new Set<string>()).add(entry));
    this.chaptersWith.set(entry, (this.chaptersWith.get(entry) ?? new Set<number>()).add(chapter));
  }
}

type Depths = Record<'startpage' | 'full', Entries>;

function relatedTo(chapter: number, { readdepth, reldepth, threshold = '1' }: TagOptions, depths: Depths): number[] {
  const at = (depth: string | undefined): Entries => (depth === 'startpage' ? depths.startpage : depths.full);
  const own = at(readdepth).ofChapter.get(chapter) ?? new Set<string>();
  const shared = new Map<number, number>();
  for (const entry of own) {
    for (const other of at(reldepth).chaptersWith.get(entry) ?? []) shared.set(other, (shared.get(other) ?? 0) + 1);
  }
  const needed = threshold.includes('%') ? (parseInt(threshold) * own.size) / 100 : parseInt(threshold);
  return [...shared]
    .filter(([, count]) => count >= needed)
    .sort(([a, inA], [b, inB]) => inB - inA || a - b)
    .map(([other]) => other);
}

/** Changes `tokens` on the way. The closest chapters come first, and a tag that finds none is taken out. */
export function relateChapters(tokens: Token[], { options, report }: ReadContext): Token[] {
  const outline = outlineOf(indexStream(tokens));
  const lineOf = (chapter: number): number[] => pathTo(outline, chapter).map((heading) => heading.chapter);
  const tags: { offset: number; token: TagStart; chapter: number }[] = [];
  for (const { token, offset, chapter } of walkTokens({ tokens })) {
    if (chapter > 0 && isTagStart(token) && token.name === 'INDEXRELATIONS') tags.push({ offset, token, chapter });
  }

  const surplus = tags.splice(LIMITS.indexRelations);
  const at = surplus[0]?.token.at;
  if (at) report({ severity: 'error', message: `only ${LIMITS.indexRelations} \\INDEXRELATIONS in a deck count`, at });

  const collectors = new Set(tags.map(({ chapter }) => chapter));
  const depths: Depths = { startpage: new Entries(), full: new Entries() };
  for (const { terms, chapter } of indexMarks({ tokens }, options.isPrivate ?? (() => false))) {
    for (const collector of lineOf(chapter)) {
      if (!collectors.has(collector)) continue;
      depths.full.add(collector, terms.join(', '));
      if (collector === chapter) depths.startpage.add(collector, terms.join(', '));
    }
  }

  const unrelated = new Set(surplus.map(({ offset }) => offset));
  for (const { offset, token, chapter } of tags) {
    const isApart = (other: number): boolean => !lineOf(chapter).includes(other) && !lineOf(other).includes(chapter);
    const related = relatedTo(chapter, token.options, depths).filter(isApart);
    if (related.length === 0) unrelated.add(offset);
    else tokens[offset] = { ...token, related };
  }
  return withoutTags(tokens, unrelated);
}
