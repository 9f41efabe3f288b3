// Turns chapters into tokens.
import { StreamBuilder } from '../../stream/builder.js';
import { MAIN_STREAM, type PlainDirective, type Position, type Token } from '../../stream/tokens.js';
import {
  isParagraph,
  isVisible,
  LINE_BREAK,
  plainText,
  showsSomething,
  type Block,
  type Cell,
  type Chapter,
  type Heading,
  type List,
  type Paragraph,
  type Run,
} from './model.js';
import { isPlain, without, withoutSharedLook, writeRuns, type Output } from './write-runs.js';

/** Where the code that starts at `start` ends. Empty paragraphs between its lines belong to it. */
function endOfCode(blocks: readonly Block[], start: number): number {
  let end = start + 1;
  for (let index = end, block; isParagraph((block = blocks[index])) && block.role !== 'gap'; index++) {
    if (!showsSomething(block)) continue;
    if (block.role !== 'code') break;
    end = index + 1;
  }
  return end;
}

export class ChapterWriter implements Output {
  readonly out = new StreamBuilder();
  private readonly comments: string[] = [];

  constructor(
    readonly at: Position,
    readonly scale: number,
  ) {}

  write({ heading, short = '', layout, background, blocks, columns = [], notes = [] }: Chapter): Token[] {
    const { out, at } = this;
    if (heading) this.headline(heading, short);
    if (layout) out.tag('FORMAT', { layout }, at);
    if (background) out.tag('BACKGROUND', background, at);
    this.blocks(blocks);
    const names = columns.length === 2 ? ['left', 'right'] : ['left', 'middle', 'right'];
    columns.forEach((column, index) => this.docstream(names[index] ?? '', column));
    if (notes.length > 0) this.docstream('notes', notes);
    if (columns.length > 0 || notes.length > 0) this.docstream(MAIN_STREAM, []);
    for (const comment of this.comments) this.within('COMMENT', () => out.text(comment));
    return out.finish();
  }

  writeFootnote(blocks: readonly Block[]): void {
    this.out.openTag('FOOTNOTE', {}, this.at);
    this.content(blocks);
    this.out.close();
  }

  private docstream(name: string, blocks: readonly Block[]): void {
    this.out.add({ directive: 'DSTREAM_ENTRYPOINT', phase: 'start', name, at: this.at });
    this.blocks(blocks);
  }

  private headline({ level, runs }: Heading, short: string): void {
    const title = plainText(runs).replace(/\s+/g, ' ').trim();
    this.out.open({ directive: 'HEADLINE', phase: 'start', level, title, short, at: this.at });
    this.runs(withoutSharedLook(runs));
    this.out.close();
  }

  private blocks(blocks: readonly Block[]): void {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block;
      if (block.kind === 'list') this.list(block);
      else if (block.kind === 'table') this.table(block.rows);
      else if (!showsSomething(block)) this.runs(block.runs);
      else if (block.kind === 'heading') this.tagged('SUBHEADING', { level: '1' }, withoutSharedLook(block.runs));
      else if (block.role === 'quote') this.tagged('QUOTE', {}, block.runs);
      else if (block.role !== 'code') this.within('TEXT', () => this.runs(block.runs));
      else {
        const end = endOfCode(blocks, index);
        this.code(blocks.slice(index, end).filter(isParagraph));
        index = end - 1;
      }
    }
  }

  /** The content of a point, a cell or a footnote, whose first paragraph needs no tokens of its own. */
  private content(blocks: readonly Block[]): void {
    const [first] = blocks;
    const startsWithCode = isParagraph(first) && first.role === 'code' && endOfCode(blocks, 0) > 1;
    if (!isParagraph(first) || startsWithCode) return this.blocks(blocks);
    this.runs(first.runs);
    if (blocks.length > 1 && first.runs.some(isVisible)) this.out.text(' ');
    this.blocks(blocks.slice(1));
  }

  private code(lines: readonly Paragraph[]): void {
    const runs = without(lines.flatMap((line) => [LINE_BREAK, ...line.runs]).slice(1), ['code']);
    this.out.open({ directive: isPlain(runs) ? 'VERBATIM' : 'BLOCK', phase: 'start', at: this.at });
    if (isPlain(runs)) this.out.text(plainText(runs));
    else this.runs(runs, 'code');
    this.out.close();
  }

  private list({ start, items }: List): void {
    const { out, at } = this;
    if (start === undefined) out.open({ directive: 'ULIST', phase: 'start', at });
    else out.open({ directive: 'OLIST', phase: 'start', number: start, at });
    for (const item of items) this.within(start === undefined ? 'UPOINT' : 'OPOINT', () => this.content(item));
    out.close();
  }

  private table(rows: readonly Cell[][]): void {
    const { out, at } = this;
    out.openTag('TABLE', {}, at);
    for (const cells of rows) {
      out.openTag('TABLE_ROW', {}, at);
      for (const { header, columns, blocks } of cells) {
        const align = blocks.find(isParagraph)?.align;
        const options = { ...(align && { align }), ...(columns > 1 && { colspan: String(columns) }) };
        out.openTag(header ? 'TABLE_HL' : 'TABLE_COL', options, at);
        this.content(blocks);
        out.close();
      }
      out.close();
    }
    out.close();
  }

  private tagged(name: string, options: Record<string, string>, runs: readonly Run[]): void {
    this.out.openTag(name, options, this.at);
    this.runs(runs);
    this.out.close();
  }

  private runs(runs: readonly Run[], mode?: 'code'): void {
    for (const run of runs) if (run.kind === 'comment') this.comments.push(run.text);
    writeRuns(runs, this, mode);
  }

  private within(directive: PlainDirective, write: () => void): void {
    this.out.open({ directive, phase: 'start', at: this.at });
    write();
    this.out.close();
  }
}
