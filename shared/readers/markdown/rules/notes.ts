// Notes that are part of the tree: comments, and elements such as reveal.js's `<aside class="notes">`.
import type { Position } from '../../../stream/tokens.js';
import { holdsNotes, isHidden } from '../../../text/private-html.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { element, isElement, shows, type Element } from '../tree/element.js';

/** Comments that speak to a formatter or a linter. */
const FOR_A_TOOL = /^(?:prettier-ignore(?:-start|-end)?$|markdownlint-\w|lint (?:disable|enable|ignore))/;

export const commentText = ({ children: [text] }: Element): string => (typeof text === 'string' ? text : '');

/** MDX Deck has its notes in a code block of the language `notes`. */
export const isNoteElement = ({ tag, attributes }: Element): boolean =>
  holdsNotes(attributes.get('language') ?? tag, attributes.get('class'));

/** A sound plays unseen, and a step may start out hidden. */
export function isHiddenElement({ tag, attributes, children }: Element): boolean {
  // A Markdown list has only its marker.
  if (attributes.size === (attributes.has('marker') ? 1 : 0) || tag === 'audio' || attributes.has('v-motion'))
    return false;
  if (attributes.has('step') && !attributes.has('hidden')) return false;
  if (attributes.get('v-if') === 'false' || attributes.get('v-show') === 'false') return true;
  return isHidden((name) => attributes.get(name), !children.some(isElement));
}

/** The text of a comment is Markdown, unless that would leave nothing of it. */
export function addNote(slide: Slide, text: string, at: Position, session: Session): void {
  if (FOR_A_TOOL.test(text.trim())) return;
  const nodes = session.parser.fragment(text, at);
  slide.notes.push(element('div', at, nodes.some(shows) ? nodes : [text]));
}
