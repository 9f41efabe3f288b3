// Plain text for a terminal or a mail, laid out like a manual page.
import type { Block, Code, Inline, List, Table } from '../deck/content.js';
import type { Heading } from '../stream/outline.js';
import { hang, indent, oneLine, widthOf, wrap } from '../text/characters.js';
import { WriterContext } from './common/context.js';
import { markerOf } from './common/fallbacks.js';
import { grid } from './common/grid.js';
import { Printer } from './common/printer.js';
import type { WriteOptions, Writer } from './writer.js';

export interface TextOptions extends WriteOptions {
  /** The longest line, in columns. */
  readonly width?: number;
}

const STEP = 4;
const NARROWEST = 20;

/** Every block indents itself by the margin, so that a heading can stand further out. */
class TextPrinter extends Printer<TextOptions> {
  private readonly width = this.context.options.width ?? 76;
  private margin = STEP;

  protected document(chapters: string[]): string {
    const { title, subtitle, author, date } = this.context.deck.settings;
    // A manual page, or a part of one, names itself.
    if (!title || /\.(?:pod|pm|pl)$/i.test(this.context.deck.file)) return this.join(chapters);
    const cover = [title, subtitle, author, date].flatMap((line) => (line ? wrap(oneLine(line), this.width) : []));
    return this.join(cover.join('\n'), chapters);
  }

  protected heading(title: readonly Inline[], depth: number, chapter?: Heading): string {
    const text = wrap(this.label(title), this.width - STEP);
    if (text === '') return chapter && chapter.chapter > 1 ? this.rule() : '';
    if (depth > 2) return indent(text, STEP / 2);
    return `${text}\n${(depth === 1 ? '=' : '-').repeat(Math.min(widthOf(text), this.width))}`;
  }

  protected paragraph(content: string): string {
    return indent(wrap(content, this.room), this.margin);
  }

  protected list(list: List): string {
    const items = list.items.map(({ term, blocks }, i) => {
      if (term) return [this.paragraph(this.label(term)), this.inset(STEP, blocks)].filter(Boolean).join('\n');
      const marker = `${markerOf(list, i)} `;
      const content = this.inset(marker.length, blocks).slice(this.margin + marker.length);
      return `${' '.repeat(this.margin)}${marker}${content}`.trimEnd();
    });
    return items.join(list.style === 'definitions' || items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n');
  }

  protected code({ lines }: Code): string {
    return indent(this.codeLines(lines), this.margin + STEP);
  }

  protected quote(blocks: readonly Block[]): string {
    return this.inset(STEP, blocks);
  }

  protected override table(table: Table): string {
    return indent(grid(this.plainRows(table), this.room), this.margin);
  }

  protected override footnoteText(number: number, content: string): string {
    const mark = `${this.footnoteMark(number)} `;
    return indent(hang(mark, wrap(content, this.room - mark.length)), this.margin);
  }

  private get room(): number {
    return Math.max(this.width - this.margin, NARROWEST);
  }

  private inset(columns: number, blocks: readonly Block[]): string {
    this.margin += columns;
    const printed = this.nested(blocks);
    this.margin -= columns;
    return printed;
  }
}

export const writeText: Writer<TextOptions> = (deck, options) =>
  new TextPrinter(new WriterContext(deck, options, ['text'])).print();
