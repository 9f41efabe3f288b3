// Turns the tree of a document into tokens.
import { StreamBuilder } from '../../stream/builder.js';
import { MAIN_STREAM, type PlainDirective, type Token } from '../../stream/tokens.js';
import { beside } from '../../text/paths.js';
import { Anchors } from './anchors.js';
import type { Block, Head, Item, Over } from './blocks.js';
import type { PodContext } from './context.js';
import { plainText, type Inline } from './inline.js';
import { withoutLooseHtml } from './loose-html.js';
import { mediaIn } from './media.js';
import { isSlideLevel, settingsOf, SLIDE_LEVEL } from './settings.js';
import { tidyCode } from './verbatim.js';

type Notes = Extract<Block, { kind: 'notes' }>;

export interface SlideRules {
  /** The deepest head that starts a slide. */
  readonly slideLevel: number;
  /** The head that opens a title slide. */
  readonly cover?: Head;
  /** Whether verbatim paragraphs were written to be copied into HTML. */
  readonly htmlInVerbatim: boolean;
}

const isBlank = (inline: Inline): boolean => (typeof inline === 'string' ? inline.trim() === '' : inline.name === 'BR');

/** A break at either end of a paragraph would only waste a line. */
const trimmed = (inlines: readonly Inline[]): readonly Inline[] =>
  inlines.slice(
    inlines.findIndex((inline) => !isBlank(inline)),
    inlines.map(isBlank).lastIndexOf(false) + 1,
  );

export class TokenWriter {
  private readonly out = new StreamBuilder();
  private readonly anchors: Anchors;
  /** Notes wait for the end of their chapter, since a list cannot be left for another docstream. */
  private heldNotes: Notes[] = [];
  private inNotes = false;
  private chapterHasContent = false;

  constructor(
    private readonly document: readonly Block[],
    private readonly rules: SlideRules,
    private readonly context: PodContext,
  ) {
    this.anchors = new Anchors(document, (head) => head.level <= rules.slideLevel);
  }

  write(): Token[] {
    this.blocks(this.document);
    this.releaseNotes();
    return this.out.finish();
  }

  private blocks(blocks: readonly Block[]): void {
    for (const block of blocks) {
      this.block(block);
      if (block.kind !== 'notes' && block.kind !== 'settings') this.chapterHasContent = true;
    }
  }

  private block(block: Block): void {
    switch (block.kind) {
      case 'head':
        return block.level <= this.rules.slideLevel && !this.inNotes ? this.headline(block) : this.subheading(block);
      case 'text':
        return this.paragraph(block.inlines, block.line);
      case 'over':
        return this.over(block);
      case 'verbatim':
        return this.code(this.rules.htmlInVerbatim ? withoutLooseHtml(block.data) : block.data, block.line);
      case 'code':
        return this.code(block.data, block.line, block.language);
      case 'embed':
        return this.embed(block.data, block.line, block.language);
      case 'settings':
        return this.settings(block.data, block.line);
      case 'notes':
        if (this.inNotes) this.blocks(block.blocks);
        else if (block.blocks.length > 0) this.heldNotes.push(block);
    }
  }

  private releaseNotes(): void {
    if (this.heldNotes.length === 0) return;
    this.inNotes = true;
    for (const { docstream, line, blocks } of this.heldNotes.splice(0)) {
      this.out.add({ directive: 'DSTREAM_ENTRYPOINT', phase: 'start', name: docstream, at: this.context.at(line) });
      this.blocks(blocks);
    }
    this.out.add({ directive: 'DSTREAM_ENTRYPOINT', phase: 'start', name: MAIN_STREAM });
    this.inNotes = false;
  }

  private headline(head: Head): void {
    // Notes that open the document belong to its first slide.
    if (this.chapterHasContent) this.releaseNotes();
    const at = this.context.at(head.line);
    const [level, title] = [head.level, plainText(head.inlines)];
    this.out.open({ directive: 'HEADLINE', phase: 'start', level, title, short: '', at });
    this.inlines(trimmed(head.inlines));
    this.out.close();
    if (head === this.rules.cover) this.out.tag('FORMAT', { layout: 'title' }, at);
  }

  private subheading(head: Head): void {
    const level = Math.max(1, head.level - this.rules.slideLevel);
    this.out.openTag('SUBHEADING', { level: String(level) }, this.context.at(head.line));
    this.label(head, head.inlines);
    this.out.close();
  }

  private paragraph(inlines: readonly Inline[], line: number): void {
    const shown = trimmed(inlines);
    if (shown.length > 0) this.within('TEXT', line, () => this.inlines(shown));
  }

  private code(data: string, line: number, language?: string): void {
    if (data.trim() === '') return;
    this.out.open({ directive: 'VERBATIM', phase: 'start', language, at: this.context.at(line) });
    this.out.text(tidyCode(data));
    this.out.close();
  }

  private embed(data: string, line: number, lang: string): void {
    const at = this.context.at(line);
    this.out.tag('EMBED', { lang }, at, data);
    if (lang === 'html') for (const { tag, src } of mediaIn(data)) this.out.tag(tag, { src: beside(at.file, src) }, at);
  }

  private settings(data: string, line: number): void {
    const at = this.context.at(line);
    for (const { name, value } of settingsOf(data)) {
      if (name === SLIDE_LEVEL) {
        if (!isSlideLevel(value)) this.context.warn(line, `${SLIDE_LEVEL} takes a number from 1 to 6`);
      } else if (value !== undefined) this.out.tag('FORMAT', { [name]: value }, at);
      else if (name === 'pause') this.out.tag('PAUSE', {}, at);
      else this.context.warn(line, `"${name}" is no setting`, 'Write name=value, or "pause".');
    }
  }

  private over({ lead, items, line }: Over): void {
    const at = this.context.at(line);
    const [first] = items;
    if (!first) {
      if (lead.length === 0) return;
      this.out.openTag('QUOTE', {}, at);
      this.blocks(lead);
    } else {
      this.blocks(lead);
      if (/\d/.test(first.marker)) {
        this.out.open({ directive: 'OLIST', phase: 'start', number: 1, at });
        for (const item of items) this.point('OPOINT', item);
      } else if (first.marker === '' && this.definesTerms(items)) {
        this.out.open({ directive: 'DLIST', phase: 'start', at });
        for (const item of items) this.definition(item);
      } else {
        this.out.open({ directive: 'ULIST', phase: 'start', at });
        for (const item of items) this.point('UPOINT', item);
      }
    }
    this.out.close();
  }

  /** In a manual, several terms may share one definition. In a talk, `=item text` is mostly just a bullet. */
  private definesTerms(items: readonly Item[]): boolean {
    const isDefined = ({ blocks }: Item): boolean => blocks.some(({ kind }) => kind !== 'over' && kind !== 'notes');
    return this.context.isTalk ? items.filter(isDefined).length * 2 >= items.length : items.some(isDefined);
  }

  private point(directive: 'UPOINT' | 'OPOINT', item: Item): void {
    const [first, ...rest] = item.blocks;
    const opensWithParagraph = plainText(item.label) === '' && first?.kind === 'text';
    this.within(directive, item.line, () => {
      this.label(item, opensWithParagraph ? [...item.label, ...first.inlines] : item.label);
      this.blocks(opensWithParagraph ? rest : item.blocks);
    });
  }

  private definition(item: Item): void {
    this.within('DPOINT', item.line, () => {
      this.within('DPOINT_ITEM', item.line, () => this.label(item, item.label));
      this.within('DPOINT_TEXT', item.line, () => this.blocks(item.blocks));
    });
  }

  /** The text of a place that links can lead to. */
  private label(place: Head | Item, inlines: readonly Inline[]): void {
    const name = this.anchors.nameOf(place);
    if (name !== undefined) this.out.tag('A', { name }, this.context.at(place.line));
    this.inlines(trimmed(inlines));
  }

  private inlines(inlines: readonly Inline[]): void {
    for (const inline of inlines) {
      if (typeof inline === 'string') {
        this.out.text(inline);
        continue;
      }
      const { name, line, children } = inline;
      const options = name === 'XREF' ? this.reference(inline.options?.name ?? '', line) : (inline.options ?? {});
      if (options) this.out.openTag(name, options, this.context.at(line));
      this.inlines(children);
      if (options) this.out.close();
    }
  }

  private reference(section: string, line: number): { name: string } | undefined {
    const name = this.anchors.find(section);
    if (name === undefined) this.context.warn(line, `there is no section "${section}" to link to`);
    return name === undefined ? undefined : { name };
  }

  private within(directive: PlainDirective, line: number, write: () => void): void {
    this.out.open({ directive, phase: 'start', at: this.context.at(line) });
    write();
    this.out.close();
  }
}
