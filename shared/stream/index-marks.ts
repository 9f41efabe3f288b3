// The terms that \X marks.
import type { StreamTest } from './privacy.js';
import type { Stream } from './stream.js';
import type { TagOptions } from './tokens.js';
import { walkTokens } from './walk-tokens.js';

export interface IndexMark {
  /** A term and its sub-terms. */
  readonly terms: readonly string[];
  readonly chapter: number;
}

/** In the `entry` option, `;` separates entries and `,` levels. Without it, the body is the one term. */
export function entriesOf({ entry }: TagOptions, body: string): string[][] {
  const entries = entry === undefined ? [[body]] : entry.split(';').map((levels) => levels.split(','));
  return entries
    .map((terms) => terms.map((term) => term.replace(/\s+/g, ' ').trim()).filter(Boolean))
    .filter((terms) => terms.length > 0);
}

/** All marks outside private docstreams, in the order of the deck. */
export function indexMarks(stream: Pick<Stream, 'tokens'>, isPrivate: StreamTest): IndexMark[] {
  const marks: IndexMark[] = [];
  const open: { options: TagOptions; body: string }[] = [];
  for (const { token, chapter, docstream, text } of walkTokens(stream)) {
    for (const mark of open) mark.body += text;
    if (token.directive !== 'TAG' || token.name !== 'X' || isPrivate(docstream)) continue;
    const mark = token.phase === 'start' ? void open.push({ options: token.options, body: '' }) : open.pop();
    if (mark) for (const terms of entriesOf(mark.options, mark.body)) marks.push({ terms, chapter });
  }
  return marks;
}
