// PerlPoint. It is written from the tokens, not from the chapter trees, so that it reads back as the same stream.
import { rawText, tagName, type Node } from '../deck/build/nodes.js';
import { separatorsOf } from '../readers/perlpoint/inline/table.js';
import { TAGS } from '../readers/perlpoint/tags.js';
import { settingsIn } from '../stream/settings.js';
import type { BulletListStart, OrderedListStart, TagStart, VariableSet, VerbatimStart } from '../stream/tokens.js';
import { indent, printable } from '../text/characters.js';
import { beside } from '../text/paths.js';
import { InlineSource, isInline, SOFT_SPACE } from './pp/inline.js';
import type { WriteOptions, Writer } from './writer.js';

const LINE = 100;
/** A paragraph of its own that only keeps two blocks or lists apart. */
const DIVIDER = '-';

function broken(source: string): string {
  let column = 0;
  const pieces = source.split(SOFT_SPACE).map((piece, i) => {
    const joint = i === 0 ? '' : column + piece.length >= LINE ? '\n' : ' ';
    const text = joint + piece;
    column = text.includes('\n') ? text.length - text.lastIndexOf('\n') - 1 : column + text.length;
    return text;
  });
  return pieces.join('');
}

/** The word names the language, in any case, and must not be a line of the code. */
function closingWord(language = '', code: string): string {
  const name = language.replaceAll('+', 'p').replace('#', 'sharp').replace(/\W/g, '') || 'eoc';
  const lines = new Set(code.split('\n').map((line) => line.trim().replace(/^<</, '')));
  let word = [name.toUpperCase(), name.toLowerCase()].find((it) => !lines.has(it)) ?? 'EOC';
  while (lines.has(word)) word += '_';
  return word;
}

/** Whether a node cannot stand within a list point. */
const needsParagraph = (node: Node): boolean =>
  isInline(node) ? tagName(node) === 'STEP' && node.children.some(needsParagraph) : node.token.directive !== 'TEXT';

class PerlPointSource {
  private readonly paragraphs: string[] = [];
  private readonly inline: InlineSource;
  /** The kind of the paragraph written last, if another of its kind would join it. */
  private joinable: string | undefined;
  /** The level that shifts have led to. Absent outside a list. */
  private level: number | undefined;

  constructor(options: WriteOptions) {
    this.inline = new InlineSource(options);
  }

  write(nodes: readonly Node[]): string {
    this.blocks(nodes, 0);
    return `${[...this.inline.literals.assignments(), ...this.paragraphs].join('\n\n')}\n`;
  }

  private add(source: string, joinable?: string): void {
    this.aside(broken(source));
    [this.joinable, this.level] = [joinable, undefined];
  }

  /** A paragraph that does not end the list around it. */
  private aside(source: string): void {
    this.paragraphs.push(source);
    this.joinable = undefined;
  }

  /** `depth` counts the points around these nodes. */
  private blocks(nodes: readonly Node[], depth: number): void {
    let run: Node[] = [];
    for (const node of nodes) {
      if (isInline(node) && !needsParagraph(node) && !TAGS.get(tagName(node) ?? '')?.standalone) run.push(node);
      else {
        this.text(run);
        run = [];
        this.block(node, depth);
      }
    }
    this.text(run);
  }

  private text(nodes: readonly Node[]): void {
    const source = this.inline.nodes(nodes).trim();
    if (source !== '') this.add(/^[=.*#:><@~/?+|-]/.test(source) ? `.${source}` : source);
  }

  private block(node: Node, depth: number): void {
    const { token, children } = node;
    switch (token.directive) {
      case 'HEADLINE': {
        const title = this.inline.nodes(children, { ends: ['~'] }).trim();
        const short = token.short && ` ~ ${this.inline.text(token.short)}`;
        return this.add(`${'='.repeat(token.level)}${title.replace(/^=/, '\\=')}${short}`);
      }
      case 'BLOCK':
        return this.codeBlock(children);
      case 'VERBATIM':
        return this.verbatim(token, printable(rawText(children)));
      case 'ULIST':
      case 'OLIST':
        return this.list(token, children, depth);
      case 'DLIST':
        return children.forEach((point) => this.definition(point.children, depth));
      case 'LIST_RSHIFT':
      case 'LIST_LSHIFT':
        return this.aside(shift(token.directive === 'LIST_RSHIFT' ? token.levels : -token.levels));
      case 'DSTREAM_ENTRYPOINT':
        return this.add(`~${printable(token.name).replaceAll('\n', ' ')}`);
      case 'COMMENT':
        return this.aside(printable(rawText(children)).replace(/^/gm, '// '));
      case 'VARSET':
        return this.assignment(token);
      case 'TAG':
        return this.standalone(token, children, depth);
      default:
        return children.every(isInline) ? this.text(children) : this.blocks(children, depth);
    }
  }

  private standalone(token: TagStart, children: Node[], depth: number): void {
    if (token.name === 'STEP') {
      this.add('\\PAUSE');
      return this.blocks(children, depth);
    }
    const [firstCell] = children[0]?.children ?? [];
    if (token.name !== 'TABLE' || !firstCell || tagName(firstCell) !== 'TABLE_HL')
      return this.text([{ token, children }]);
    const [separator] = separatorsOf(token.options);
    this.add([`@${separator}`, ...this.inline.rows({ separator }, children, true)].join('\n'));
  }

  private assignment(token: VariableSet): void {
    const isLogo = settingsIn(token)?.[0]?.[0] === 'logo' && token.value !== '';
    const value = isLogo ? this.inline.located(beside(token.at?.file ?? '', token.value)) : token.value;
    this.aside(broken(`$${token.variable}=${this.inline.text(value)}`));
    this.inline.literals.declare(token.variable);
  }

  private codeBlock(nodes: readonly Node[]): void {
    const source = this.inline.nodes(nodes, { inBlock: true }).replace(/^\s*\n/, '');
    if (source.trim() === '') return;
    if (this.joinable === 'BLOCK') this.aside(DIVIDER);
    this.add(/(?:^|\n[^\S\n]*\n)\S/.test(source) ? indent(source, 2) : source, 'BLOCK');
  }

  private verbatim({ language, highlight, lineNumbers }: VerbatimStart, code: string): void {
    if (highlight) this.add(`\\FORMAT{highlight=${this.inline.literals.option(highlight)}}`);
    if (lineNumbers) this.add('\\FORMAT{linenumbers=1}');
    const word = closingWord(language, code);
    this.add(`<<${word}\n${code === '' ? '' : `${code}\n`}${word}`);
    if (lineNumbers) this.add('\\FORMAT{linenumbers=0}');
  }

  private list(token: BulletListStart | OrderedListStart, points: readonly Node[], depth: number): void {
    const isIncremental = token.incremental === true && depth === 0;
    if (isIncremental) this.add('\\FORMAT{incremental=1}');
    points.forEach(({ children }, i) => {
      const end = children.findIndex(needsParagraph);
      const lead = end < 0 ? children : children.slice(0, end);
      this.shiftTo(depth);
      if (i === 0 && this.joinable === 'OLIST' && token.directive === 'OLIST') this.aside(DIVIDER);
      const resumes = token.directive === 'OLIST' && token.number + i > 1 && this.joinable !== 'OLIST';
      const marker = token.directive === 'ULIST' ? '*' : resumes ? '##' : '#';
      this.point(`${marker} ${this.inline.nodes(lead).trim()}`, token.directive, depth);
      this.blocks(children.slice(lead.length), depth + 1);
    });
    if (isIncremental) this.add('\\FORMAT{incremental=0}');
  }

  private definition([term, meaning]: readonly Node[], depth: number): void {
    const nodes = meaning?.children ?? [];
    const end = nodes.findIndex((node, i) => needsParagraph(node) || (i > 0 && !isInline(node)));
    const lead = end < 0 ? nodes : nodes.slice(0, end);
    const label = this.inline.nodes(term?.children ?? [], { ends: [':'] }).trim();
    this.shiftTo(depth);
    this.point(`:${label}: ${this.inline.nodes(lead).trim()}`, 'DLIST', depth);
    this.blocks(nodes.slice(lead.length), depth + 1);
  }

  private point(source: string, kind: string, depth: number): void {
    const level = this.level === undefined ? 0 : depth;
    this.add(source.trimEnd(), kind);
    this.level = level;
  }

  /** A shift works only between points: after any other paragraph, a list starts on the first level. */
  private shiftTo(depth: number): void {
    if (this.level !== undefined && this.level !== depth) this.aside(shift(depth - this.level));
  }
}

const shift = (levels: number): string => `${levels < 0 ? '<' : '>'}${Math.abs(levels) === 1 ? '' : Math.abs(levels)}`;

export const writePerlPoint: Writer = (deck, options) =>
  new PerlPointSource(options).write(deck.for({ notes: options.notes }).nodes());
