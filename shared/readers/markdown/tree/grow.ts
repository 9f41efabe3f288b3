// Turns markdown-it's tokens into the tree, parsing the Markdown inside HTML on the way.
import type { Env, MarkdownIt, Token } from 'markdown-it';
import type { Position } from '../../../stream/tokens.js';
import { dedent, unfold } from '../source/lines.js';
import type { Syntax } from '../syntax/engine.js';
import { attributesIn, BLOCK_ELEMENTS, isMarkup, markupAt, NEXT_TAG, type Markup } from '../syntax/tags.js';
import { codeBlock, embed } from './code.js';
import {
  addAttributes,
  element,
  isElement,
  setAttribute,
  type Attributes,
  type Element,
  type Node,
} from './element.js';
import { checkNesting, type Nesting } from './nesting.js';

/** The position of a line, counted from 0 in the text that was parsed. */
type Locate = (line: number) => Position;

export type Warn = (message: string, at: Position, hint: string) => void;

const below =
  (locate: Locate, line: number): Locate =>
  (offset) =>
    locate(line + offset);

/** Whether the inline parser would find nothing in it. */
export const isPlainText = (text: string): boolean => !/[\n<[*_`$\\&~{]|:\/\//.test(text);

const MARKDOWN_BLOCK = /\n[ \t]*(?:(?:[-+*]|\d+[.)]|#{1,6})[ \t]|>|\|.*\n|\$\$)/;
const UNSAFE_IN_EMBED = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1>|$)/gi;

/** Marks a paragraph that HTML leaves out, as in a list without blank lines. */
const TIGHT: Attributes = new Map([['#tight', '']]);

export class Grower {
  private depth = 0;

  constructor(
    private readonly md: MarkdownIt,
    private readonly env: Env,
    private readonly syntax: Syntax,
    private readonly nesting: Nesting,
    private readonly warn: Warn,
  ) {}

  grow(tokens: readonly Token[], locate: Locate): Node[] {
    this.blocks(tokens, locate);
    return this.nesting.roots;
  }

  private blocks(tokens: readonly Token[], locate: Locate): void {
    const { nesting } = this;
    let line = 0;
    let at = locate(0);
    let before: Token | undefined;
    for (const token of tokens) {
      if (token.map && token.map[0] !== line) at = locate((line = token.map[0]));
      if (this.syntax.isCommonMark) this.checkLeniency(token, before, at);
      before = token;
      if (token.nesting > 0) nesting.open(this.opened(token, at));
      else if (token.nesting < 0) nesting.close();
      else if (token.type === 'inline' && isPlainText(token.content)) nesting.add(token.content);
      else if (token.type === 'inline') this.inline(token.content, below(locate, line));
      else if (token.type === 'html_block') this.htmlBlock(token.content, below(locate, line));
      else if (token.type === 'code_block' && nesting.inHtml)
        this.markdown(dedent(`\n${token.content}`).slice(1), below(locate, line));
      else if (token.type === 'markup') this.markupLine(token, at);
      else this.leaf(token, at);
    }
  }

  private checkLeniency({ type, info, content, map }: Token, before: Token | undefined, at: Position): void {
    if (type === 'code_block' && this.nesting.inHtml && /^\s*<[a-z]/i.test(content)) {
      const hint = 'To show the tags as code, put them between lines of ```. Otherwise remove the blank line above.';
      this.warn('indented tags within HTML are read as HTML, not as code', at, hint);
    } else if (type === 'fence' && info !== '' && before?.type === 'html_block' && before.map?.[1] === map?.[0]) {
      this.warn('``` right below HTML is read as the start of a code block', at, 'Put a blank line between them.');
    }
  }

  private opened({ type, tag, attrs, markup, meta, hidden }: Token, at: Position): Element {
    if (hidden) return element(tag, at, [], TIGHT);
    if (!attrs && tag !== 'ul' && tag !== 'ol' && tag !== '') return element(tag, at);
    const attributes = attrs?.map(([name, value]): [string, string] => [name, String(value)]) ?? [];
    if (tag === 'ul' || tag === 'ol') attributes.push(['marker', markup]);
    if (type === 'footnote_reference_open') attributes.push(['label', String(meta?.label)]);
    return element(tag || '#definition', at, [], new Map(attributes));
  }

  private leaf(token: Token, at: Position): void {
    const { nesting } = this;
    switch (token.type) {
      case 'text':
      case 'text_special':
        return token.content ? nesting.add(token.content) : undefined;
      case 'code_inline':
        return nesting.add(element('code', at, [unfold(token.content)]));
      case 'fence':
      case 'code_block':
        return nesting.add(codeBlock(token, at));
      case 'hr':
        return nesting.add(element('hr', at));
      case 'math': {
        const formula = embed('math', token.content, at);
        if (token.markup === '$') setAttribute(formula, '#inline');
        return nesting.add(formula);
      }
      case 'math_block':
        return nesting.add(element('p', at, [embed('math', token.content, at)]));
      case 'markup':
        return this.markup(token.meta?.markup as Markup, at);
      case 'image':
        return this.image(token, at);
      case 'footnote_ref':
        return this.footnote(token, at);
      case 'attributes':
        return this.extend(nesting.current?.children.at(-1), token.content);
      case 'block_attributes':
        return this.extend(nesting.current, token.content);
    }
  }

  private inline(text: string, locate: Locate, breaks = this.syntax.breaks ?? false): void {
    const tokens: Token[] = [];
    this.md.inline.parse(text, this.md, this.env, tokens);
    this.inlineTokens(tokens, locate, breaks);
  }

  private inlineTokens(tokens: readonly Token[], locate: Locate, breaks: boolean): void {
    let at = locate(0);
    let line = 0;
    for (const token of tokens) {
      if (token.nesting > 0) this.nesting.open(this.opened(token, at));
      else if (token.nesting < 0) this.nesting.close();
      else if (token.type === 'softbreak' || token.type === 'hardbreak') {
        this.nesting.add(breaks || token.type === 'hardbreak' ? element('br', at) : '\n');
        at = locate(++line);
      } else this.leaf(token, at);
    }
  }

  private image(token: Token, at: Position): void {
    const alt =
      token.children
        ?.filter(({ type }) => type !== 'attributes')
        .map(({ type, content }) => (type === 'softbreak' ? ' ' : content))
        .join('') ?? '';
    const attributes = new Map([
      ['src', String(token.attrGet('src'))],
      ['alt', alt],
      ['keywords', alt],
    ]);
    this.nesting.add(element('img', at, [], attributes));
  }

  private footnote({ meta }: Token, at: Position): void {
    const { list } = this.env.footnotes as { list: { tokens?: Token[] }[] };
    const label = meta?.label;
    this.nesting.open(
      element('#footnote', at, [], typeof label === 'string' ? new Map([['label', label]]) : undefined),
    );
    // The tokens are taken, because the plugin gives an inline footnote and one inside it the same number.
    this.inlineTokens(list[Number(meta?.id)]?.tokens?.splice(0) ?? [], () => at, false);
    this.nesting.close();
  }

  private extend(target: Node | undefined, attributes: string): void {
    if (isElement(target)) addAttributes(target, this.attributes(attributes));
  }

  private attributes(text: string): Map<string, string> {
    return attributesIn(text, (value) => this.decoded(value));
  }

  private decoded(text: string): string {
    return unfold(text).replace(/&#?\w+;/g, (entity) => this.md.utils.unescapeAll(entity));
  }

  private markup(markup: Markup, at: Position, embedded = false): void {
    const { nesting } = this;
    if (markup.kind === 'close')
      return markup.name === 'br' ? nesting.add(element('br', at)) : nesting.closeHtml(markup.name);
    if (markup.kind === 'comment') {
      return nesting.add(element('#comment', at, [markup.text], embedded ? new Map([['embedded', '']]) : undefined));
    }
    if (markup.kind === 'raw') {
      const isDrawn = markup.name === 'svg' || markup.name === 'math';
      return nesting.add(
        isDrawn
          ? embed('html', markup.source.replace(UNSAFE_IN_EMBED, ''), at)
          : element(markup.name, at, [], new Map([['#source', markup.source]])),
      );
    }
    const attributes = this.attributes(markup.attributes);
    if (markup.spelled !== markup.name) attributes.set('#spelled', markup.spelled);
    nesting.openHtml(element(markup.name, at, [], attributes));
    if (markup.empty) nesting.closeHtml(markup.name);
  }

  /** A line that opens with comments. */
  private markupLine({ meta, content }: Token, at: Position): void {
    let rest = content;
    for (let markup = meta?.markup as Markup | undefined; markup;) {
      this.markup(markup, at);
      rest = rest.trimStart();
      markup = rest.startsWith('<!--') ? markupAt(rest, 0) : undefined;
      rest = rest.slice(markup?.end);
    }
    if (rest !== '') this.markdown(rest, () => at);
  }

  private markdown(text: string, locate: Locate): void {
    checkNesting(this.depth++, locate(0));
    const tokens: Token[] = [];
    this.md.block.parse(text, this.md, this.env, tokens);
    this.blocks(tokens, locate);
    this.depth--;
  }

  /** Block tags shape the tree. What lies between them is Markdown. */
  private htmlBlock(text: string, locate: Locate): void {
    let [done, line] = [0, 0];
    const advance = (to: number): string => {
      const passed = text.slice(done, (done = to));
      line += passed.split('\n').length - 1;
      return passed;
    };
    const flush = (to: number): void => {
      const from = line;
      this.between(advance(to), below(locate, from));
    };
    const tags = new RegExp(NEXT_TAG);
    for (let match; (match = tags.exec(text));) {
      const markup = match[0] === '<' ? markupAt(text, match.index) : undefined;
      if (!markup) continue;
      tags.lastIndex = markup.end;
      if (!this.shapes(markup, text, match.index)) continue;
      flush(match.index);
      this.markup(markup, locate(line), true);
      advance(markup.end);
    }
    // Parsed as blocks, a text that no tag has cut would come straight back here.
    if (done === 0 && !this.nesting.within('pre')) this.inline(text, locate, false);
    else flush(text.length);
  }

  private shapes(markup: Markup, text: string, start: number): boolean {
    if (markup.kind === 'comment' || BLOCK_ELEMENTS.has(markup.name) || this.nesting.within('pre')) return true;
    const before = text.slice(Math.max(start - 40, 0), start);
    const isAlone = /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:\n|$)/.test(text.slice(markup.end, markup.end + 40));
    return isAlone && isMarkup(markup, this.syntax.components ?? false);
  }

  private between(text: string, locate: Locate): void {
    if (this.nesting.within('pre')) this.nesting.add(this.decoded(text));
    else if (MARKDOWN_BLOCK.test(text)) this.markdown(dedent(text), locate);
    else if (text !== '') this.inline(text, locate, false);
  }
}
