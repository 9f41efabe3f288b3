// The terms that \X marks, and the index that they make.
import type { Stream } from '../stream/stream.js';
import { isHeadline, type TagOptions } from '../stream/tokens.js';
import type { Heading, Index, IndexEntry } from './content.js';
import { decodeEntity } from '../text/entity.js';
import type { StreamTest } from '../stream/privacy.js';

export interface IndexMark {
  /** A term and its sub-terms. */
  readonly terms: readonly string[];
  readonly chapter: number;
}

export const alphabetically = (a: string, b: string): number => a.localeCompare(b, 'en');

/** In the `entry` option, `;` separates entries and `,` levels. Without it, the body is the one term. */
export function entriesOf({ entry }: TagOptions, body: string): string[][] {
  const entries = entry === undefined ? [[body]] : entry.split(';').map((levels) => levels.split(','));
  return entries
    .map((terms) => terms.map((term) => term.replace(/\s+/g, ' ').trim()).filter(Boolean))
    .filter((terms) => terms.length > 0);
}

/** All marks outside private streams, in the order of the deck. */
export function indexMarks({ tokens }: Stream, isPrivate: StreamTest): IndexMark[] {
  const marks: IndexMark[] = [];
  const open: { options: TagOptions; body: string }[] = [];
  let chapter = 0;
  let inPrivate = false;
  let inEntity = false;
  for (const token of tokens) {
    if (isHeadline(token)) [chapter, inPrivate] = [chapter + 1, false];
    else if (token.directive === 'DSTREAM_ENTRYPOINT') inPrivate = isPrivate(token.name);
    else if (token.directive === 'SIMPLE') {
      for (const mark of open) mark.body += inEntity ? decodeEntity(token.text) : token.text;
    } else if (token.directive !== 'TAG' || inPrivate) continue;
    else if (token.name === 'E') inEntity = token.phase === 'start';
    else if (token.name === 'X' && token.phase === 'start') open.push({ options: token.options, body: '' });
    else if (token.name === 'X') {
      const mark = open.pop();
      if (mark) for (const terms of entriesOf(mark.options, mark.body)) marks.push({ terms, chapter });
    }
  }
  return marks;
}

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
