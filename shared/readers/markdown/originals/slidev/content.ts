// Rewrites the tree of a Slidev slide into plain elements with steps.
import { isComponent, isMagicMove, versionsOf } from '../../dialects/slidev-components.js';
import type { Session } from '../../session.js';
import { hasTag, isElement, setAttribute, textOf, type Element, type Node } from '../../tree/element.js';
import { raw } from '../html.js';
import type { Clicks } from './clicks.js';
import { codeBlockHtml, diagramHtml } from './code.js';
import { drawComponent, type Surroundings } from './components.js';
import { isSurelyIcon } from './icons.js';
import { applyClicks, spreadClicks, withConditions } from './steps.js';
import { classesIn } from './uno.js';

export interface Page extends Surroundings {
  readonly session: Session;
  readonly clicks: Clicks;
  /** Whether code has line numbers unless it says otherwise. */
  readonly isNumbered: boolean;
  /** It is given the text of each `style` element. */
  readonly styles: string[];
  /** What the deck's own Vue file makes of a component, if it is static. */
  instanceOf(target: Element): Element | undefined;
}

export const cssOf = ({ attributes }: Element): string =>
  attributes.get('#source')?.replace(/^<[^>]*>|<\/\w+>$/g, '') ?? '';

const isDiagram = (node: Node | undefined): node is Element =>
  hasTag(node, '#embed') && node.attributes.get('lang') === 'mermaid';

/** Slidev makes no paragraph of a line that opens with a component, nor of a diagram. */
function withoutParagraph(node: Node): Node[] {
  const [first] = hasTag(node, 'p') && node.attributes.size === 0 ? node.children : [];
  const isBare = isDiagram(first) || (isElement(first) && isComponent(first) && !isSurelyIcon(first));
  return isBare && isElement(node) ? [...node.children, '\n'] : [node];
}

function markTask({ children: [first], at }: Element): void {
  const [box, mark] = (hasTag(first, 'p') && /^\[([ xX])\] /.exec(textOf(first))) || [];
  if (!box || !isElement(first) || typeof first.children[0] !== 'string') return;
  first.children.splice(
    0,
    1,
    raw(`<input type="checkbox"${mark === ' ' ? '' : ' checked'}> `, at),
    first.children[0].slice(box.length),
  );
}

const PROSE = /^(?:h[1-6]|p|li|t[dh]|strong|em)$/;

/** Slidev curls the apostrophes in Markdown, but not its quotes. */
const curled = (node: Node): Node => (isElement(node) ? node : node.replace(/(?<=\p{L})'(?=\p{L})/gu, '’'));

function drawElement(target: Element, page: Page): Node[] {
  const { tag, at } = target;
  if (tag === 'style') page.styles.push(cssOf(target));
  if (tag === 'style' || tag === '#comment') return [];
  if (isDiagram(target as Node)) return [raw(diagramHtml(target), at)];
  if (tag === '#code') {
    const versions = isMagicMove(target) ? versionsOf(target, page.session) : [target];
    return [raw(codeBlockHtml(target, versions, page.clicks, page.isNumbered), at)];
  }
  if (tag.startsWith('#')) return [target];
  const instance = page.instanceOf(target);
  if (instance) return drawElement(instance, page);
  if (PROSE.test(tag)) target.children = target.children.map(curled);
  if (tag === 'li') markTask(target);
  target.children = target.children.flatMap(withoutParagraph);
  spreadClicks(target);
  target.children = drawContent(target.children, page);
  const classes = classesIn(target.attributes);
  if (classes.length > 0) setAttribute(target, 'class', classes.join(' '));
  applyClicks(target, page.clicks);
  return drawComponent(target, page) ?? [target];
}

export const drawContent = (nodes: readonly Node[], page: Page): Node[] =>
  withConditions(
    nodes.flatMap(withoutParagraph).flatMap((node) => (isElement(node) ? drawElement(node, page) : node)),
    page.clicks,
  );
