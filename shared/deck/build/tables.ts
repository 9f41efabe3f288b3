import type { TagStart } from '../../stream/tokens.js';
import type { Block, Table, TableCell, TableRow } from '../content.js';
import { alignment, columnSpan, numeric } from '../values.js';
import { blocksOf } from './blocks.js';
import { stepped, type Context } from './context.js';
import { tagName, type Node } from './nodes.js';

function cellOf({ token, children }: Node, context: Context): TableCell[] {
  if (token.directive !== 'TAG') return [];

  return [
    {
      header: token.name === 'TABLE_HL',
      align: alignment(token.options.align),
      columns: columnSpan(token.options.colspan),
      blocks: blocksOf(children, context),
    },
  ];
}

function rowOf({ children }: Node, context: Context): TableRow {
  const opening = context.steps.current;
  const cells = children.flatMap((cell) => cellOf(cell, context));
  return stepped({ cells }, cells[0]?.blocks[0]?.step ?? opening);
}

const isBold = (block: Block): boolean =>
  block.kind === 'paragraph' &&
  block.children.every((inline) => inline.kind === 'emphasis' && inline.emphasis === 'bold');

/** `\TABLE` marks no header. Authors make the first row one by setting it in bold, or by giving it a colour. */
function withHeader([first, ...rest]: readonly TableRow[], isColoured: boolean): TableRow[] {
  if (!first) return [];
  const blocks = first.cells.flatMap((cell) => cell.blocks);
  const isHeader = isColoured || (rest.length > 0 && blocks.length > 1 && blocks.every(isBold));
  return [isHeader ? { ...first, cells: first.cells.map((cell) => ({ ...cell, header: true })) } : first, ...rest];
}

export function tableOf({ token: { options }, children }: Node<TagStart>, context: Context): Table {
  const rows = children.filter((row) => tagName(row) === 'TABLE_ROW').map((row) => rowOf(row, context));
  return {
    kind: 'table',
    rows: withHeader(rows, options.head_bgcolor !== undefined),
    border: numeric(options.border),
    align: alignment(options.align),
    background: options.bgcolor ?? options.bg,
    headerBackground: options.head_bgcolor,
  };
}
