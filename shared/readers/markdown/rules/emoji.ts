// Shortcodes such as `:tada:`. Their table is large, and is loaded only for a deck that may need it.
import { allParts, type Slide } from '../slide.js';
import { isElement, type Node } from '../tree/element.js';

const SHORTCODE = /:([a-z][a-z\d_-]*|[+-]1|100|\d\w\w_place_medal):/g;
const LITERAL = new Set(['code', 'pre', '#code', '#embed']);

interface Place {
  readonly nodes: Node[];
  readonly index: number;
  readonly text: string;
}

function placesIn(nodes: Node[], places: Place[] = []): Place[] {
  nodes.forEach((node, index) => {
    if (isElement(node)) return LITERAL.has(node.tag) || placesIn(node.children, places);
    return node.includes(':') && node.search(SHORTCODE) >= 0 && places.push({ nodes, index, text: node });
  });
  return places;
}

async function loadReplacer(): Promise<(place: Place) => void> {
  const { nameToEmoji } = await import('gemoji');
  const emoji = (whole: string, name: string): string =>
    (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || whole;
  return ({ nodes, index, text }) => (nodes[index] = text.replace(SHORTCODE, emoji));
}

export async function replaceShortcodes(slides: readonly Slide[]): Promise<void> {
  const places: Place[] = [];
  for (const slide of slides) for (const part of allParts(slide)) placesIn(part, places);
  if (places.length > 0) places.forEach(await loadReplacer());
}

/** For an engine, which makes the trees of these slides later and cannot wait then. */
export async function shortcodeRule(slides: readonly Slide[]): Promise<(nodes: Node[]) => void> {
  const mayHaveAny = slides.some(({ source }) => source.lines.some(({ text }) => text.search(SHORTCODE) >= 0));
  const replace = mayHaveAny ? await loadReplacer() : undefined;
  return (nodes) => replace && placesIn(nodes).forEach(replace);
}
