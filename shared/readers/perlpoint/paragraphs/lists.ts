// List points, and the shifts between list levels.
import { asTokens, trim } from '../inline/content.js';
import type { Place } from '../input/frame.js';
import type { Outcome, Parser } from '../parser.js';
import { addText, limitedLevel, open } from './prose.js';

export function openBullet(parser: Parser, place: Place): void {
  place.frame.offset++;
  open(parser, { type: 'point', place, finish: (tokens) => parser.flow.bullet(place.at, trim(tokens)) });
}

/** `##` resumes the last list of its level. */
export function openNumbered(parser: Parser, place: Place): void {
  const resumes = place.frame.eat(/##?/y)?.[0] === '##';
  open(parser, { type: 'point', place, finish: (tokens) => parser.flow.numbered(place.at, trim(tokens), resumes) });
}

export function openDefinition(parser: Parser, place: Place): void {
  place.frame.offset++;
  open(parser, {
    type: 'point',
    place,
    divider: ':',
    finish(tokens, term) {
      if (term) return parser.flow.definition(place.at, trim(term), trim(tokens));
      const hint = 'Write ":term: text", or start a text with ".:".';
      parser.session.warn(place, 'this definition has no second colon, and is shown as text', hint);
      addText(parser, place, [...asTokens(':'), ...tokens]);
    },
  });
}

export function readShift(parser: Parser, place: Place): Outcome {
  const [, sign, count] = place.frame.eat(/([<>])(\d*)[^\S\n]*(?=\n|$)/y) ?? [];
  if (!sign) return false;
  if (!parser.flow.inList) return parser.session.warn(place, 'a level shift has no effect outside a list');
  const levels = limitedLevel(parser, place, Number(count || 1));
  parser.flow.shift({ directive: sign === '>' ? 'LIST_RSHIFT' : 'LIST_LSHIFT', phase: 'start', levels, at: place.at });
}
