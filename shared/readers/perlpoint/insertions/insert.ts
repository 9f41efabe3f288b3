// Puts text before the rest of the input, within the limits.
import { LIMITS } from '../../../limits.js';
import { COSTS } from '../costs.js';
import { BODY_MARK, Frame, type Origin, type Place } from '../input/frame.js';
import { isBlank } from '../input/landmarks.js';
import { isPrivateEntry } from '../paragraphs/docstream.js';
import type { Parser } from '../parser.js';

const cleaned = (text: string): string => text.replaceAll(BODY_MARK, '').replace(/\r\n?/g, '\n');

/** Each line of a file ends in a line end, and white space before that does not count. */
export function asFileText(source: string): string {
  const text = cleaned(source.endsWith('\n') ? source : `${source}\n`);
  if (!/[^\S\n]\n/.test(text)) return text;
  const lines = text.split('\n');
  return lines.map((line) => line.trimEnd()).join('\n');
}

/** Drops what is left of the frames that led to `place`, as long as they pass the test. */
export function abandonWhile({ frame }: Place, test: (origin: Origin) => unknown): void {
  for (const link of frame.lineage()) {
    if (!test(link.origin)) return;
    link.abandon();
  }
}

export function pushFrame({ input, session }: Parser, place: Place, text: string, origin: Partial<Origin>): void {
  const parent = place.frame;
  if (parent.depth >= LIMITS.nesting) {
    const hint = 'Look for one that leads back to itself.';
    session.error(place, `macros, includes and Perl are nested more than ${LIMITS.nesting} deep`, hint);
    origin.onEnd?.();
    return abandonWhile(place, ({ generatedAt }) => generatedAt);
  }
  const { file, headlineBase } = parent.origin;
  input.push(new Frame(text, { file, headlineBase, parent, ...origin }));
}

/** Inserts text that may hold whole paragraphs. */
export function insertSource(parser: Parser, place: Place, text: string, origin: Partial<Origin>): void {
  const { session, scopes } = parser;
  session.spend(text.length + (origin.isFile || place.frame.origin.generatedAt ? COSTS.insertion : 0));
  // The text starts in the middle of a line, where neither a file's empty first line nor an entry point would count.
  const [firstLine = ''] = text.split('\n', 1);
  const breaks = scopes.length > 0 && ((origin.isFile && isBlank(firstLine)) || isPrivateEntry(session, firstLine));
  if (breaks) pushFrame(parser, place, `\n\n${cleaned(text)}`, { ...origin, firstLine: -1 });
  else pushFrame(parser, place, cleaned(text), origin);
}

/** Inserts text that stands in no file. `maker` names what made it. */
export function insertGenerated(parser: Parser, place: Place, maker: string, text: string): void {
  insertSource(parser, place, text, { generatedAt: place.at, step: { what: `the text from ${maker}`, at: place.at } });
}
