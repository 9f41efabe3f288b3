// Reads `{name=value name="a value"}`.
import { BODY_MARK, type Frame, type Place } from '../input/frame.js';
import { PARAGRAPH_END, STREAM_ENTRY } from '../input/landmarks.js';
import type { Session } from '../session.js';
import { VARIABLE_NAME } from '../variables.js';
import { plainText } from './content.js';

const NAME = new RegExp(String.raw`\s*(${VARIABLE_NAME}(?:-\w+)?)[ \t]*=[ \t]*`, 'y');
const BARE_VALUE = /(?:\$\{\w+\}|[^\s{}"]){1,2000}/y;
const END = /\s*\}/y;
const CLOSING_BRACE = /\}/g;

/** `\"` is a quote within the value, unless it is plainly the end of one such as `"C:\"`. */
const CLOSING_QUOTE = /(?<!\\)"|["”](?=\s*\}|\s+\w+=)/g;

/** Word processors curl quotes, in each language another way. Only one that ends an option closes the value. */
const CURLED_QUOTE = /[“”„‘’‚«»](?!\})/y;
const CLOSING_CURLED_QUOTE = /[“”‘’«»"](?=\s*\}|\s+[\w-]+[ \t]*=)/g;

function readValue(frame: Frame): string | undefined {
  const isCurled = frame.match(CURLED_QUOTE) !== null;
  if (!isCurled && frame.peek() !== '"') return frame.eat(BARE_VALUE)?.[0];
  const end = frame.find(isCurled ? CLOSING_CURLED_QUOTE : CLOSING_QUOTE, frame.offset + 1);
  if (end === Infinity) return undefined;
  const quoted = frame.takeTo(end + 1).slice(1, -1);
  // French sets spaces within its quotes.
  return (isCurled ? quoted.trim() : quoted).replaceAll('\\"', '"').replace(/\n\s*/g, ' ');
}

/**
 * At a `{`, reads the options of the tag or macro `owner`. Damaged ones are skipped up to a `}` on the same line;
 * without one, the result is undefined and the `{` is left unread.
 */
export function readOptions(session: Session, place: Place, owner: string): Map<string, string> | undefined {
  const { frame } = place;
  const start = frame.offset;
  const limit = Math.min(frame.find(PARAGRAPH_END), frame.find(STREAM_ENTRY));
  const body = frame.origin.expansion?.body ?? [];
  const options = new Map<string, string>();
  let sound = ++frame.offset;

  for (let name; (name = frame.eat(NAME)?.[1]); sound = frame.offset) {
    const value = readValue(frame);
    if (value === undefined || frame.offset > limit) break;
    const filled = session.variables.fill(value).replaceAll(BODY_MARK, () => plainText(body));
    options.set(name, filled);
  }
  frame.offset = sound;
  if (frame.eat(END) && frame.offset <= limit) return options;

  const hint = 'Write them as {name=value name="several words"}.';
  session.error(place, `the options of \\${owner} cannot be read`, hint);
  frame.offset = start;
  const brace = frame.find(CLOSING_BRACE);
  if (brace > frame.lineEnd()) return undefined;
  frame.offset = brace + 1;
  return options;
}
