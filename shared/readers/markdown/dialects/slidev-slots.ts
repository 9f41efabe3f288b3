// The named slots of a Slidev slide, and where they go when no layout says so.
import { asHtmlBlock, type Line } from '../source/lines.js';
import { hasTag, shows, type Element, type Node } from '../tree/element.js';

const SLOT = /^::\s*([\w.:-]+?)\s*::\s*$/;
const COLUMN = /(?:^|-)(?:left|right|center|middle|col(?:umn)?-?\d*)(?:-|$)/;

export interface Slot {
  readonly name: string;
  readonly nodes: Node[];
}

/** `::right::` is short for a template that fills the slot of that name. */
export function withSlots(lines: readonly Line[]): readonly Line[] {
  if (!lines.some(({ text }) => text.startsWith('::'))) return lines;
  return lines.flatMap((line) => {
    const name = line.code ? undefined : SLOT.exec(line.text)?.[1];
    return name ? asHtmlBlock(line, `</template><template #${name}>`) : line;
  });
}

export const slotName = ({ attributes }: Element): string | undefined =>
  [...attributes.keys()].map((key) => /^(?:#|v-slot:)(.+)/.exec(key)?.[1]).find(Boolean);

/** In source order. The first is `default`, with all that names no other. */
export function slotsOf(nodes: readonly Node[]): Slot[] {
  const slots = new Map<string, Node[]>([['default', []]]);
  for (const node of nodes) {
    const name = hasTag(node, 'template') ? slotName(node) : undefined;
    const slot = slots.get(name ?? 'default') ?? [];
    for (const each of name && hasTag(node, 'template') ? node.children : [node]) slot.push(each);
    slots.set(name ?? 'default', slot);
  }
  return [...slots].map(([name, content]) => ({ name, nodes: content }));
}

/** Slots whose names tell a side stand in a row. Without one on the left, the default slot is that. */
export function arranged(slots: readonly Slot[]): Record<'above' | 'columns' | 'below', Slot[]> {
  const columns = slots.filter(({ name }) => COLUMN.test(name));
  const [first] = columns;
  const rest = slots.filter((slot) => !columns.includes(slot));
  if (!first) return { above: rest, columns, below: [] };
  const isAbove = (slot: Slot): boolean => slots.indexOf(slot) < slots.indexOf(first);
  const [above, below] = [rest.filter(isAbove), rest.filter((slot) => !isAbove(slot))];
  if (columns.length === 1) columns.splice(first.name.includes('left') ? 1 : 0, 0, ...above.splice(0, 1));
  else if (columns.length === 2 && first.name === 'right') columns.reverse();
  return { above, columns, below: below.filter(({ nodes }) => nodes.some(shows)) };
}
