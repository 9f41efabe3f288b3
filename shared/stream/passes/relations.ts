// `\INDEXRELATIONS` lists those other chapters with this tag that share index entries with its own.
import { indexMarks } from '../../deck/index-entries.js';
import { LIMITS } from '../../limits.js';
import type { ReadContext } from '../reader.js';
import { indexStream } from '../stream.js';
import { isHeadline, isTagStart, type TagOptions, type TagStart, type Token } from '../tokens.js';
import { outlineOf, pathOf, type Chapter } from '../outline.js';
import { withoutTags } from './unwrap.js';

/** The index entries of chapters, to be looked up either way. */
class Entries {
  readonly ofChapter = new Map<Chapter, Set<string>>();
  readonly chaptersWith = new Map<string, Set<Chapter>>();

  add(chapter: Chapter, entry: string): void {
    this.ofChapter.set(chapter, (this.ofChapter.get(chapter) ?? new Set<string>()).add(entry));
    this.chaptersWith.set(entry, (this.chaptersWith.get(entry) ?? new Set<Chapter>()).add(chapter));
  }
}

type Depths = Record<'startpage' | 'full', Entries>;

const inLine = (a: Chapter, b: Chapter): boolean => pathOf(a).includes(b) || pathOf(b).includes(a);

function relatedTo(chapter: Chapter, { readdepth, reldepth, threshold = '1' }: TagOptions, depths: Depths): number[] {
  const at = (depth: string | undefined): Entries => (depth === 'startpage' ? depths.startpage : depths.full);
  const own = at(readdepth).ofChapter.get(chapter) ?? new Set<string>();
  const shared = new Map<Chapter, number>();
  for (const entry of own) {
    for (const other of at(reldepth).chaptersWith.get(entry) ?? []) shared.set(other, (shared.get(other) ?? 0) + 1);
  }
  const needed = threshold.includes('%') ? (parseInt(threshold) * own.size) / 100 : parseInt(threshold);
  return [...shared]
    .filter(([other, count]) => count >= needed && !inLine(chapter, other))
    .sort(([a, inA], [b, inB]) => inB - inA || a.number - b.number)
    .map(([{ number }]) => number);
}

/** Changes `tokens` on the way. The closest chapters come first, and a tag that finds none is taken out. */
export function relateChapters(tokens: Token[], { options, report }: ReadContext): Token[] {
  const chapters = outlineOf(tokens);
  const tags: { offset: number; token: TagStart; chapter: Chapter }[] = [];
  let count = 0;
  tokens.forEach((token, offset) => {
    if (isHeadline(token)) count++;
    const chapter = chapters[count - 1];
    if (chapter && isTagStart(token) && token.name === 'INDEXRELATIONS') tags.push({ offset, token, chapter });
  });

  const surplus = tags.splice(LIMITS.indexRelations);
  const at = surplus[0]?.token.at;
  if (at) report({ severity: 'error', message: `only ${LIMITS.indexRelations} \\INDEXRELATIONS in a deck count`, at });

  const collectors = new Set(tags.map(({ chapter }) => chapter));
  const depths: Depths = { startpage: new Entries(), full: new Entries() };
  for (const { terms, chapter } of indexMarks(indexStream(tokens), options.isPrivate ?? (() => false))) {
    for (const collector of pathOf(chapters[chapter - 1])) {
      if (!collectors.has(collector)) continue;
      depths.full.add(collector, terms.join(', '));
      if (collector.number === chapter) depths.startpage.add(collector, terms.join(', '));
    }
  }

  const unrelated = new Set(surplus.map(({ offset }) => offset));
  for (const { offset, token, chapter } of tags) {
    const related = relatedTo(chapter, token.options, depths);
    if (related.length === 0) unrelated.add(offset);
    else tokens[offset] = { ...token, related };
  }
  return withoutTags(tokens, unrelated);
}
