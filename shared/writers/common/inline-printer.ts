import type { Code, Embed, Emphasis, Image, Inline } from '../../deck/content.js';
import { plainText } from '../../deck/walk.js';
import { expandTabs, oneLine, printable, widthOf } from '../../text/characters.js';
import type { WriteOptions } from '../writer.js';
import { isHarmless, manualAt } from './addresses.js';
import type { Jump, WriterContext } from './context.js';
import { flattened, monospaced, standIn } from './fallbacks.js';
import { htmlContent } from './html-content.js';

const isUnseen = (inline?: Inline): boolean => inline?.kind === 'indexed' && inline.children.length === 0;

/** The walk through running text. As it stands it prints plain text; a writer overrides what its target can do. */
export class InlinePrinter<Options extends WriteOptions = WriteOptions> {
  /** Plain text takes no embedded code as it is. */
  protected readonly rawLanguages: readonly string[] = [];
  /** The emphases around the text being printed. */
  protected readonly emphases = new Set<Emphasis>();
  protected inLink = false;
  /** In a heading or a term, which must stay on one line. */
  protected inLabel = false;
  /** In a line of code, the columns printed so far. */
  private column: number | undefined;

  constructor(protected readonly context: WriterContext<Options>) {}

  protected get inCodeBlock(): boolean {
    return this.column !== undefined;
  }

  inlines(inlines: readonly Inline[]): string {
    // POD has index entries by the dozen, with a space between each two.
    const isNeedless = (inline: Inline, i: number): boolean =>
      inline.kind === 'text' && inline.text === ' ' && isUnseen(inlines[i - 1]) && isUnseen(inlines[i + 1]);
    return inlines.map((inline, i) => (isNeedless(inline, i) ? '' : this.inline(inline))).join('');
  }

  codeLine(line: readonly Inline[]): string {
    this.column = 0;
    const printed = this.inlines(line);
    this.column = undefined;
    return printed.trimEnd();
  }

  codeLines(lines: Code['lines']): string {
    return lines.map((line) => this.codeLine(line)).join('\n');
  }

  protected label(inlines: readonly Inline[]): string {
    this.inLabel = true;
    const printed = this.inlines(inlines);
    this.inLabel = false;
    return printed.trim();
  }

  /** A string of the deck's that is not part of its text: a setting, a name, a description. */
  protected words(value: string): string {
    return this.escape(oneLine(value));
  }

  protected escape(text: string): string {
    return text;
  }

  protected emphasis(emphasis: Emphasis, content: string): string {
    if (emphasis === 'strike') return `${this.escape('[struck: ')}${content}${this.escape(']')}`;
    if (emphasis !== 'sub' && emphasis !== 'sup') return content;
    const sign = this.escape(emphasis === 'sub' ? '_' : '^');
    return content.length > 1 ? `${sign}(${content})` : sign + content;
  }

  protected coloured(_colour: string, content: string): string {
    return content;
  }

  /** `showsUrl` tells that the content is the address itself. A manual is found by its name. */
  protected link(url: string, content: string, showsUrl: boolean): string {
    return showsUrl || this.inCodeBlock || manualAt(url) ? content : content + this.escape(` <${url}>`);
  }

  protected jump(_target: Jump, content: string): string {
    return content;
  }

  protected anchor?(label: string): string;

  protected indexEntry?(terms: readonly string[]): string;

  protected lineBreak(): string {
    return '\n';
  }

  protected image(image: Image): string {
    return this.words(standIn('image', image));
  }

  protected math(code: string): string {
    return this.inline(monospaced(oneLine(code)));
  }

  /** The text is printed at the end of the chapter. */
  protected footnote(children: readonly Inline[]): string {
    const number = ++this.context.footnoteCount;
    this.context.footnotes.push({ number, children });
    return this.footnoteMark(number);
  }

  protected footnoteMark(number: number): string {
    return this.escape(`[${number}]`);
  }

  protected html(embed: Embed): string {
    return this.inlines(flattened(htmlContent(embed)));
  }

  /** Whether embedded code goes into the document as it is. */
  protected passes({ language }: Embed): boolean {
    if (!this.rawLanguages.includes(language)) return false;
    const { allowRaw = false } = this.context.options;
    if (!allowRaw && language !== 'html') {
      this.context.warn(`embedded ${language} code is left out`, 'Give --allow-raw if you trust the deck.');
    }
    return allowRaw;
  }

  private inline(inline: Inline): string {
    switch (inline.kind) {
      case 'text':
        return this.text(printable(inline.text));
      case 'emphasis':
        return this.emphasised(inline.emphasis, inline.children);
      case 'font':
        if (!inline.colour) return this.inlines(inline.children);
        return this.coloured(inline.colour, this.inlines(inline.children));
      case 'link': {
        const url = oneLine(inline.url);
        if (!isHarmless(url)) return this.inlines(inline.children);
        const showsUrl = [url, url.replace(/^mailto:/, '')].includes(plainText(inline.children).trim());
        return this.linked(inline.children, (content) => this.link(url, content, showsUrl));
      }
      case 'jump':
        return this.linked(inline.children, (content) => this.jump(inline, content));
      case 'reveal':
        return this.inlines(inline.children);
      case 'footnote':
        return this.footnote(inline.children);
      case 'indexed':
        return this.inlines(inline.children) + inline.entries.map((terms) => this.indexEntry?.(terms)).join('');
      case 'anchor': {
        const label = this.context.place(inline.name);
        return (label && this.anchor?.(label)) ?? '';
      }
      case 'checkbox':
        return this.checkbox(inline.checked);
      case 'break':
        return this.inLabel || this.inCodeBlock ? this.escape(' ') : this.lineBreak();
      case 'image':
        return this.image(inline);
      case 'embed':
        return this.embedded(inline);
    }
  }

  protected checkbox(checked: boolean): string {
    return this.escape(checked ? '[x]' : '[ ]');
  }

  private text(text: string): string {
    // An entity can bring a line end into text that has none otherwise.
    if (this.column === undefined) return this.escape(text.replace(/[\t\n]/g, ' '));
    const expanded = expandTabs(text.replaceAll('\n', ' '), this.column);
    this.column += widthOf(expanded);
    return this.escape(expanded);
  }

  private emphasised(emphasis: Emphasis, children: readonly Inline[]): string {
    if (this.emphases.has(emphasis)) return this.inlines(children);
    this.emphases.add(emphasis);
    const content = this.inlines(children);
    this.emphases.delete(emphasis);
    if (content.trim() === '') return content;
    // Several targets take no space just inside their marks.
    const [start, end] = [content.length - content.trimStart().length, content.trimEnd().length];
    return content.slice(0, start) + this.emphasis(emphasis, content.slice(start, end)) + content.slice(end);
  }

  /** No target has links within links. */
  private linked(children: readonly Inline[], print: (content: string) => string): string {
    if (this.inLink) return this.inlines(children);
    this.inLink = true;
    const content = this.inlines(children);
    this.inLink = false;
    return content.trim() === '' ? content : print(content);
  }

  /** Code for another target is none of this one's business. */
  private embedded(embed: Embed): string {
    if (this.passes(embed)) return embed.code.trim();
    if (embed.language === 'html') return this.html(embed);
    if (embed.language === 'math') return this.math(printable(embed.code).trim());
    return embed.language === 'mermaid' ? this.inline(monospaced(oneLine(embed.code))) : '';
  }
}
