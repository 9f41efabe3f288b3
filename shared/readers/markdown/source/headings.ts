// Headings that are underlined with `===` or `---`, for the dialects that cut a deck at them.
import { isBlank, matches, type Line } from './lines.js';

/** A line that is a block of its own, so that a paragraph may start below it. */
const WHOLE_BLOCK = /^\s*(?:<!--.*-->\s*$|:::|#{1,6}\s|[-=*]{3,}\s*$)/s;
const OTHER_BLOCK = /^(?: {4}|\t|\s*(?:[-+*]\s|[>|]|!\[|<\/|\. \. \.))/;

/** The level of the heading that this line is, by the line below it, or else 0. */
export function underlinedLevel(lines: readonly Line[], index: number): number {
  const [above, line, below] = [lines[index - 1], lines[index], lines[index + 1]];
  if (!line || !below || !matches(below, /^ {0,3}(?:=+|-{2,})\s*$/)) return 0;
  if (line.code || isBlank(line) || matches(line, WHOLE_BLOCK) || matches(line, OTHER_BLOCK)) return 0;
  if (above && !above.code && !isBlank(above) && !matches(above, WHOLE_BLOCK)) return 0;
  return below.text.includes('=') ? 1 : 2;
}
