// A manual page: roff with the man macros, and tbl for tables.
import type { Block, Code, Emphasis, Inline, List, Table, TableCell } from '../deck/content.js';
import { isHeaderRow } from '../deck/values.js';
import { plainText } from '../deck/walk.js';
import { hexCode, oneLine, widthOf, wrap } from '../text/characters.js';
import { WriterContext } from './common/context.js';
import { evenRows, flattened, leadOf, markerOf } from './common/fallbacks.js';
import { columnWidths } from './common/grid.js';
import { Printer, withoutOuterBreaks } from './common/printer.js';
import type { WriteOptions, Writer } from './writer.js';

export interface ManOptions extends WriteOptions {
  /** The section of the manual: 3 for a Perl module, else 1. */
  readonly section?: string;
  /** The version, in the footer. */
  readonly release?: string;
  /** The middle of the header. */
  readonly center?: string;
  /** In the footer: today, if left out. */
  readonly date?: string;
}

const GLYPHS = new Map(
  Object.entries({ '\\': '\\e', '-': '\\-', '"': '\\(dq', "'": '\\(aq', '`': '\\(ga', '^': '\\(ha', '~': '\\(ti' }),
)
  .set('\u00a0', '\\~')
  .set('\u00ad', '\\%');

const glyph = (character: string): string => GLYPHS.get(character) ?? `\\[u${hexCode(character)}]`;

/** mandoc takes a longer line for bad style. */
const fill = (text: string): string => wrap(text, 78).replace(/\n{2,}/g, '\n');

class ManPrinter extends Printer<ManOptions> {
  protected override readonly separator = '\n';

  protected document(chapters: string[]): string {
    const { deck } = this.context;
    const isNamed = deck.headings[0]?.title === 'NAME';
    const declared = isNamed
      ? /^\s*([^\s,]+)(?:,| +-)/.exec(plainText(this.context.chapters[0]?.blocks ?? []))?.[1]
      : undefined;
    const name = declared ?? this.context.name;
    const { section = /\.pm$/i.test(deck.file) ? '3' : '1', release = '', center = '' } = this.context.options;
    const date = this.context.options.date ?? new Date().toISOString().slice(0, 10);
    // A formatter reads the date only with plain hyphens.
    const fields = [name.toUpperCase(), section, date, release, center].map(
      (field) => `"${this.words(field).replaceAll('\\-', '-')}"`,
    );
    const summary = deck.settings.title ?? deck.headings.find(({ title }) => title)?.title ?? name;
    const { author } = deck.settings;
    const page = this.join(
      `'\\" t\n.TH ${fields.join(' ')}\n.nr HY 0\n.nh\n.ad l`,
      !isNamed && `.SH NAME\n${fill(this.words(`${name} - ${summary}`))}`,
      chapters,
      !isNamed && author && `.SH AUTHOR\n${fill(this.words(author))}`,
    );
    // A heading starts a paragraph by itself.
    return page.replace(/^(\.S[HS] .*)\n\.PP$/gm, '$1');
  }

  /** Any word may come to start a line, where a dot would make it a request, and `T}` would end a table cell. */
  protected override escape(text: string): string {
    return text.replace(/[\\"'`^~-]|[^ -~]/gu, glyph).replace(/(?<=^| )(?=\.|T\})|^(?=\})/g, '\\&');
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    const [inside, outside] = [this.font(new Set([...this.emphases, emphasis])), this.font(this.emphases)];
    return inside === outside ? super.emphasis(emphasis, content) : inside + content + outside;
  }

  private font(emphases: ReadonlySet<Emphasis>): string {
    const weight = emphases.has('bold') ? 'B' : '';
    const slant = emphases.has('italic') || emphases.has('underline') ? 'I' : '';
    const name = emphases.has('code') || this.inCodeBlock ? `C${weight || slant || 'R'}` : weight + slant || 'R';
    return name.length > 1 ? `\\f(${name}` : `\\f${name}`;
  }

  protected override lineBreak(): string {
    return '\n.br\n\\&';
  }

  protected heading(title: readonly Inline[], depth: number): string {
    if (depth > 2) return this.boldParagraph(title);
    return `${depth === 1 ? '.SH' : '.SS'} "${this.words(this.plain().inlines(title)) || '* * *'}"`;
  }

  protected paragraph(content: string): string {
    return `.PP\n${fill(content)}`;
  }

  protected list(list: List): string {
    const width = list.style === 'bullets' ? 2 : Math.max(markerOf(list, list.items.length - 1).length + 1, 4);
    const items = list.items.map(({ term, blocks }, i) => {
      const [lead, rest] = leadOf(blocks);
      const marker = list.style === 'bullets' ? '\\(bu' : markerOf(list, i);
      const start = term ? `.TP ${width}\n\\&${this.label(term)}` : `.IP ${marker} ${width}`;
      return this.join(start, fill(this.inlines(withoutOuterBreaks(lead)).trim()) || '\\&', this.inset(width, rest));
    });
    return this.join(items);
  }

  protected code({ lines }: Code): string {
    return this.join(
      '.PP\n.RS 4\n.EX',
      lines.map((line) => this.codeLine(line) || '\\&'),
      '.EE\n.RE',
    );
  }

  protected quote(blocks: readonly Block[]): string {
    return this.inset(4, blocks);
  }

  private inset(width: number, blocks: readonly Block[]): string {
    const content = this.nested(blocks);
    return content && `.RS ${width}\n${content}\n.RE`;
  }

  protected override table(table: Table): string {
    const rows = evenRows(table);
    const texts = rows.map((cells) => cells.map((cell) => ({ ...cell, text: oneLine(plainText(cell.blocks)) })));
    const widths = columnWidths(texts, 60);
    const format = ({ align = 'left', header }: TableCell, i: number): string =>
      `${align === 'justify' ? 'l' : align[0]}${header ? 'b' : ''}w(${widths[i]}n)`;
    const data = texts.map((cells) => {
      const row = cells.map(({ blocks, text }, i) => {
        const content = this.label(flattened(blocks));
        return widthOf(text) > (widths[i] ?? 0) ? `T{\n${fill(content)}\nT}` : `\\&${content}`;
      });
      return row.join('\t') + (isHeaderRow(cells) ? '\n_' : '');
    });
    return this.join('.PP\n.TS', `${rows.map((cells) => cells.map(format).join(' ')).join('\n')}.`, data, '.TE');
  }
}

export const writeMan: Writer<ManOptions> = (deck, options) =>
  new ManPrinter(new WriterContext(deck, options, ['man', 'roff', 'nroff', 'troff'])).print();
