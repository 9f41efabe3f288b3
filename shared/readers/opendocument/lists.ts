import { readBlocks } from './blocks.js';
import { showsSomething, type Block, type List } from './model.js';
import type { Scope } from './scope.js';
import { childOf, elementsOf, type Element } from './xml.js';

/** A list may leave its style to its paragraphs. */
function styleOf(list: Element, { list: outer, styles }: Scope): string | undefined {
  const paragraph = childOf(childOf(list, 'text:list-item'), 'text:p');
  const own = styles.get('paragraph', paragraph?.attributes['text:style-name']).properties['style:list-style-name'];
  return list.attributes['text:style-name'] ?? outer?.style ?? own;
}

/** Office suites also use lists to number headings and to indent, so items without a marker come out as paragraphs. */
export function readList(element: Element, outer: Scope): Block[] {
  const { name, attributes } = element;
  const level = (outer.list?.level ?? 0) + 1;
  const style = styleOf(element, outer);
  const scope: Scope = { ...outer, list: { level, style } };
  const { marker, start } = outer.styles.listLevel(style, level) ?? {
    marker: name === 'text:ordered-list' ? 'number' : 'bullet',
    start: 1,
  };
  const continues =
    level === 1 && (attributes['text:continue-numbering'] === 'true' || attributes['text:continue-list']);
  let number = (continues ? outer.nextNumbers.get(style) : undefined) ?? start;

  const blocks: Block[] = [];
  let list: List | undefined;
  for (const item of elementsOf(element)) {
    const content = readBlocks(item, scope);
    const first = content.find(showsSomething);
    const marked = item.name === 'text:list-item' && marker !== 'none';
    if (marked && !first) continue;
    if (!marked || first?.kind === 'list' || content.some(({ kind }) => kind === 'heading')) {
      // An item that only holds a deeper list continues the item before it.
      const previous = first?.kind === 'list' ? list?.items.at(-1) : undefined;
      for (const block of content) (previous ?? blocks).push(block);
      if (!previous) list = undefined;
      continue;
    }
    const restart = parseInt(item.attributes['text:start-value'] ?? '');
    if (restart >= 0 && marker === 'number') [number, list] = [restart, undefined];
    if (!list) blocks.push((list = { kind: 'list', start: marker === 'number' ? number : undefined, items: [] }));
    list.items.push(content);
    number++;
  }
  if (level === 1) outer.nextNumbers.set(style, number);
  return blocks;
}
