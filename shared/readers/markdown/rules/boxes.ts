// Parts of a slide that several tools have, made of what Lectern's look can draw.
import { escapeUTF8 } from 'entities/escape';
import type { Position } from '../../../stream/tokens.js';
import type { Session } from '../session.js';
import { embed } from '../tree/code.js';
import { element, type Element, type Node } from '../tree/element.js';
import { NOT_DRAWN_HINT } from './common.js';

const PLACEHOLDER_STYLE = 'padding:1.2em;border:2px dashed #8888;border-radius:0.5em;text-align:center;font-size:0.8em';

/** A calm box in the place of what cannot be drawn, with the diagnostic that says why. */
export function notDrawn(label: string, message: string, at: Position, session: Session): Element {
  session.context.report({ severity: 'warning', message, at, hint: NOT_DRAWN_HINT });
  return element('p', at, [embed('html', `<div style="${PLACEHOLDER_STYLE}">${escapeUTF8(label)}</div>`, at)]);
}

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

export const callout = (title: Node[], content: readonly Node[], at: Position): Element =>
  element('blockquote', at, [element('p', at, [element('strong', at, title)]), ...content]);

export const caption = (text: Node[], at: Position): Element =>
  element('p', at, [element('small', at, text)], new Map(Object.entries({ align: 'center', class: 'caption' })));
