// Builds the tree of a document: heads, paragraphs, and lists within lists.
import type { PodContext } from './context.js';
import { readInlines, type Inline } from './inline.js';
import { isLikeNoteCommand } from './note-commands.js';
import { isVerbatim, joinParagraphs, type Paragraph } from './paragraphs.js';
import type { DataRegion, Part } from './regions.js';

export interface Item {
  readonly line: number;
  /** A bullet or a number, as written, or an empty string. */
  readonly marker: string;
  readonly label: readonly Inline[];
  readonly blocks: Block[];
}

export interface Over {
  readonly kind: 'over';
  readonly line: number;
  /** What comes before the first item. Without items, it is a quotation. */
  readonly lead: Block[];
  readonly items: Item[];
}

export interface Head {
  readonly kind: 'head';
  readonly line: number;
  readonly level: number;
  readonly inlines: readonly Inline[];
}

export type Block =
  | Head
  | Over
  | { readonly kind: 'text'; readonly line: number; readonly inlines: readonly Inline[] }
  | DataRegion
  | { readonly kind: 'verbatim'; readonly line: number; readonly data: string }
  | { readonly kind: 'notes'; readonly line: number; readonly docstream: string; readonly blocks: readonly Block[] };

const BULLET = /^\s*(?:[*•](?:\s+|$)|$)/;
const NUMBER = /^\s*(?:\d{1,9}\.?\s*$|\d{1,9}[.)]\s+)/;

/** The first item decides on the kind of a list. In a list of terms, `*` or `404` is a term like any other. */
function markerOf(content: string, first: Item | undefined): string {
  const bullet = BULLET.exec(content)?.[0];
  const number = NUMBER.exec(content)?.[0];
  if (!first) return bullet ?? (number && parseInt(number) === 1 ? number : '');
  if (first.marker === '') return '';
  return bullet ?? (/\d/.test(first.marker) ? (number ?? '') : '');
}

function readItem({ content, line }: Paragraph, first: Item | undefined, context: PodContext): Item {
  const marker = markerOf(content, first);
  const label = readInlines(content.slice(marker.length), line, context);
  return { line, marker: content.trim() === '' ? '*' : marker, label, blocks: [] };
}

const isVerbatimPart = (part: Part | undefined): part is Paragraph => !!part && !('kind' in part) && isVerbatim(part);

export function readBlocks(parts: readonly Part[], context: PodContext): Block[] {
  const { warn } = context;
  const root: Block[] = [];
  const open: Over[] = [];

  const add = (block: Block): void => {
    const over = open.at(-1);
    (over?.items.at(-1)?.blocks ?? over?.lead ?? root).push(block);
  };
  const openList = (line: number): Over => {
    const over: Over = { kind: 'over', line, lead: [], items: [] };
    add(over);
    context.checkNesting(open.push(over), line);
    return over;
  };
  const closeLists = (): void => {
    for (const { line } of open.splice(0)) warn(line, '=over has no =back');
  };

  function readCommand(paragraph: Paragraph, command: string): void {
    const { content, line } = paragraph;
    if (/^head[1-6]$/.test(command)) {
      closeLists();
      add({ kind: 'head', line, level: Number(command.at(-1)), inlines: readInlines(content, line, context) });
    } else if (command === 'over') {
      openList(line);
    } else if (command === 'item') {
      if (open.length === 0) warn(line, '=item stands outside a list', 'Put =over before it.');
      const { items } = open.at(-1) ?? openList(line);
      items.push(readItem(paragraph, items[0], context));
    } else if (command === 'back') {
      if (!open.pop()) warn(line, '=back has no =over');
    } else if (isLikeNoteCommand(command, content)) {
      const hint = 'Put notes between "=begin notes" and "=end notes".';
      context.warnOfNotes(line, `=${command} is no POD command, so the audience sees what follows`, hint);
    } else if (command !== 'pod' && command !== 'encoding') {
      warn(line, `=${command} is no POD command, so its paragraph is left out`);
    }
  }

  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Part;
    const { line } = part;
    if ('parts' in part)
      add({ kind: 'notes', line, docstream: part.docstream, blocks: readBlocks(part.parts, context) });
    else if ('data' in part) add(part);
    else if (part.command) readCommand(part, part.command);
    else if (!isVerbatim(part)) add({ kind: 'text', line, inlines: readInlines(part.content, line, context) });
    else {
      const run = [part];
      for (let next; isVerbatimPart((next = parts[index + 1])); index++) run.push(next);
      add({ kind: 'verbatim', line, data: joinParagraphs(run) });
    }
  }
  closeLists();
  return root;
}
