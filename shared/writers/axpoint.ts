// The XML that AxPoint turns into PDF slides. A slide is a flat run of points, plain text, code, images and tables.
import { escapeUTF8 } from 'entities/escape';
import type { Block, Chapter, Code, Emphasis, Image, Inline, List, Table } from '../deck/content.js';
import { isUrl } from '../text/paths.js';
import { inkOf } from './common/colours.js';
import { WriterContext } from './common/context.js';
import { bold, evenRows, flattened, leadOf, markerOf } from './common/fallbacks.js';
import { depthOf, Printer } from './common/printer.js';
import { container, element, XML_DECLARATION } from './common/xml.js';
import type { Writer } from './writer.js';

const ELEMENTS: Partial<Record<Emphasis, string>> = { bold: 'b', italic: 'i', underline: 'u' };
const DEEPEST_POINT = 3;

class AxPointPrinter extends Printer {
  protected override readonly separator = '\n';

  protected document(chapters: string[]): string {
    const { author, logo } = this.context.deck.settings;
    const logoFile = logo && this.fileOf(logo);
    const metadata = this.join(author && element('speaker', this.words(author)), logoFile && element('logo', logoFile));
    const content = this.join(
      element('title', this.words(this.context.title)),
      container('metadata', metadata),
      chapters,
    );
    return this.join(XML_DECLARATION, container('slideshow', content));
  }

  /** A top chapter with others below it is a slide set, which has a title page of its own. */
  protected override chapter(chapter: Chapter): string {
    const { deck } = this.context;
    const number = chapter.heading.chapter;
    const title = element('title', this.words(this.plain().inlines(chapter.title)));
    const body = this.body(chapter);
    const slide = container('slide', this.join(title, body));
    if (depthOf(chapter.heading) > 1) return this.join(slide, !deck.headings[number]?.parent && '</slideset>');
    return deck.headings[number]?.parent === number ? this.join('<slideset>', title, body && slide) : slide;
  }

  protected override escape(text: string): string {
    return escapeUTF8(text);
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    if (emphasis === 'code') return element('span', content, { style: 'font-family: monospace' });
    const name = ELEMENTS[emphasis];
    return name ? element(name, content) : super.emphasis(emphasis, content);
  }

  protected override coloured(colour: string, content: string): string {
    const rgb = inkOf(colour);
    return rgb ? element('colour', content, { rgb }) : content;
  }

  private fileOf(src: string): string | undefined {
    const path = this.context.locate(src, { types: ['image/png', 'image/jpeg', 'image/gif'] });
    return path && !isUrl(path) ? this.words(path) : undefined;
  }

  protected override image(image: Image): string {
    const file = this.fileOf(image.src);
    if (!file) return super.image(image);
    this.following.push(element('image', file));
    return '';
  }

  protected heading(title: readonly Inline[]): string {
    return this.boldParagraph(title);
  }

  protected paragraph(content: string): string {
    return this.nesting > 0 ? this.point(content) : element('plain', content);
  }

  private point(content: string): string {
    return element('point', content, { level: Math.min(this.nesting + 1, DEEPEST_POINT) });
  }

  protected list(list: List): string {
    const items = list.items.map(({ term, blocks }, i) => {
      const [lead, rest] = term ? [[bold(term)], blocks] : leadOf(blocks);
      const number = list.style === 'numbers' ? `${markerOf(list, i)} ` : '';
      return this.join(this.point(number + this.inlines(lead)), this.following.splice(0), this.nested(rest));
    });
    return this.join(items);
  }

  protected code({ lines }: Code): string {
    return element('source-code', this.codeLines(lines));
  }

  protected quote(blocks: readonly Block[]): string {
    return this.nested(blocks);
  }

  protected override table(table: Table): string {
    const rows = evenRows(table).map((cells) => {
      const width = `${Math.floor(100 / cells.length)}%`;
      const columns = cells.map(({ blocks, header }) => {
        const content = this.inlines(header ? [bold(flattened(blocks))] : flattened(blocks));
        return element('col', element('plain', content), { width });
      });
      return container('row', this.join(columns));
    });
    return container('table', this.join(rows));
  }
}

export const writeAxPoint: Writer = (deck, options) =>
  new AxPointPrinter(new WriterContext(deck, options, ['axpoint', 'xml'])).print();
