// Notes that are part of the tree: comments, and elements such as reveal.js's `<aside class="notes">`.
import type { Position } from '../../../stream/tokens.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { classesOf, element, shows, type Element } from '../tree/element.js';

/** Comments that speak to a formatter or a linter. */
const FOR_A_TOOL = /^(?:prettier-ignore(?:-start|-end)?$|markdownlint-\w|lint (?:disable|enable|ignore))/;

export const commentText = ({ children: [text] }: Element): string => (typeof text === 'string' ? text : '');

export const isNoteElement = (target: Element): boolean =>
  classesOf(target).some((name) => /^(?:speaker-?)?notes$/.test(name));

/** The text of a comment is Markdown, unless that would leave nothing of it. */
export function addNote(slide: Slide, text: string, at: Position, session: Session): void {
  if (FOR_A_TOOL.test(text.trim())) return;
  const nodes = session.parser.fragment(text, at);
  slide.notes.push(element('div', at, nodes.some(shows) ? nodes : [text]));
}
