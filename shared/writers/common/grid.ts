// Tables for targets that have none, and the column widths of those that cannot work them out.
import { isHeaderRow } from '../../deck/values.js';
import { largest, widthOf, wrap } from '../../text/characters.js';

export interface GridCell {
  readonly text: string;
  readonly header: boolean;
  readonly align?: string;
}

type Rows = readonly (readonly GridCell[])[];

const GAP = 2;

/** Columns get the room they ask for. If that is too much, the widest give way, down to their longest word. */
export function columnWidths(rows: Rows, room: number): number[] {
  const longest = (separator: RegExp): number[] =>
    (rows[0] ?? []).map((_, i) => largest(rows.flatMap((row) => row[i]?.text.split(separator).map(widthOf) ?? [])));
  const [wanted, needed] = [longest(/\n/), longest(/[ \n]/)];
  const capped = (cap: number): number[] => wanted.map((width, i) => Math.max(Math.min(width, cap), needed[i] ?? 0, 1));
  let cap = room;
  while (cap > 1 && capped(cap).reduce((sum, width) => sum + width + GAP, -GAP) > room) cap--;
  return capped(cap);
}

function aligned(text: string, width: number, align?: string): string {
  const spare = Math.max(width - widthOf(text), 0);
  const before = align === 'right' ? spare : align === 'center' ? spare >> 1 : 0;
  return ' '.repeat(before) + text + ' '.repeat(spare - before);
}

/** Rows of equal length as aligned columns, with a line under the header. */
export function grid(rows: Rows, room: number): string {
  // A word that is longer than the line sticks out, and does not widen all other rows.
  const widths = columnWidths(rows, room).map((width) => Math.min(width, room));
  const gap = ' '.repeat(GAP);
  return rows
    .flatMap((row) => {
      const cells = widths.map((width, i) => wrap(row[i]?.text ?? '', width).split('\n'));
      const lines = Array.from({ length: largest(cells.map(({ length }) => length)) }, (_, line) =>
        widths.map((width, i) => aligned(cells[i]?.[line] ?? '', width, row[i]?.align)).join(gap),
      );
      return isHeaderRow(row) ? [...lines, widths.map((width) => '-'.repeat(width)).join(gap)] : lines;
    })
    .map((line) => line.trimEnd())
    .join('\n');
}
