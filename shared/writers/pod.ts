// POD that any formatter takes. What POD lacks goes into regions that Lectern reads and the others skip.
import { escapeUTF8 } from 'entities/escape';
import type { Block, Chapter, Code, Docstream, Emphasis, Image, Inline, List, Table } from '../deck/content.js';
import { findAll, plainText, visit } from '../deck/walk.js';
import { indent, largest, oneLine, wrap } from '../text/characters.js';
import { encodedUrl, manualAt } from './common/addresses.js';
import { WriterContext, type Jump } from './common/context.js';
import { markerOf } from './common/fallbacks.js';
import { grid } from './common/grid.js';
import { depthOf, Printer, type FigureLanguage } from './common/printer.js';
import { element } from './common/xml.js';
import type { Writer } from './writer.js';

const CODES: Partial<Record<Emphasis, string>> = { bold: 'B', italic: 'I', underline: 'I', code: 'C' };
const ESCAPES: Record<string, string> = {
  '<': 'lt',
  '>': 'gt',
  '&': 'amp',
  '|': 'verbar',
  '/': 'sol',
  '\u00a0': 'nbsp',
};
const DEEPEST_HEAD = 4;

const escaped = (text: string, pattern: RegExp): string => text.replace(pattern, (sign) => `E<${ESCAPES[sign]}>`);
/** No line but a command may start with `=`. */
const guarded = (text: string): string => text.replace(/^=/gm, 'Z<>=');
const region = (name: string, content: string): string => `=begin ${name}\n\n${content}\n\n=end ${name}`;

function settings(values: Readonly<Record<string, string | undefined>>): string {
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    value ? `${name}="${oneLine(value).replaceAll('"', '”')}"` : [],
  );
  return pairs.length > 0 ? `=for lectern ${pairs.join(' ')}` : '';
}

/** The text by which a link finds a head or an item. Empty if that is printed with more than its words. */
function sectionName(label: readonly Inline[]): string {
  let isWords = true;
  visit(label, (it) => {
    isWords &&= it.kind === 'emphasis' ? it.emphasis in CODES : ['text', 'anchor', 'indexed', 'font'].includes(it.kind);
  });
  return isWords ? oneLine(plainText(label)) : '';
}

class PodPrinter extends Printer {
  protected override readonly pause = '=for lectern pause';
  /** Subheadings lie below all chapters, so that one slide level tells them apart. */
  private readonly slideLevel = Math.min(largest(this.context.deck.headings.map(depthOf)), DEEPEST_HEAD);
  /** A link leads to a head or an item. These are their texts, by the anchors in them. */
  private readonly sections = new Map<string, string>();
  /** The levels of those subheadings that can be heads without skipping one. The others are bold paragraphs. */
  private readonly heads = new Map<readonly Inline[], number>();
  private language: string | undefined;
  private inNotes = false;

  override print(): string {
    const note = (label: readonly Inline[] = []): void => {
      const section = sectionName(label);
      for (const { name } of findAll(label, 'anchor')) this.sections.set(name, section);
    };
    for (const { heading, blocks } of this.context.chapters) {
      let above = depthOf(heading);
      for (const block of blocks) {
        if (block.kind !== 'subheading') continue;
        const level = Math.min(this.slideLevel + block.level, above + 1);
        if (level <= this.slideLevel || level > DEEPEST_HEAD) continue;
        this.heads.set(block.children, (above = level));
        note(block.children);
      }
      visit(blocks, (it) => it.kind === 'list' && it.items.forEach(({ term }) => note(term)));
    }
    return super.print();
  }

  protected document(chapters: string[]): string {
    const { headings, settings: given } = this.context.deck;
    const { title, subtitle, author, date, cover } = given;
    const metadata = { title, subtitle, author, date, cover: title && (cover ? '1' : '0') };
    return this.join(
      '=encoding utf8',
      this.slideLevel > 1 && `=for lectern slide-level=${this.slideLevel}`,
      headings[0]?.title !== 'NAME' && settings(metadata),
      chapters,
      '=cut',
    );
  }

  protected override body(chapter: Chapter): string {
    return this.join(settings({ layout: chapter.layout }), super.body(chapter));
  }

  protected override notes(docstream: Docstream): string {
    this.inNotes = true;
    const content = this.join(this.blocks(docstream.blocks), this.footnotes());
    this.inNotes = false;
    return content && region(':note', content);
  }

  /** Lectern takes HTML tags and entities in the POD of a talk for what they say, so these are escaped too. */
  protected override escape(text: string): string {
    if (this.inLink) return escaped(text, /[<>|/\u00a0]/g);
    if (this.emphases.size > 0) return escaped(text, /[<>\u00a0]/g);
    return escaped(text, /(?<=^|[A-Z])<|<(?=[/a-zA-Z]|$)|&(?=[#\w]+;)|\u00a0/g);
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    const code = CODES[emphasis];
    if (!code) return super.emphasis(emphasis, content);
    return [...this.emphases].some((outer) => CODES[outer] === code) ? content : `${code}<${content}>`;
  }

  private linkPart(text: string): string {
    return escaped(oneLine(text), /[<>|/]/g);
  }

  protected override link(url: string, content: string, showsUrl: boolean): string {
    const manual = manualAt(url);
    if (manual && !url.includes('#')) return content === manual ? `L<${manual}>` : `L<${content}|${manual}>`;
    const section = manual && content.endsWith(`” in ${manual}`) && /^“([^"]*)”/.exec(content)?.[1];
    if (section) return `L<${manual}/"${section}">`;
    if (!/^\w+:[^:]/.test(url)) return super.link(url, content, showsUrl);
    return showsUrl ? `L<${encodedUrl(url)}>` : `L<${content}|${encodedUrl(url)}>`;
  }

  protected override jump({ chapter, anchor = '' }: Jump, content: string): string {
    const { title = [] } = this.context.chapters[chapter - 1] ?? {};
    const section = this.sections.get(anchor) || sectionName(title);
    if (section === '') return content;
    const target = `/"${this.linkPart(section)}"`;
    return content === `“${this.linkPart(section)}”` ? `L<${target}>` : `L<${content}|${target}>`;
  }

  protected override indexEntry(terms: readonly string[]): string {
    return `X<${escaped(oneLine(terms.join(', ')), /[<>]/g)}>`;
  }

  protected override lineBreak(): string {
    return this.inLink || this.emphases.size > 0 ? ' ' : '\n\n';
  }

  /** `G<>` is no standard POD. */
  protected override image(image: Image): string {
    const src = this.context.locate(image.src);
    if (!src) return super.image(image);
    const { alt, width, height } = image;
    this.following.push(`=for html ${element('img', undefined, { src, alt, width, height })}`);
    return '';
  }

  protected heading(title: readonly Inline[], depth: number, chapter?: Chapter['heading']): string {
    const level = chapter ? Math.min(depth, DEEPEST_HEAD) : this.heads.get(title);
    if (!level) return this.boldParagraph(title);
    const label = this.label(title);
    return `=head${level} ${oneLine(plainText(title)) === '' ? `${label}E<nbsp>` : label}`;
  }

  protected paragraph(content: string): string {
    return guarded(wrap(content, 76)).replace(/\n{3,}/g, '\n\n');
  }

  protected list(list: List): string {
    const items = list.items.map(({ term, blocks }, i) => {
      const label = term ? this.label(term) : markerOf(list, i);
      // Only the numbers from 1 make a numbered list, and a term must not look like a number or a bullet.
      const isText = (term !== undefined || list.start !== 1) && /^(?:[*•o\d]|$)/.test(label);
      return this.join(`=item ${isText ? 'Z<>' : ''}${label}`, this.following.splice(0), this.nested(blocks));
    });
    return this.join('=over 4', items, '=back');
  }

  protected code({ lines, language }: Code): string {
    const isNew = language !== this.language && !this.inNotes;
    if (isNew) this.language = language;
    const code = indent(this.plain().codeLines(lines), 4);
    return this.join(isNew && settings({ language: language ?? '0' }), code);
  }

  protected quote(blocks: readonly Block[]): string {
    return this.join('=over 4', this.nested(blocks), '=back');
  }

  protected override table(table: Table): string {
    const rows = this.plainRows(table);
    const html = rows.map((cells) =>
      element('tr', cells.map(({ header, text }) => element(header ? 'th' : 'td', escapeUTF8(oneLine(text)))).join('')),
    );
    return this.join(
      region('html', `<table>\n${html.join('\n')}\n</table>`),
      region(':!html', indent(grid(rows, 72), 4)),
    );
  }

  protected override figure(language: FigureLanguage, code: string): string {
    return this.join(region(language, indent(code, 1)), region(':!lectern', indent(code, 4)));
  }
}

export const writePod: Writer = (deck, options) => new PodPrinter(new WriterContext(deck, options, ['pod'])).print();
