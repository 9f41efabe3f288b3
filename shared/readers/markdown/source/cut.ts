// Cuts lines into slides, for the dialects whose separators count wherever they stand.
import { isBlank, matches, type Line } from './lines.js';

export interface Cut {
  /** The line that this part follows. */
  readonly separator?: Line;
  readonly lines: Line[];
}

/** The line that a slide is found by. */
export const firstLineOf = ({ separator, lines }: Cut): number =>
  (lines.find((line) => !isBlank(line)) ?? separator)?.number ?? 1;

export const DASHES = /^---\s*$/;
export const RULE = /^ {0,3}([-*_])[ \t]*(?:\1[ \t]*){2,}$/;

export function cutAt(lines: readonly Line[], separates: (line: Line, before?: Line) => boolean): Cut[] {
  const cuts: Cut[] = [{ lines: [] }];
  lines.forEach((line, i) => {
    if (!line.code && separates(line, lines[i - 1])) cuts.push({ separator: line, lines: [] });
    else cuts.at(-1)?.lines.push(line);
  });
  return cuts;
}

/** A separator at the top of a file only says that the first slide begins. */
export const withoutEmptyStart = (cuts: readonly Cut[]): readonly Cut[] =>
  cuts.length > 1 && cuts[0]?.lines.every(isBlank) ? cuts.slice(1) : cuts;

/** Three dashes always separate. Any other rule does unless it underlines a heading. */
export const isSlideRule = (line: Line, before?: Line): boolean =>
  matches(line, DASHES) || (matches(line, RULE) && (!before || isBlank(before)));

/** Cuts further, before each heading of these levels that has something above it. */
export function cutAtHeadings({ separator, lines }: Cut, levels: readonly number[]): Cut[] {
  const cuts: Cut[] = [{ separator, lines: [] }];
  let filled = false;
  for (const line of lines) {
    const level = line.code ? 0 : (/^#{1,6}(?=\s)/.exec(line.text)?.[0].length ?? 0);
    if (filled && levels.includes(level)) cuts.push({ lines: [] });
    cuts.at(-1)?.lines.push(line);
    filled ||= !isBlank(line);
  }
  return cuts;
}

export const ALL_LEVELS = [1, 2, 3, 4, 5, 6];
