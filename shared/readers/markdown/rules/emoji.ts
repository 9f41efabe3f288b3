// Shortcodes such as `:tada:`. Their table is large, and is loaded only for a deck that may need it.
import { allParts, type Slide } from '../slide.js';
import { isElement, type Node } from '../tree/element.js';

const SHORTCODE = /:([a-z][a-z\d_-]*|[+-]1|100|\d\w\w_place_medal):/g;
const LITERAL = new Set(['code', 'pre', '#code', '#embed']);

export async function replaceShortcodes(slides: readonly Slide[]): Promise<void> {
  const places: { nodes: Node[]; index: number; text: string }[] = [];
  const search = (nodes: Node[]): void =>
    nodes.forEach((node, index) => {
      if (isElement(node)) return LITERAL.has(node.tag) || search(node.children);
      return node.includes(':') && node.search(SHORTCODE) >= 0 && places.push({ nodes, index, text: node });
    });
  for (const slide of slides) allParts(slide).forEach(search);
  if (places.length === 0) return;
  const { nameToEmoji } = await import('gemoji');
  const emoji = (whole: string, name: string): string =>
    (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || whole;
  for (const { nodes, index, text } of places) nodes[index] = text.replace(SHORTCODE, emoji);
}
