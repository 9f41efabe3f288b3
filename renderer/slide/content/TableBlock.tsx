import type { CSSProperties, ReactNode } from 'react';
import type { Stepped, Table, TableCell } from '../../../shared/deck/content.js';
import { isHeaderRow } from '../../../shared/deck/values.js';
import { plainText } from '../../../shared/deck/walk.js';
import { opaque, recolour } from '../look/colours.js';
import { BlockList } from './BlockList.js';
import { DrawingContext, heldBack, useDrawing } from './context.js';
import { directionOf } from './direction.js';

/** A word this long, such as a URL, breaks rather than push the other columns together. */
const LONG_WORD = /\S{28}/;
const THICKEST_BORDER = 4;

function drawCell({ header, align, columns, blocks }: TableCell, key: number): ReactNode {
  const text = plainText(blocks);
  const Cell = header && blocks.length > 0 ? 'th' : 'td';
  return (
    <Cell key={key} colSpan={columns} data-align={align} className={LONG_WORD.test(text) ? 'sl-breaks' : undefined}>
      <BlockList blocks={blocks} />
    </Cell>
  );
}

function Rows({ part: Part, rows, background }: { part: 'thead' | 'tbody' } & Omit<Table, 'kind'>): ReactNode {
  const drawing = useDrawing();
  const { palette, style } = recolour(drawing.palette, { background });
  return (
    <Part style={{ ...style, background: palette && opaque(background) }}>
      <DrawingContext value={{ ...drawing, palette }}>
        {rows.map((row, i) => (
          <tr key={i} {...heldBack(drawing, row.step)}>
            {row.cells.map(drawCell)}
          </tr>
        ))}
      </DrawingContext>
    </Part>
  );
}

export function TableBlock({ table }: { table: Table & Stepped }): ReactNode {
  const drawing = useDrawing();
  const { rows, border, background } = table;
  const headRows = Number(rows[0] !== undefined && isHeaderRow(rows[0].cells));
  const grid = border === undefined ? undefined : border > 0 ? 'all' : 'none';
  const style = { '--sl-border': `${Math.min(border ?? 1, THICKEST_BORDER)}px` } as CSSProperties;
  return (
    <table
      className="sl-table"
      dir={directionOf(rows[0]?.cells[0]?.blocks ?? [])}
      data-place={table.align}
      data-grid={grid}
      style={style}
      {...heldBack(drawing, table.step)}
    >
      {headRows > 0 && <Rows part="thead" rows={rows.slice(0, 1)} background={table.headerBackground ?? background} />}
      <Rows part="tbody" rows={rows.slice(headRows)} background={background} />
    </table>
  );
}
