// Cuts a reveal.js deck into slides. `----` and `--` go down a level, and a deck may name other separators.
import { ALL_LEVELS, cutAt, cutAtHeadings, isSlideRule, withoutEmptyStart, type Cut } from '../source/cut.js';
import { isBlank, type Line } from '../source/lines.js';
import type { Properties } from '../source/properties.js';

const HORIZONTAL = /^(?:---|<!-- *s *-->)\s*$/;
const VERTICAL = /^(?:--|----|<!-- *v *-->)\s*$/;

/** A separator is given as a regular expression, which a deck is not trusted to run. What counts is its literal text. */
export const literalOf = (pattern: string): string =>
  pattern
    .replace(/\\[nrs][*+?]?|\r?\n|^\^|\$$|\\(\W)/g, (_, escaped?: string) => escaped ?? '')
    .replace(/^\^|\$$/g, '')
    .trim();

function separatorTest(pattern: string | undefined, usual: RegExp): (line: Line) => boolean {
  const literal = pattern && literalOf(pattern);
  return ({ text }) => (literal ? text.trim() === literal : usual.test(text));
}

/** Where slides are set apart by blank lines alone, as `^\n\n\n` asks. */
function atBlankLines(lines: readonly Line[], count: number): Cut[] {
  let blanks = 0;
  const cuts = cutAt(lines, (line, before) => {
    blanks = isBlank(line) ? (before && isBlank(before) ? blanks + 1 : 1) : 0;
    return blanks === count;
  });
  return cuts.filter((cut) => !cut.lines.every(isBlank));
}

function cutsOf(lines: readonly Line[], options: Properties, isVertical: (line: Line) => boolean): readonly Cut[] {
  const pattern = options.get('separator');
  const blanks = pattern && !literalOf(pattern) ? (pattern.match(/\\n/g)?.length ?? 0) : 0;
  if (blanks > 1) return atBlankLines(lines, blanks);
  const isHorizontal = separatorTest(pattern, HORIZONTAL);
  const cuts = cutAt(lines, (line) => isHorizontal(line) || isVertical(line));
  if (cuts.length > 1) return withoutEmptyStart(cuts);
  const atRules = cutAt(lines, isSlideRule);
  return atRules.length > 1 ? withoutEmptyStart(atRules) : cutAtHeadings({ lines: [...lines] }, ALL_LEVELS);
}

export function slideCuts(lines: readonly Line[], options: Properties): { cut: Cut; isBelow: boolean }[] {
  const isVertical = separatorTest(options.get('verticalSeparator'), VERTICAL);
  return cutsOf(lines, options, isVertical).map((cut, i) => ({
    cut,
    isBelow: i > 0 && cut.separator !== undefined && isVertical(cut.separator),
  }));
}
