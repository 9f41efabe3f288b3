// Warnings about what is valid PerlPoint, but seldom what its author meant.
import { closest, distance } from 'fastest-levenshtein';
import type { Paragraph } from './inline/scopes.js';
import type { Frame, Place } from './input/frame.js';
import { isPrivateEntry } from './paragraphs/docstream.js';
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

/** Says so if `line` continues a paragraph although it looks like the start of one. */
export function adviseOnLine(session: Session, place: Place, line: string): boolean {
  if (isPrivateEntry(session, line)) {
    session.warn(place, 'this entry point needs an empty line before it', EMPTY_LINE_HINT);
    return true;
  }
  const what = PARAGRAPH_STARTS.find(([pattern]) => pattern.test(line))?.[1];
  if (what) session.warn(place, `this is no new ${what}: the line continues the paragraph above`, EMPTY_LINE_HINT);
  return what !== undefined;
}

/** At a line end within a paragraph. One warning a paragraph is enough. */
export function adviseOnNextLine({ session, input }: Parser, paragraph: Paragraph, line: string): void {
  if (paragraph.advised || line === '' || !/^\s*[*#:=~<@$+/]/.test(line)) return;
  const { at, frame } = input.frame.place();
  const place = frame.origin.generatedAt ? { at, frame } : { at: { ...at, line: at.line + 1, column: 1 }, frame };
  paragraph.advised = adviseOnLine(session, place, line);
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
export function adviseOnUnknownTag(session: Session, frame: Frame): void {
  const name = frame.match(LIKE_A_TAG)?.[1];
  if (!name) return;
  const opener = /^END_(TABLE|EMBED)$/.exec(name)?.[1];
  if (opener) return session.warn(frame.place(), `there is no \\${opener} for this \\${name}`);
  const nearest = LONG_NAMES.get(name.toUpperCase()) ?? nearestTag(session, name.toUpperCase());
  const hint = nearest ? `Did you mean \\${nearest}?` : 'Define it as a macro, or write \\\\ for a backslash.';
  session.warn(frame.place(), `there is no tag or macro \\${name}`, hint);
}

/** An entry point that misses `~notes` by little opens a stream that the room sees. */
export function adviseOnStreamName(session: Session, place: Place, name: string): void {
  const [firstWord = ''] = name.toLowerCase().split(/[^\p{L}]/u, 1);
  const sorted = (word: string): string => [...word].sort().join('');
  const isNear = distance(firstWord.slice(0, 10), 'notes') <= 1 || sorted(firstWord) === sorted('notes');
  if (!isNear && !session.isPrivate(firstWord)) return;
  session.warn(place, `the audience sees the docstream "${name}"`, 'For notes, write ~notes on a line of its own.');
}
