// Warnings about what is valid PerlPoint, but seldom what its author meant.
import { closest, distance } from 'fastest-levenshtein';
import { suggestsNotes } from '../../stream/privacy.js';
import type { Scope } from './inline/scopes.js';
import type { Frame, Place } from './input/frame.js';
import { entryName } from './paragraphs/docstream.js';
import type { Parser } from './parser.js';
import type { Session } from './session.js';
import { TAGS } from './tags.js';

const EMPTY_LINE_HINT = 'Put an empty line before it.';

/** Lines that would begin a paragraph if an empty line stood before them. */
const PARAGRAPH_STARTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*(?:\*|##?) /, 'list point'],
  [/^:[^:\s][^:]*: /, 'definition'],
  [/^=+ ?\p{L}/u, 'headline'],
  [/^~\p{L}/u, 'entry point'],
  [/^<<\w+\s*$/, 'verbatim block'],
  [/^@\W\s*$/, 'table'],
  [/^\$\w+=/, 'assignment'],
  [/^\+[A-Z_\d]+[:{]/, 'macro'],
  [/^\/\/ /, 'comment'],
];

const BLOCK_WITH_HEADLINE = /\n[ \t]+=+\p{L}.*(?:\n(?:[ \t].*)?)*$/u;

/** A block that has shown a headline is an example of PerlPoint itself. */
const isInExample = ({ text, offset }: Frame): boolean =>
  BLOCK_WITH_HEADLINE.test(text.slice(Math.max(offset - 2000, 0), offset));

/** Says so if a line that is shown as text or code looks like the start of notes. */
export function adviseOnShownEntry(parser: Parser, place: Place, line: string): boolean {
  const { session } = parser;
  const name = entryName(line);
  if (name === undefined || parser.inNotes || !(session.isPrivate(name) || suggestsNotes(name))) return false;
  if (/^\s/.test(line) && isInExample(place.frame)) return false;
  const hint = 'For notes, write ~notes at the margin. To keep this as text, put a backslash before the tilde.';
  session.warnOfNotes(place, 'this line starts no notes, so the audience sees it and what follows', hint);
  return true;
}

/** Says so if `line` continues a paragraph although it looks like the start of one. */
export function adviseOnLine(session: Session, place: Place, line: string): boolean {
  const what = PARAGRAPH_STARTS.find(([pattern]) => pattern.test(line))?.[1];
  if (what) session.warn(place, `this is no new ${what}: the line continues the paragraph above`, EMPTY_LINE_HINT);
  return what !== undefined;
}

/** At a line end. */
function placeOfNextLine({ input }: Parser): Place {
  const { at, frame } = input.frame.place();
  return { at: frame.origin.generatedAt ? at : { ...at, line: at.line + 1, column: 1 }, frame };
}

/** At a line end that ends a paragraph only because the notes begin on the next line. */
export function adviseOnEarlyEntry(parser: Parser): void {
  parser.session.warn(placeOfNextLine(parser), 'this entry point needs an empty line before it', EMPTY_LINE_HINT);
}

/** At a line end within a paragraph. Unless notes are at stake, one warning a paragraph is enough. */
export function adviseOnNextLine(parser: Parser, scope: Scope, line: string): void {
  if (!/^\s*[*#:=~～〜˜∼<@$+/]/.test(line)) return;
  const place = placeOfNextLine(parser);
  if (adviseOnShownEntry(parser, place, line) || scope.kind !== 'paragraph' || scope.type === 'block') return;
  scope.advised ||= adviseOnLine(parser.session, place, line);
}

/** Names that are longer, or macros past so many, are not worth comparing. */
const MAX_COMPARED = 200;

function nearestTag({ macros }: Session, name: string): string | undefined {
  const nearest = closest(name, [...TAGS.keys(), ...(macros.size > MAX_COMPARED ? [] : macros.keys())]);
  return distance(name, nearest) <= Math.min(name.length / 2, 2) ? nearest : undefined;
}

const LIKE_A_TAG = /\\([A-Za-z]\w{0,40}(?=[<{])|[A-Z][A-Z_\d]{1,40}\b)/y;

const LONG_NAMES = new Map(
  Object.entries({ BOLD: 'B', ITALIC: 'I', CODE: 'C', FONT: 'F', LINK: 'L', IMG: 'IMAGE', UNDERLINE: 'U' }),
);

/** At a backslash that starts no tag and no macro. */
export function adviseOnUnknownTag({ session, inNotes }: Parser, frame: Frame): void {
  const name = frame.match(LIKE_A_TAG)?.[1];
  if (!name) return;
  const opener = /^END_(TABLE|EMBED)$/.exec(name)?.[1];
  if (opener) return session.warn(frame.place(), `there is no \\${opener} for this \\${name}`);
  const message = `there is no tag or macro \\${name}`;
  if (!inNotes && suggestsNotes(name)) {
    return session.warnOfNotes(frame.place(), message, 'For notes, write ~notes on a line of its own.');
  }
  const nearest = LONG_NAMES.get(name.toUpperCase()) ?? nearestTag(session, name.toUpperCase());
  const hint = nearest ? `Did you mean \\${nearest}?` : 'Define it as a macro, or write \\\\ for a backslash.';
  session.warn(frame.place(), message, hint);
}
