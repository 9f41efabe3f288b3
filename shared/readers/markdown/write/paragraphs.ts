// Shapes loose inline content into paragraphs.
import { hasTag, isElement, shows, type Node } from '../tree/element.js';
import { isMedium } from './inlines.js';

const isLineEnd = (node: Node): boolean => node === '\n' || hasTag(node, 'br');
const holdsPause = (node: Node): boolean =>
  hasTag(node, '#pause') || (isElement(node) && node.children.some(holdsPause));

export const matters = (node: Node): boolean => shows(node) || holdsPause(node);

/** Without the space and the line breaks at both ends, which authors use to push things apart. */
export function trimmed(nodes: readonly Node[]): Node[] {
  const kept = nodes.slice(Math.max(nodes.findIndex(matters), 0), nodes.findLastIndex(matters) + 1);
  const last = kept.length - 1;
  if (typeof kept[0] === 'string') kept[0] = kept[0].trimStart();
  if (typeof kept[last] === 'string') kept[last] = kept[last].trimEnd();
  return kept;
}

/** An image on a line of its own is a paragraph, unless all are images: those stand side by side. */
export function paragraphsOf(run: readonly Node[]): (readonly Node[])[] {
  if (!run.some(isMedium)) return [run];
  if (run.filter(shows).every(isMedium)) return [run.map((node) => (isLineEnd(node) ? ' ' : node))];
  const lines: Node[][] = [[]];
  for (const node of run) {
    lines.at(-1)?.push(node);
    if (isLineEnd(node)) lines.push([]);
  }
  const paragraphs: Node[][] = [[]];
  for (const line of lines) {
    const shown = line.filter(shows);
    if (shown.length === 1 && isMedium(shown[0])) paragraphs.push(line, []);
    else for (const node of line) paragraphs.at(-1)?.push(node);
  }
  return paragraphs;
}
