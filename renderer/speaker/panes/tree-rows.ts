// Which chapters a folding tree shows.
import type { OutlineEntry } from '../../../shared/show/views.js';

export interface TreeRow {
  readonly entry: OutlineEntry;
  readonly depth: number;
  /** Undefined for a chapter without subchapters. */
  readonly open?: boolean;
}

export function treeRows(outline: readonly OutlineEntry[], isOpen: (chapter: number) => boolean): TreeRow[] {
  const rows: TreeRow[] = [];
  const depthBelow = new Map([[0, 0]]);
  for (const entry of outline) {
    const depth = depthBelow.get(entry.parent);
    if (depth === undefined) continue;
    const open = outline[entry.chapter]?.parent === entry.chapter ? isOpen(entry.chapter) : undefined;
    if (open) depthBelow.set(entry.chapter, depth + 1);
    rows.push({ entry, depth, open });
  }
  return rows;
}
