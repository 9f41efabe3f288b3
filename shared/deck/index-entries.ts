// The index that a deck's marks make.
import type { IndexMark } from '../stream/index-marks.js';
import type { Heading } from '../stream/outline.js';
import type { Index, IndexEntry } from './content.js';

export const alphabetically = (a: string, b: string): number => a.localeCompare(b, 'en');

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  }
  return [...groups].sort(([a], [b]) => alphabetically(a, b));
}

const MAX_LEVELS = 6;

function entriesAt(level: number, marks: readonly IndexMark[], headings: readonly Heading[]): IndexEntry[] {
  const last = level + 1 === MAX_LEVELS;
  return groupBy(marks, ({ terms }) => terms[level]).map(([term, below]) => {
    const own = below.filter(({ terms }) => last || terms.length === level + 1);
    return {
      term,
      chapters: [...new Set(own.map(({ chapter }) => chapter))].map((chapter) => ({
        chapter,
        title: headings[chapter - 1]?.short || String(chapter),
      })),
      subentries: last ? [] : entriesAt(level + 1, below, headings),
    };
  });
}

/** `Über` stands under U, and whatever starts with no letter under #. */
const initial = (term: string): string => /^\p{L}/u.exec(term.normalize('NFD'))?.[0].toUpperCase() ?? '#';

export function indexOf(marks: readonly IndexMark[], headings: readonly Heading[]): Index {
  const groups = groupBy(entriesAt(0, marks, headings), ({ term }) => initial(term));
  return { kind: 'index', groups: groups.map(([letter, entries]) => ({ letter, entries })) };
}
