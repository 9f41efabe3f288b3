// The XML that PPresenter shows: a slide for each chapter, with simple HTML in its body.
import { escapeUTF8 } from 'entities/escape';
import type { Block, Chapter, Code, Emphasis, Image, Inline, List, Table } from '../deck/content.js';
import { inkOf } from './common/colours.js';
import { WriterContext } from './common/context.js';
import { leadOf } from './common/fallbacks.js';
import { Printer } from './common/printer.js';
import { container, element, XML_DECLARATION } from './common/xml.js';
import type { WriteOptions, Writer } from './writer.js';

export interface PPresenterOptions extends WriteOptions {
  /** The size of the window, such as `1024x768`. */
  readonly geometry?: string;
  /** The size of the window that the images were made for. */
  readonly imageBaseSize?: string;
}

const DEFAULT_SIZE = '1024x768';
const ELEMENTS: Record<Emphasis, string> = {
  bold: 'b',
  italic: 'i',
  code: 'tt',
  underline: 'u',
  strike: 's',
  sub: 'sub',
  sup: 'sup',
};

class PPresenterPrinter extends Printer<PPresenterOptions> {
  protected override readonly separator = '\n';

  protected document(chapters: string[]): string {
    const { geometry = DEFAULT_SIZE, imageBaseSize: imagesizebase = DEFAULT_SIZE } = this.context.options;
    const attributes = { title: this.context.title, geometry, imagesizebase };
    return this.join(XML_DECLARATION, container('presentation', this.join(chapters), attributes));
  }

  protected override chapter(chapter: Chapter): string {
    const title = this.plain().inlines(chapter.title);
    return container('slide', container('body', this.body(chapter)), { title, template: 'dtm' });
  }

  protected override escape(text: string): string {
    return escapeUTF8(text).replaceAll('&apos;', "'");
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    return element(ELEMENTS[emphasis], content);
  }

  protected override coloured(colour: string, content: string): string {
    const ink = inkOf(colour);
    return ink ? element('font', content, { color: `#${ink}` }) : content;
  }

  protected override link(href: string, content: string): string {
    return element('a', content, { href });
  }

  protected override lineBreak(): string {
    return element('br');
  }

  protected override image(image: Image): string {
    const src = this.context.locate(image.src);
    return src ? element('img', undefined, { src, alt: image.alt }) : super.image(image);
  }

  protected heading(title: readonly Inline[]): string {
    return element('h3', this.label(title));
  }

  protected paragraph(content: string): string {
    return element('p', content);
  }

  /** The first paragraph of a point or a cell needs no element. */
  private compact(blocks: readonly Block[]): string {
    const [lead, rest] = leadOf(blocks);
    return this.join(this.inlines(lead), this.nested(rest));
  }

  protected list({ style, start, items }: List): string {
    const points = items.map(({ term, blocks }) =>
      term
        ? element('dt', this.label(term)) + element('dd', this.compact(blocks))
        : element('li', this.compact(blocks)),
    );
    const name = style === 'definitions' ? 'dl' : style === 'numbers' ? 'ol' : 'ul';
    return container(name, this.join(points), { start: start === 1 ? undefined : start });
  }

  protected code({ lines }: Code): string {
    return element('pre', this.codeLines(lines));
  }

  protected quote(blocks: readonly Block[]): string {
    return container('blockquote', this.nested(blocks));
  }

  protected override table({ rows, border }: Table): string {
    const printed = rows.map(({ cells }) =>
      cells.map(({ header, blocks, align, columns }) =>
        element(header ? 'th' : 'td', this.compact(blocks), { align, colspan: columns }),
      ),
    );
    return container('table', this.join(printed.map((cells) => element('tr', cells.join('')))), { border });
  }

  protected override rule(): string {
    return element('hr');
  }
}

export const writePPresenter: Writer<PPresenterOptions> = (deck, options) =>
  new PPresenterPrinter(new WriterContext(deck, options, ['ppresenter', 'xml', 'html'])).print();
