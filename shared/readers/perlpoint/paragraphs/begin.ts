// The first characters of a paragraph tell its kind.
import { adviseOnShownEntry } from '../advice.js';
import type { Place } from '../input/frame.js';
import { isBlank } from '../input/landmarks.js';
import { defineMacro } from '../insertions/macros.js';
import type { Outcome, Parser, Pending } from '../parser.js';
import { readAssignment, readComment, readCondition } from './control.js';
import { isMistypedEntry, isSkipping, readEntryPoint, skipParagraph } from './docstream.js';
import { applyFilter, continuesFiltered, readFilterCalls } from './filter.js';
import { openBullet, openDefinition, openNumbered, readShift } from './lists.js';
import { openBlock, openDottedText, openHeadline, openTable, openText, readDash } from './prose.js';
import { readVerbatim } from './verbatim.js';

/** Reads a paragraph of one kind, or opens it. */
type ParagraphRule = (parser: Parser, place: Place) => Outcome;

const RULES: ReadonlyMap<string, ParagraphRule> = new Map(
  Object.entries<ParagraphRule>({
    '=': openHeadline,
    '.': openDottedText,
    '*': openBullet,
    '#': openNumbered,
    ':': openDefinition,
    '>': readShift,
    '<': (parser, place) => (place.frame.match(/<</y) ? readVerbatim : readShift)(parser, place),
    '@': openTable,
    '-': readDash,
    '~': readEntryPoint,
    '/': readComment,
    '?': readCondition,
    $: readAssignment,
    '+': defineMacro,
    '|': (parser, place) => readFilterCalls(parser, place) && openParagraph(parser),
  }),
);

function ruleFor(parser: Parser, place: Place): ParagraphRule {
  const { frame } = place;
  const first = frame.peek() ?? '';
  const rule = RULES.get(first);
  if (rule) return rule;
  if (isMistypedEntry(parser, frame)) return readEntryPoint;
  adviseOnShownEntry(parser, place, frame.restOfLine());
  return isBlank(first) ? openBlock : openText;
}

function openParagraph(parser: Parser): Pending {
  const place = parser.input.frame.place();
  parser.session.at = place.at;
  const pending = ruleFor(parser, place)(parser, place);
  return pending === false ? openText(parser, place) : pending;
}

export function beginParagraph(parser: Parser): Pending {
  const { input } = parser;
  input.skipBlankLines();
  if (parser.filter && !continuesFiltered(parser)) return applyFilter(parser);
  if (input.ended) return;
  return isSkipping(parser) ? skipParagraph(parser) : openParagraph(parser);
}
