// Paragraphs that show nothing: comments, assignments and conditions.
import { LIMITS } from '../../../limits.js';
import { isTagStart, type Position } from '../../../stream/tokens.js';
import { asTokens, plainText } from '../inline/content.js';
import type { Place } from '../input/frame.js';
import type { Outcome, Parser, Pending } from '../parser.js';
import { VARIABLE_NAME } from '../variables.js';
import { takeRawParagraph } from './docstream.js';
import { open } from './prose.js';

const ASSIGNMENT = new RegExp(String.raw`\$(${VARIABLE_NAME})=`, 'y');

export function readComment({ input, flow }: Parser, { frame, at }: Place): Outcome {
  if (!frame.eat(/\/\//y)) return false;
  const text = asTokens(input.takeLine().trim());
  flow.aside([{ directive: 'COMMENT', phase: 'start', at }, ...text, { directive: 'COMMENT', phase: 'complete' }]);
}

export function assign(parser: Parser, variable: string, value: string, at: Position): void {
  parser.session.variables.set(variable, value);
  parser.output.aside([{ directive: 'VARSET', phase: 'start', variable, value: value.trim(), at }]);
}

export function readAssignment(parser: Parser, place: Place): Outcome {
  const { session } = parser;
  const name = place.frame.eat(ASSIGNMENT)?.[1];
  if (!name) {
    if (place.frame.match(/\$[A-Za-z]\w* +=/y)) {
      session.warn(place, 'this is no assignment, and is shown as text', 'Leave out the space before "=".');
    }
    return false;
  }
  open(parser, {
    type: 'value',
    place,
    finish(tokens) {
      const value = plainText(tokens);
      if (tokens.some(isTagStart)) session.warn(place, 'a variable holds no tags', 'Use a macro for text with tags.');
      if (value.length <= LIMITS.expansionCharacters) return assign(parser, name, value, place.at);
      const limit = LIMITS.expansionCharacters.toLocaleString('en');
      session.error(place, `the value of $${name} is longer than ${limit} characters`);
    },
  });
}

function skipToNextCondition({ input }: Parser): void {
  while (!input.ended && input.frame.peek() !== '?') input.takeLine();
}

/** With active contents off, and after an error in its code, a condition hides nothing. */
export function readCondition(parser: Parser, place: Place): Pending {
  const { perl, variables } = parser.session;
  const code = variables.fill(takeRawParagraph(parser).join(' ').slice(1));
  parser.flow.separate();
  if (code.trim() === '') return;
  return perl?.holds(code, place).then((holds) => {
    if (holds === false) skipToNextCondition(parser);
  });
}
