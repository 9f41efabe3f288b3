// Columns with widths, for the dialects that state them.
import type { Slide } from '../slide.js';
import { isElement, shows, textOf, type Node } from '../tree/element.js';
import { isNoteElement } from './notes.js';

export interface Cell {
  /** The column, from 0. */
  readonly place: number;
  readonly nodes: Node[];
}

export interface Row {
  readonly widths: readonly number[];
  readonly cells: readonly Cell[];
}

/** A picture takes about as much room as so many characters. */
const PICTURE_AS_TEXT = 300;

export const isSeen = (node: Node): boolean => shows(node) && !(isElement(node) && isNoteElement(node));

/** Empty columns are there for spacing, and are left out. */
const filledPlaces = ({ cells }: Row): number[] =>
  [...new Set(cells.filter(({ nodes }) => nodes.some(isSeen)).map(({ place }) => place))].sort((a, b) => a - b);

const isRow = (part: Node | Row): part is Row => typeof part === 'object' && 'cells' in part;
const stacked = (parts: readonly (Node | Row)[]): Node[] =>
  parts.flatMap((part) => (isRow(part) ? part.cells.flatMap(({ nodes }) => nodes) : part));

const fullness = (row: Row): number =>
  stacked([row])
    .filter(isSeen)
    .reduce((sum, node) => sum + (textOf(node).trim().length || PICTURE_AS_TEXT), 0);

/** Gives a slide its content. It has room for one row of columns, so all rows but the fullest are stacked. */
export function layOut(slide: Slide, parts: readonly (Node | Row)[]): void {
  const rows = parts.filter(isRow).filter((each) => filledPlaces(each).length > 1);
  const [row] = rows.sort((a, b) => fullness(b) - fullness(a));
  const index = row ? parts.indexOf(row) : parts.length;
  slide.body = stacked(parts.slice(0, index));
  if (!row) return;
  const filled = filledPlaces(row);
  const cells = row.cells.filter(({ nodes }) => nodes.length > 0);
  const whole = filled.reduce((sum, place) => sum + (row.widths[place] || 1), 0);
  slide.columns = cells.map(({ nodes }) => nodes);
  slide.grid = {
    widths: filled.map((place) => Math.max(Math.round((100 * (row.widths[place] || 1)) / whole), 1)),
    places: cells.map(({ place }) => Math.max(filled.indexOf(place), 0)),
  };
  const below = stacked(parts.slice(index + 1));
  if (below.some(shows)) slide.smallPrint = [...below, ...slide.smallPrint];
}
