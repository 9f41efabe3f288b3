// Entry points of docstreams. A slip of the pen around one must not put notes before the audience.
import { isLeftOut } from '../../../stream/passes/docstreams.js';
import { adviseOnLine } from '../advice.js';
import type { Frame, Place } from '../input/frame.js';
import { isBlank } from '../input/landmarks.js';
import type { Outcome, Parser } from '../parser.js';
import type { Session } from '../session.js';
import { takeVerbatim } from './verbatim.js';

/** East Asian keyboards have tildes and colons of their own. */
const ENTRY = /^(\s*[~～〜˜∼])([^:：]*)(?:[:：]\s*)?/;

/** The name in a line that is meant as `~name` or `~name: text`, or may be. */
export const entryName = (line: string): string | undefined => ENTRY.exec(line)?.[2]?.trim();

/** Such a line ends a paragraph, with or without an empty line before it. */
export function isPrivateEntry({ isPrivate }: Session, line: string): boolean {
  const name = entryName(line);
  return name !== undefined && isPrivate(name);
}

const BEFORE_MARGIN_TEXT = /.*\n(?:\s*\n)?[^\s=]/y;

/** Whether a paragraph starts the notes, though not with `~`. Amid the lines of a block, that is rather an example. */
export function isMistypedEntry({ session, flow }: Parser, frame: Frame): boolean {
  const line = frame.restOfLine();
  if (!isPrivateEntry(session, line)) return false;
  return !flow.inBlock || !/^\s/.test(line) || frame.match(BEFORE_MARGIN_TEXT) !== null;
}

export function readEntryPoint(parser: Parser, place: Place): Outcome {
  const { session, input } = parser;
  const { frame, at } = place;
  const line = frame.restOfLine();
  const [marker = '', sign = '', written = ''] = ENTRY.exec(line) ?? [];
  const isPrivate = session.isPrivate(written.trim());
  const name = (isPrivate ? written : line.slice(1)).trim();
  if (name === '') return false;
  if (sign !== '~') {
    const fault = sign.endsWith('~') ? 'is indented' : 'has another kind of tilde';
    const hint = `For notes, write ~${name} at the margin. To show the text, put a backslash before the tilde.`;
    session.warn(place, `this entry point ${fault}; what follows is taken for notes`, hint);
  }
  if (isPrivate) frame.offset += marker.length;
  else input.takeLine();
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
