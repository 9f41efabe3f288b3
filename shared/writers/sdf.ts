// SDF, the Simple Document Format. Its formatter runs any Perl that it finds between `[[` and `]]` or in an attribute.
import type { Block, Code, Emphasis, Image, Inline, List, Table } from '../deck/content.js';
import { isHeaderRow } from '../deck/values.js';
import type { Heading } from '../stream/outline.js';
import { isUrl } from '../text/paths.js';
import { encodedUrl } from './common/addresses.js';
import { WriterContext, type Jump } from './common/context.js';
import { evenRows, flattened, leadOf, markerOf } from './common/fallbacks.js';
import { Printer } from './common/printer.js';
import type { WriteOptions, Writer } from './writer.js';

export interface SdfOptions extends WriteOptions {
  /** The docstreams to write besides the main one. All, if left out. */
  readonly docstreams?: readonly string[];
}

const STYLES: Partial<Record<Emphasis, string>> = {
  bold: 'B',
  italic: 'I',
  code: 'EX',
  underline: 'U',
  sub: 'SUB',
  sup: 'SUP',
};
const DEEPEST = 6;

class SdfPrinter extends Printer {
  private subheadings = 0;

  protected document(chapters: string[]): string {
    const { author } = this.context.deck.settings;
    const perlString = author && `'${this.words(author).replaceAll("'", '’').replace(/[\\;]/g, ' ')}'`;
    return this.join(
      perlString && `!define DOC_AUTHOR ${perlString}`,
      `H0:${this.words(this.context.title)}`,
      chapters,
    );
  }

  /** `Z<>` is nothing, and keeps brackets from pairing up, also with those of whatever follows. */
  protected override escape(text: string): string {
    return text.replace(/[<>]/g, (angle) => (angle === '<' ? 'E<lt>' : 'E<gt>')).replace(/([[{}])(?=\1|$)/g, '$1Z<>');
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    const style = STYLES[emphasis];
    return style ? `{{${style}:${content}}}` : super.emphasis(emphasis, content);
  }

  protected override link(url: string, content: string): string {
    return `{{N[jump='${encodedUrl(url)}']${content}}}`;
  }

  protected override jump(target: Jump, content: string): string {
    return this.link(`#${this.context.labelOf(target)}`, content);
  }

  protected override anchor(label: string): string {
    return `{{N[id='${label}']}}`;
  }

  protected override indexEntry(terms: readonly string[]): string {
    const entry = terms.map((term) => term.replace(/[^\p{L}\p{N}_$%@.+-]+/gu, ' ').trim()).filter(Boolean);
    return entry.length > 0 ? `{{N[index='${entry.join(':')}']}}` : '';
  }

  // The formatter garbles an escape that comes straight after CHAR or IMPORT, hence the spaces.
  protected override lineBreak(): string {
    return '{{CHAR:nl}} ';
  }

  protected override image(image: Image): string {
    const path = this.context.locate(image.src, { plainPath: true });
    return path && !isUrl(path) ? `{{IMPORT:${path}}} ` : super.image(image);
  }

  protected heading(title: readonly Inline[], depth: number, chapter?: Heading): string {
    // Without an id, the formatter would make one of the title, and evaluate it.
    const id = chapter ? this.context.labelOf(chapter) : `heading_${++this.subheadings}`;
    return `H${Math.min(depth, DEEPEST)}[id='${id}']${this.label(title) || '* * *'}`;
  }

  /** One line each, since a further line could be taken for a command. */
  protected paragraph(content: string): string {
    if (this.nesting > 0) return `${this.marker('.', this.nesting)} ${content}`;
    return /^(?:[^a-zA-Z]|[A-Z]\w*[:[])/.test(content) ? `N:${content}` : content;
  }

  private marker(sign: string, level = this.nesting + 1): string {
    return sign.repeat(Math.min(level, DEEPEST));
  }

  protected list(list: List): string {
    const items = list.items.map(({ term, blocks }, i) => {
      if (term) return this.join(this.boldParagraph(term), this.nested(blocks));
      const [lead, rest] = leadOf(blocks);
      let marker = this.marker(list.style === 'bullets' ? '*' : i === 0 ? '^' : '+');
      if (list.start !== 1) marker = `${this.marker('.')} ${markerOf(list, i)}`;
      return this.join(`${marker} ${this.inlines(lead)}`.trimEnd(), this.nested(rest));
    });
    return this.join(items);
  }

  protected code({ lines, verbatim }: Code): string {
    const plain = this.plain();
    return lines.map((line) => (verbatim ? `>${plain.codeLine(line)}` : `E:${this.codeLine(line)}`)).join('\n');
  }

  protected quote(blocks: readonly Block[]): string {
    return this.nested(blocks);
  }

  protected override table(table: Table): string {
    const rows = evenRows(table);
    const lines = rows.flatMap((cells) => [
      isHeaderRow(cells) ? "!row 'Heading'" : '!row',
      ...cells.map(({ blocks }) => `!cell\nN:${this.inlines(flattened(blocks))}`),
    ]);
    return [`!table ${rows[0]?.length}`, ...lines, '!endtable'].join('\n');
  }

  protected override rule(): string {
    return 'Line:';
  }
}

export const writeSdf: Writer<SdfOptions> = (deck, options) =>
  new SdfPrinter(
    new WriterContext(deck, options, ['sdf'], (name) => options.docstreams?.includes(name) ?? true),
  ).print();
