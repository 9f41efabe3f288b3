// Slidev's built-in components that have a meaning in Lectern's own look: clicks, links and media.
import { NOT_DRAWN_HINT } from '../rules/common.js';
import type { Session } from '../session.js';
import { isHtmlElement } from '../syntax/tags.js';
import { isElement, link, setAttribute, type Element, type Node } from '../tree/element.js';
import { inClickOrder, markClicks } from './slidev-clicks.js';

const WRAPPER = /^(?:v-(?:clicks?|click-gap|after|drag|switch)|transform|autofittext|renderwhen)$/;
/** What turns a code block into an editor, or has the compiler annotate it. */
const RUNNER = /(?<=\{)monaco\b|(?<=\s)twoslash\b/;

export const isComponent = ({ tag }: Element): boolean => !tag.startsWith('#') && !isHtmlElement(tag);

export const isMagicMove = ({ tag, attributes }: Element): boolean =>
  tag === '#code' && (attributes.get('info')?.includes('magic-move') ?? false);

/** The code blocks within a magic move. */
export const versionsOf = ({ children: [code], at }: Element, { parser }: Session): Element[] =>
  parser
    .fragment(`\n${String(code)}`, at)
    .filter(isElement)
    .filter(({ tag }) => tag === '#code');

export const linkOf = ({ attributes }: Element): string => {
  const to = attributes.get('to') ?? '';
  return /^https?:/.test(to) ? to : `#${to}`;
};

/** No step of this look replaces anything, and all versions would fill page after page. */
function lastVersion(target: Element, session: Session): Node[] {
  const versions = versionsOf(target, session);
  if (versions.length > 1)
    session.warnOfLook(
      'only the last version of a magic move is shown',
      target.at,
      'Use --look original to step through them.',
    );
  return versions.slice(-1);
}

export function slidevComponent(target: Element, session: Session): Node[] | undefined {
  const { tag, attributes, at } = target;
  target.children = inClickOrder(target.children);
  if (attributes.size > 0 || tag.length > 5) markClicks(target);
  const runner = tag === '#code' ? RUNNER.exec(attributes.get('info') ?? '')?.[0] : undefined;
  if (runner) session.warn(`code that is marked "${runner}" is shown as plain code`, at, NOT_DRAWN_HINT);
  if (attributes.has('v-motion')) session.warn('what v-motion moves is shown at rest', at, NOT_DRAWN_HINT);
  if (isMagicMove(target)) return lastVersion(target, session);
  if (!isComponent(target)) return undefined;
  if (tag === 'tweet') session.warn('a post on X is not fetched, so its address is shown', at, NOT_DRAWN_HINT);
  if (tag === 'tweet') return [link(`https://x.com/i/status/${attributes.get('id') ?? ''}`, at)];
  if (tag === 'youtube') return [link(`https://youtu.be/${attributes.get('id') ?? ''}`, at)];
  if (tag === 'toc') target.tag = '#contents';
  else if (tag === 'slidevvideo') target.tag = 'video';
  else if (tag === 'v-link') {
    target.tag = 'a';
    setAttribute(target, 'href', linkOf(target));
    if (target.children.length === 0) target.children = [attributes.get('title') ?? ''];
  }
  // The engine knows more components, and reports the rest itself.
  else if (session.isOriginal || WRAPPER.test(tag)) target.tag = 'span';
  return undefined;
}
