// Slidev's built-in components and directives that have a meaning on any slide: clicks, links and media.
import type { Session } from '../session.js';
import {
  element,
  isBlock,
  isElement,
  link,
  setAttribute,
  shows,
  visit,
  type Element,
  type Node,
} from '../tree/element.js';

/** Each child appears with a click of its own, and so does each point of a list and each row of a table. */
function clickThrough(parent: Element): void {
  const isDeep = parent.attributes.has('depth') || parent.attributes.has(':depth');
  const isList = ({ tag }: Element): boolean => tag === 'ul' || tag === 'ol';
  for (const child of isList(parent) ? [parent] : parent.children.filter(isElement).filter(shows)) {
    if (isList(child)) setAttribute(child, 'incremental');
    else if (child.tag !== 'table') setAttribute(child, 'step');
    visit([child], (inner) => {
      if (isDeep && isList(inner)) setAttribute(inner, 'incremental');
      if (child.tag !== 'table' || inner.tag !== 'tbody') return;
      for (const row of inner.children.filter(isElement)) setAttribute(row, 'step');
    });
  }
}

const stepOf = (node: Node): string | undefined => (isElement(node) ? node.attributes.get('step') : undefined);

function asOneStep(group: Node[]): Node[] {
  const stepped = group.filter(isElement).filter(({ attributes }) => attributes.has('step'));
  const [first, second] = stepped;
  if (!first || !second) return group;
  for (const each of stepped) each.attributes = new Map([...each.attributes].filter(([key]) => key !== 'step'));
  return [element(group.some(isBlock) ? 'div' : 'span', first.at, group, new Map([['step', '']]))];
}

/** What is marked `v-after` appears with the click right before it. */
export function withClicksJoined(nodes: Node[]): Node[] {
  if (!nodes.some((node) => stepOf(node) === 'after')) return nodes;
  const groups: Node[][] = [[]];
  for (const node of nodes) {
    if (stepOf(node) === 'after' || (stepOf(node) === undefined && !shows(node))) groups.at(-1)?.push(node);
    else groups.push(...(stepOf(node) === undefined ? [[node], []] : [[node]]));
  }
  return groups.flatMap(asOneStep);
}

/** The versions of a magic move, one below the other. */
function magicMove({ children: [code], at }: Element, session: Session): Node[] {
  const versions = session.parser
    .fragment(`\n${String(code)}`, at)
    .filter(isElement)
    .filter(({ tag }) => tag === '#code');
  for (const version of versions.slice(1)) setAttribute(version, 'step');
  return versions;
}

function applyDirectives(target: Element): void {
  const names = [target.tag, ...target.attributes.keys()];
  const uses = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (uses(/^v-clicks$/)) clickThrough(target);
  else if (uses(/^v-after$/)) setAttribute(target, 'step', 'after');
  else if (uses(/^v-click(?:\.(?!hide)|$)/) && !target.attributes.has('hide')) setAttribute(target, 'step');
  if (/^v-(?:clicks?|after|drag|switch)$|^(?:transform|autofittext)$/.test(target.tag)) target.tag = 'span';
  const bound = /^'([^']*)'$/.exec(target.attributes.get(':src') ?? '')?.[1];
  if (bound) setAttribute(target, 'src', bound);
}

export function slidevComponent(target: Element, session: Session): Node[] | undefined {
  const { tag, attributes, at } = target;
  target.children = withClicksJoined(target.children);
  if (attributes.size > 0 || tag.length > 5) applyDirectives(target);
  if (tag === 'youtube') return [link(`https://youtu.be/${attributes.get('id') ?? ''}`, at)];
  if (tag === 'tweet') return [link(`https://x.com/i/status/${attributes.get('id') ?? ''}`, at)];
  if (tag === '#code' && attributes.get('info')?.includes('magic-move')) return magicMove(target, session);
  if (tag === 'toc') target.tag = '#contents';
  if (tag === 'slidevvideo') target.tag = 'video';
  if (tag === 'v-link') {
    target.tag = 'a';
    setAttribute(target, 'href', `#${attributes.get('to') ?? attributes.get(':to') ?? ''}`);
    if (target.children.length === 0) target.children = [attributes.get('title') ?? ''];
  }
  return undefined;
}
