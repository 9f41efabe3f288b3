// Decides whether a deck opens with a title slide of its own.
import type { Session } from '../session.js';
import { headingLevel, isElement, shows, textOf, type Node } from '../tree/element.js';
import type { Entry } from './outline.js';

const LONGEST_COVER_TEXT = 300;
const CONTENT = new Set(['ul', 'ol', 'table', '#code', 'pre']);

const isContent = (node: Node): boolean => isElement(node) && (CONTENT.has(node.tag) || node.children.some(isContent));

/**
 * Other tools show the first slide first. Only plain Markdown, which names its title in the front matter alone,
 * gets Lectern's title slide.
 */
export function settleCover(first: Entry | undefined, mayAddCover: boolean, { settings }: Session): void {
  if (!first) return;
  const title = settings.get('docTitle');
  if (mayAddCover && title && title.replace(/\s+/g, ' ') !== first.title) return;
  if (!settings.has('slideCover')) settings.set('slideCover', '0');
  if (!title && first.title) settings.set('docTitle', first.title);

  const { slide, heading } = first;
  const isBrief = slide.body.filter(shows).map(textOf).join('').length <= LONGEST_COVER_TEXT;
  const opensTalk = !slide.layout && headingLevel(heading) === 1;
  if (opensTalk && isBrief && slide.columns.length === 0 && !slide.body.some(isContent)) slide.layout = 'title';
}
