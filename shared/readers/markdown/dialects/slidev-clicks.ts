// Slidev's clicks as the steps of Lectern's own look, which come in the order of the text.
import { element, isBlock, isElement, setAttribute, shows, visit, type Element, type Node } from '../tree/element.js';

/** Each child appears with a click of its own, and so does each point of a list and each row of a table. */
function clickThrough(parent: Element): void {
  const isDeep = parent.attributes.has('depth');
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

/** Puts the siblings that name their click in that order. Those of one click follow the first. */
function sortedByNumber(nodes: Node[]): Node[] {
  const numberOf = (node: Node): number => Number(stepOf(node));
  const sorted = nodes
    .filter(isElement)
    .filter(numberOf)
    .sort((a, b) => numberOf(a) - numberOf(b));
  if (sorted.length < 2) return nodes;
  let place = 0;
  const result = nodes.map((node) => (numberOf(node) ? (sorted[place++] ?? node) : node));
  const followers = sorted.filter((each, i) => numberOf(each) === numberOf(sorted[i - 1] ?? ''));
  for (const follower of followers) setAttribute(follower, 'step', 'after');
  return result;
}

/** What is marked `v-after` appears with the click right before it. */
export function inClickOrder(siblings: Node[]): Node[] {
  if (!siblings.some(stepOf)) return siblings;
  const groups: Node[][] = [[]];
  for (const node of sortedByNumber(siblings)) {
    if (stepOf(node) === 'after' || (stepOf(node) === undefined && !shows(node))) groups.at(-1)?.push(node);
    else groups.push(...(stepOf(node) === undefined ? [[node], []] : [[node]]));
  }
  return groups.flatMap(asOneStep);
}

export function markClicks(target: Element): void {
  const { tag, attributes } = target;
  const used = (pattern: RegExp): string | undefined => [tag, ...attributes.keys()].find((name) => pattern.test(name));
  const click = used(/^v-click(?!.*\.hide)(?:\.|$)/);
  if (used(/^v-clicks$/)) clickThrough(target);
  else if (used(/^v-after$/)) setAttribute(target, 'step', 'after');
  else if (click && !attributes.has('hide')) {
    const at = attributes.get(click === tag ? 'at' : click) ?? '';
    if (at === '0' || at === 'false') return;
    setAttribute(target, 'step', at === '+0' ? 'after' : (/^\[?\s*(\d+)/.exec(at)?.[1] ?? ''));
  }
}
