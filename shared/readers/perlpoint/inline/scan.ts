// Reads the inside of a paragraph: runs of plain text in one go, and whatever stops a run.
import { LIMITS } from '../../../limits.js';
import { adviseOnEarlyEntry, adviseOnNextLine } from '../advice.js';
import { BODY_MARK, type Frame } from '../input/frame.js';
import { isBlank } from '../input/landmarks.js';
import { isPrivateEntry } from '../paragraphs/docstream.js';
import type { Parser, Pending } from '../parser.js';
import { VARIABLE_USE } from '../variables.js';
import { readBackslash } from './call.js';
import { plainText } from './content.js';
import { breakIfAlone, closeScope, cutScope, type Scope } from './scopes.js';

const code = (text = '\n'): number => text.charCodeAt(0);
const [BACKSLASH, DOLLAR, NEWLINE, BODY] = ['\\', '$', '\n', BODY_MARK].map((character) => code(character));

function endOfRun({ text, offset }: Frame, scope: Scope): number {
  const own = code(scope.kind === 'table' ? scope.columnSeparator : scope.kind === 'body' ? '>' : scope.divider);
  const row = scope.kind === 'table' ? code(scope.rowSeparator) : own;
  for (let end = offset; end < text.length; end++) {
    const next = text.charCodeAt(end);
    if (next === BACKSLASH || next === NEWLINE || next === own || next === row || next === DOLLAR || next === BODY) {
      return end;
    }
  }
  return text.length;
}

function readVariable(parser: Parser, frame: Frame): void {
  const start = frame.offset;
  const use = frame.eat(VARIABLE_USE);
  if (!use) return parser.content.text(frame.takeTo(start + 1));
  const value = parser.session.variables.use(use[1] ?? use[2] ?? '');
  if (value === undefined) {
    // The name is ordinary text then, and might hold a separator.
    frame.offset = start + 1;
    return parser.content.text('$');
  }
  parser.content.text(value);
  if (use[1]) breakIfAlone(parser, frame, start);
}

function insertBody(parser: Parser, frame: Frame): void {
  const { body = [], bodyDepth = 0 } = frame.origin.expansion ?? {};
  frame.offset++;
  if (parser.scopes.length + bodyDepth <= LIMITS.nesting) return parser.content.append(body);
  parser.session.error(frame.place(), `tags are nested more than ${LIMITS.nesting} deep`);
  parser.content.text(plainText(body));
}

function readLineEnd(parser: Parser, frame: Frame): void {
  const { scope, scopes, input } = parser;
  const next = input.nextLine();
  const inBlock = scopes[0]?.kind === 'paragraph' && scopes[0].type === 'block';
  const breaks = scope.kind === 'paragraph' && frame.breakAt === frame.offset;
  if (breaks || (isBlank(next) && (scope.kind !== 'table' || !scope.goesOn(parser)))) return cutScope(parser);
  if (isPrivateEntry(parser.session, next) && !(inBlock && /^\s/.test(next))) {
    if (scope.kind === 'paragraph' && next[0] === '~') adviseOnEarlyEntry(parser);
    return cutScope(parser);
  }
  adviseOnNextLine(parser, scope, next);

  const table = scopes.findLast((open) => open.kind === 'table');
  if (table?.rowSeparator === '\n') {
    if (scope !== table) return cutScope(parser);
    table.endRow();
    frame.offset++;
  } else if (!table && inBlock) {
    scope.content.text(frame.takeTo(frame.offset + 1));
  } else {
    scope.content.text(' ');
    frame.eat(/\n[^\S\n]*/y);
  }
}

function readStop(parser: Parser, frame: Frame, scope: Scope): Pending {
  if (scope.kind === 'table' && scope.takeSeparator(frame)) return;
  const stop = frame.peek();
  if (stop === '\\') return readBackslash(parser, frame);
  if (stop === '\n') return readLineEnd(parser, frame);
  if (stop === '$') return readVariable(parser, frame);
  if (stop === BODY_MARK) return insertBody(parser, frame);

  frame.offset++;
  if (scope.kind === 'body') closeScope(parser);
  else if (scope.kind === 'table') scope.content.text(stop ?? '');
  else [scope.head, scope.divider] = [scope.content.take(), undefined];
}

/** Reads on until the paragraph ends, or until there is something to wait for. */
export function readInline(parser: Parser): Pending {
  while (parser.scopes.length > 0 && !parser.ready) {
    const { scope } = parser;
    const { frame } = parser.input;
    if (frame.ended) return cutScope(parser);
    const run = frame.takeTo(endOfRun(frame, scope));
    scope.content.text(frame.peek() === '\n' ? run.trimEnd() : run);
    const pending = frame.ended ? undefined : readStop(parser, frame, scope);
    if (pending) return pending;
  }
}
