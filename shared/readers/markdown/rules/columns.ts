// Finds the columns that authors build from wrappers: a grid or flex container, or a row of `column` elements.
import type { Slide } from '../slide.js';
import {
  classesOf,
  hasTag,
  isBlock,
  isElement,
  shows,
  styleOf,
  textOf,
  type Element,
  type Node,
} from '../tree/element.js';

const MOST_COLUMNS = 4;
/** Columns stand below all other text. Only a line or so may follow them, and it closes the last one. */
const LONGEST_SEQUEL = 160;
const CONTAINER =
  /(?:^|[\s-])(?:col(?:umn)?s(?:-?[2-4])?|container|row|flex|multicolumn|twocols?)(?:\s|$)|grid-cols-\[/;
const COLUMN = /^(?:col(?:umn)?(?:-\w+)*|pull-(?:left|right)|(?:left|right)-col(?:umn)?)$/;

function isContainer(target: Element): boolean {
  const { attributes } = target;
  const names = [...classesOf(target), attributes.get('grid'), ...attributes.keys()].join(' ');
  if (/\bflex-col\b/.test(names) || styleOf(target, 'flex-direction') === 'column') return false;
  return CONTAINER.test(names) || /^(?:flex|grid)$/.test(styleOf(target, 'display') ?? '');
}

const isColumn = (node: Node): boolean => isElement(node) && classesOf(node).some((name) => COLUMN.test(name));
const fit = ({ length }: readonly Node[]): boolean => length > 1 && length <= MOST_COLUMNS;

/** Takes the nodes from the first cell on. What lies between two cells, a pause say, goes with the later one. */
function split(nodes: Node[], cells: readonly Node[]): Node[][] {
  const columns: Node[][] = [[]];
  for (const node of nodes.splice(nodes.indexOf(cells[0] ?? ''))) {
    columns.at(-1)?.push(node);
    if (cells.includes(node) && columns.length < cells.length) columns.push([]);
  }
  return columns;
}

function takeColumns(nodes: Node[]): Node[][] | undefined {
  const shown = nodes.filter(shows);
  let sequel = 0;
  for (let last = shown.length - 1, node; (node = shown[last]) && sequel <= LONGEST_SEQUEL; last--) {
    if (isColumn(node)) {
      const row = shown.slice(shown.findLastIndex((other, i) => i < last && !isColumn(other)) + 1, last + 1);
      if (fit(row)) return split(nodes, row);
    }
    if (hasTag(node, 'div') && !node.attributes.has('step')) {
      const cells = node.children.filter(shows);
      const isGrid = isContainer(node) && fit(cells) && cells.some(isBlock);
      const columns = isGrid ? split(node.children, cells) : takeColumns(node.children);
      for (const rest of columns ? nodes.splice(nodes.indexOf(node) + 1) : []) columns?.at(-1)?.push(rest);
      if (columns) return columns;
    }
    // A picture takes more room than any line.
    sequel += textOf(node).trim().length || Infinity;
  }
  return undefined;
}

export function findColumns(slide: Slide): void {
  const mayHaveAny = slide.columns.length === 0 && slide.body.some((node) => hasTag(node, 'div'));
  if (mayHaveAny) slide.columns = takeColumns(slide.body) ?? [];
}
