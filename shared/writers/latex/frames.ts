// Beamer breaks a long frame by itself, but not a table, not a note, and nothing taller than TeX can measure.
import type { Block, Inline, ListItem, TableRow } from '../../deck/content.js';
import { isHeaderRow } from '../../deck/values.js';
import { plainText, visit } from '../../deck/walk.js';
import { largest } from '../../text/characters.js';
import { indexAsLists } from '../common/fallbacks.js';

const LINE = 90;
const SLIDE_LINES = 16;
const IMAGE_LINES = 6;
const TABLE_LINES = 12;

/** Roughly, on a slide. */
function linesOf(blocks: readonly Block[], line = LINE): number {
  let lines = plainText(blocks)
    .trimEnd()
    .split('\n')
    .reduce((sum, { length }) => sum + Math.ceil((length + 1) / line), 0);
  visit(blocks, ({ kind }) => (lines += kind === 'break' ? 1 : kind === 'image' ? IMAGE_LINES : 0));
  return lines;
}

/** Each cell has only its share of the line. */
const rowLines = ({ cells }: TableRow): number =>
  largest(cells.map(({ blocks }) => linesOf(blocks, (1.5 * LINE) / (cells.length + 1))));

function packed<T>(items: readonly T[], weightOf: (item: T) => number, limit: number): T[][] {
  const packs: T[][] = [];
  let load = Infinity;
  for (const item of items) {
    const weight = weightOf(item);
    if (load + weight > limit) {
      packs.push([]);
      load = 0;
    }
    packs.at(-1)?.push(item);
    load += weight;
  }
  return packs;
}

function piecesOf(block: Block, limit: number): Block[] {
  if (block.kind === 'table') {
    const [first, ...rest] = block.rows;
    const head = first && rest.length > 0 && isHeaderRow(first.cells) ? [first] : [];

    return packed(block.rows.slice(head.length), rowLines, TABLE_LINES).map((rows) => ({
      ...block,
      rows: [...head, ...rows],
    }));
  }
  if (block.kind === 'index') return indexAsLists(block).flatMap((it) => piecesOf(it, limit));
  if (linesOf([block]) <= limit) return [block];
  if (block.kind === 'code') return packed(block.lines, () => 1, limit).map((lines) => ({ ...block, lines }));
  if ('blocks' in block) return inFrames(block.blocks, limit).map((blocks) => ({ ...block, blocks }));
  if (block.kind !== 'list') return [block];
  let { start } = block;
  const itemLines = ({ blocks }: ListItem): number => linesOf(blocks) + 1;
  return packed(block.items, itemLines, limit).flatMap((items): Block[] => {
    const list = { ...block, start, items };
    start += items.length;
    const [only] = items;
    if (!only || items.length > 1) return [list];
    const [first = [], ...rest] = inFrames(only.blocks, limit);
    return [{ ...list, items: [{ ...only, blocks: first }] }, ...rest.flat()];
  });
}

/** Groups of blocks with no more than about `limit` lines each. */
export const inFrames = (blocks: readonly Block[], limit: number): Block[][] =>
  packed(
    blocks.flatMap((block) => piecesOf(block, limit)),
    (block) => linesOf([block]) + 0.5,
    limit,
  );

interface Part {
  readonly subtitle?: readonly Inline[];
  readonly blocks: Block[];
}

/** A chapter that fills more than a slide starts a new one at each subheading. */
export function inParts(blocks: readonly Block[]): Part[] {
  const isLong = linesOf(blocks) > SLIDE_LINES;
  const parts: Part[] = [];
  for (const block of blocks) {
    if (isLong && block.kind === 'subheading') parts.push({ subtitle: block.children, blocks: [] });
    else if (parts.length === 0) parts.push({ blocks: [block] });
    else parts.at(-1)?.blocks.push(block);
  }
  return parts;
}
