// Puts the shapes of a page in the order in which one reads them.

/** In points. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Placed {
  readonly box: Box;
}

/** More shapes than this are a diagram, and not columns of text. */
const MOST_IN_COLUMNS = 8;
const MOST_COLUMNS = 3;

/** Groups shapes that overlap along one axis, in order. Frames are often too large, so it takes half of the smaller. */
function split<T extends Placed>(shapes: readonly T[], axis: 'x' | 'y'): T[][] {
  const groups: T[][] = [];
  let [start, end] = [-Infinity, -Infinity];
  for (const shape of [...shapes].sort((a, b) => a.box[axis] - b.box[axis])) {
    const [from, size] = [shape.box[axis], shape.box[axis === 'x' ? 'width' : 'height']];
    if (groups.length === 0 || end - from <= Math.min(size, end - start) / 2) {
      groups.push([]);
      start = from;
    }
    groups.at(-1)?.push(shape);
    end = Math.max(end, from + size);
  }
  return groups;
}

/** From top to bottom, and what stands side by side from left to right. */
export const inReadingOrder = <T extends Placed>(shapes: readonly T[]): T[] =>
  split(shapes, 'y')
    .flatMap((band) => split(band, 'x'))
    .flatMap((column) => column.sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x));

/** Finds the columns that a page ends in, if it does, and what stands above them. */
export function arrange<T extends Placed>(shapes: readonly T[]): { above: T[]; columns: T[][] } {
  const bands = shapes.length <= MOST_IN_COLUMNS ? split(shapes, 'y') : [];
  for (const [index, band] of bands.entries()) {
    const columns = split(bands.slice(index).flat(), 'x');
    if (split(band, 'x').length === 1 || columns.length === 1 || columns.length > MOST_COLUMNS) continue;
    return { above: inReadingOrder(bands.slice(0, index).flat()), columns: columns.map(inReadingOrder) };
  }
  return { above: inReadingOrder(shapes), columns: [] };
}
