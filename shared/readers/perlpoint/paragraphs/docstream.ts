// Entry points of docstreams. A slip of the pen around one must not put notes before the audience.
import { isLeftOut } from '../../../stream/passes/docstreams.js';
import { adviseOnLine, adviseOnStreamName } from '../advice.js';
import type { Frame, Place } from '../input/frame.js';
import { isBlank } from '../input/landmarks.js';
import type { Outcome, Parser } from '../parser.js';
import type { Session } from '../session.js';
import { takeVerbatim } from './verbatim.js';

/** The name in `~notes` or `~notes: text`, if that stream is private. */
function privateName({ isPrivate }: Session, line: string): string | undefined {
  if (line[0] !== '~') return undefined;
  const colon = line.indexOf(':');
  const name = line.slice(1, colon < 0 ? undefined : colon);
  return isPrivate(name.trim()) ? name : undefined;
}

/** Such a line ends any paragraph, with or without an empty line before it. */
export const isPrivateEntry = (session: Session, line: string): boolean => privateName(session, line) !== undefined;

const LONE_INDENTED_ENTRY = /[^\S\n]+(~.*)\n(?=\S|\s*\n\S)/y;

/** Whether a block is nothing but a private entry point that was indented by mistake. */
export function isIndentedEntry({ session, flow }: Parser, frame: Frame): boolean {
  return !flow.inBlock && isPrivateEntry(session, frame.match(LONE_INDENTED_ENTRY)?.[1] ?? '');
}

export function readEntryPoint(parser: Parser, place: Place): Outcome {
  const { session, input } = parser;
  const { frame, at } = place;
  if (frame.peek() !== '~' && frame.eat(/\s+/y)) {
    session.warn(place, 'this entry point is indented', 'Start it at the margin, or show it in a verbatim block.');
  }
  const line = frame.restOfLine();
  const secret = privateName(session, line);
  const name = (secret ?? line.slice(1)).trim();
  if (name === '') return false;
  if (secret === undefined) {
    adviseOnStreamName(session, place, name);
    input.takeLine();
  } else {
    frame.offset += secret.length + 1;
    frame.eat(/:[^\S\n]*/y);
  }
  parser.docstream = name;
  parser.flow.add([{ directive: 'DSTREAM_ENTRYPOINT', phase: 'start', name, at }]);
}

/** The lines of a paragraph as they are written. */
export function takeRawParagraph({ input, session }: Parser, advise = false): string[] {
  const lines = [input.takeLine().trimEnd()];
  for (let line; !isBlank((line = input.line())) && !isPrivateEntry(session, line);) {
    if (advise) advise = !adviseOnLine(session, input.frame.place(), line);
    lines.push(input.takeLine().trim());
  }
  return lines;
}

/** A stream that is left out is not even read: its conditions, assignments and includes have no effect. */
export function isSkipping({ docstream, session, input }: Parser): boolean {
  return docstream !== undefined && isLeftOut(docstream, session.context.options) && !input.frame.match(/[=~]/y);
}

export function skipParagraph(parser: Parser): void {
  const { frame } = parser.input;
  if (frame.match(/\/\//y)) parser.input.takeLine();
  else if (!takeVerbatim(parser, frame.place())) takeRawParagraph(parser);
}
