// Takes marked notes out of a slide's lines before they are parsed, so that no Markdown fault can bring them back.
import { isBlank, matches, type Line } from './lines.js';

export interface NoteMark {
  readonly start: RegExp;
  /** As an author types it. */
  readonly spelled: string;
  /** Whether the note ends with its paragraph or with its slide. */
  readonly extent: 'paragraph' | 'slide';
}

export const REVEAL_NOTES: NoteMark = { start: /^\s{0,3}notes?:[ \t]*/i, spelled: 'Note:', extent: 'slide' };
export const REMARK_NOTES: NoteMark = { start: /^ {0,3}\?\?\?(?!\?)[ \t]*/, spelled: '???', extent: 'slide' };
export const DECKSET_NOTES: NoteMark = { start: /^ {0,3}\^[ \t]*/, spelled: '^', extent: 'paragraph' };

export function separateNotes(
  lines: readonly Line[],
  marks: readonly NoteMark[],
): { body: readonly Line[]; notes: readonly Line[] } {
  if (marks.length === 0) return { body: lines, notes: [] };
  const body: Line[] = [];
  const notes: Line[] = [];
  let extent: NoteMark['extent'] | undefined;
  for (const line of lines) {
    const mark = marks.find(({ start }) => matches(line, start));
    if (mark) {
      if (extent !== 'slide') extent = mark.extent;
      notes.push({ ...line, text: '' }, { ...line, text: line.text.replace(mark.start, '') });
      continue;
    }
    if (extent === 'paragraph' && isBlank(line)) extent = undefined;
    (extent ? notes : body).push(line);
  }
  return { body, notes };
}
