// The inside of a PerlPoint paragraph: text, tags and tables.
import { rawText, tagName, type Node } from '../../deck/build/nodes.js';
import { columnSpan } from '../../deck/values.js';
import { separatorsOf } from '../../readers/perlpoint/inline/table.js';
import { TAGS } from '../../readers/perlpoint/tags.js';
import type { TagOptions, TagStart } from '../../stream/tokens.js';
import { printable } from '../../text/characters.js';
import { beside } from '../../text/paths.js';
import type { WriteOptions } from '../writer.js';
import { Literals } from './literals.js';

/** Where a text stands. */
export interface Scope {
  /** What would end the term, the cell or the tag body. */
  readonly ends?: readonly string[];
  /** In a block, line ends count. */
  readonly inBlock?: boolean;
  readonly inBody?: boolean;
  readonly inTable?: boolean;
}

/** A space at which the line may be broken. */
export const SOFT_SPACE = '\uffff';
/** A tag that leaves no trace. */
const NOTHING = '\\HIDE<>';
const BREAK = '\\BR ';
/** These have had their effect, and must not have it again. */
const SPENT_OPTIONS = ['ifilter', 'import', '_cnd_'];

export const isInline = ({ token }: Node): boolean => token.directive === 'SIMPLE' || token.directive === 'TAG';

export class InlineSource {
  readonly literals = new Literals();

  constructor(private readonly options: WriteOptions) {}

  text(text: string, { ends = [], inBlock, inBody, inTable }: Scope = {}): string {
    const signs = new Set(['\\', '$', ...ends.map((end) => end[0])]);
    const guarded = printable(text)
      .replace(/[^A-Z_\d\s]/g, (character) => (signs.has(character) ? `\\${character}` : character))
      // At the start of a line, it could open the notes.
      .replace(/^([^\S\n]*)~/gm, '$1\\~');
    if (inBlock && !inTable) return inBody ? guarded.replace(/\n[^\S\n]*(?=\n|$)/g, `$&${NOTHING}`) : guarded;
    const line = guarded.replace(/\n/g, ' ');
    return inTable ? line : line.replace(/(?<=\S) (?=\p{L})/gu, SOFT_SPACE);
  }

  /** Paragraphs, which other formats have within points, cells and quotes, become lines. */
  nodes(nodes: readonly Node[], scope: Scope = {}): string {
    let source = '';
    let before: Node | undefined;
    let written = '';
    for (const node of nodes) {
      const part = this.node(node, scope);
      if (part === '') continue;
      if (before && !(isInline(before) && isInline(node))) source += BREAK;
      else if (before && runsOn(before, written, part)) source += NOTHING;
      source += part;
      [before, written] = [node, part];
    }
    return source;
  }

  private node({ token, children }: Node, scope: Scope): string {
    switch (token.directive) {
      case 'SIMPLE':
        return this.text(token.text, scope);
      case 'TAG':
        return this.tag(token, children, scope);
      case 'BLOCK':
      case 'VERBATIM':
        return rawText(children)
          .split('\n')
          .map((line) => `\\C<${this.text(line, { ...scope, ends: ['>'] })}>`)
          .join(BREAK);
      case 'UPOINT':
      case 'OPOINT':
        return `• ${this.nodes(children, scope)}`;
      case 'COMMENT':
        return '';
      default:
        return this.nodes(children, scope);
    }
  }

  private tag(token: TagStart, children: readonly Node[], scope: Scope): string {
    const { name, options } = token;
    if (name === 'TABLE') return this.table(options, children, scope);
    if (name === 'EMBED') return this.embed(token, rawText(children), scope);
    const declaration = TAGS.get(name);
    if (!declaration) return this.nodes(children, scope);
    const hasBody = declaration.body === 'required' || (declaration.body && children.length > 0);
    const body = this.nodes(children, { ...scope, ends: ['>'], inBody: true });
    return this.call(token) + (hasBody ? `<${body}>` : '');
  }

  private call({ name, options, at }: Pick<TagStart, 'name' | 'options' | 'at'>): string {
    const { defaults = {}, medium, body, options: required } = TAGS.get(name) ?? {};
    const pairs = Object.entries(options)
      .filter(
        ([option, value]) => /^[\w-]+$/.test(option) && value !== defaults[option] && !SPENT_OPTIONS.includes(option),
      )
      .map(([option, value]) => {
        const path =
          medium && option === 'src' ? value : name === 'FORMAT' && option === 'logo' && beside(at?.file ?? '', value);
        return `${option}=${this.literals.option(path ? this.located(path) : value)}`;
      });
    return `\\${name}${pairs.length > 0 && (body ?? required) ? `{${pairs.join(' ')}}` : ''}`;
  }

  located(src: string): string {
    return this.options.locateImage?.(src) ?? src;
  }

  private embed(token: TagStart, code: string, scope: Scope): string {
    const language = token.options.lang ?? 'pp';
    // Read back, these would run.
    if (/^(?:pp|perl)$/i.test(language)) return `\\C<${this.text(code, { ...scope, ends: ['>'] })}>`;
    const moved = (found: string, start: string, quote: string, src: string): string => {
      const path = this.options.locateImage?.(beside(token.at?.file ?? '', src), {});
      return path && !/["'&]/.test(path) ? start + quote + path + quote : found;
    };
    const kept = language === 'html' ? code.replace(/(<img\b[^<>]*?\ssrc=)(["'])([^"'<>]*)\2/gi, moved) : code;
    return `${this.call(token)}${this.literals.code(kept)}\\END_EMBED`;
  }

  private table(given: TagOptions, rows: readonly Node[], scope: Scope): string {
    // A line end would end a row of the table around it too.
    const options = scope.inTable && !given.rowseparator ? { ...given, rowseparator: '+++' } : given;
    const [, rowEnd] = separatorsOf(options);
    const edge = rowEnd === '\n' ? '\n' : ' ';
    const content = this.rows(options, rows, false).join(rowEnd === '\n' ? edge : ` ${rowEnd} `);
    return `${this.call({ name: 'TABLE', options: { separator: '|', ...options } })}${edge}${content}${edge}\\END_TABLE`;
  }

  /** Only the first row of a table paragraph is a header. Any other header cell is made bold. */
  rows(options: TagOptions, rows: readonly Node[], hasHeader: boolean): string[] {
    const separators = separatorsOf(options);
    return rows.map(({ children }, row) => {
      const cells = children.flatMap((cell) => {
        const isBold = tagName(cell) === 'TABLE_HL' && !(hasHeader && row === 0);
        const content = this.nodes(cell.children, { ends: isBold ? ['>'] : separators, inTable: true }).trim();
        const span = (cell.token.directive === 'TAG' && columnSpan(cell.token.options.colspan)) || 1;
        return [isBold ? `\\B<${content}>` : content, ...Array<string>(span - 1).fill('')];
      });
      return cells.join(` ${separators[0]} `).trim() || NOTHING;
    });
  }
}

/** Whether what follows a tag would be read as more of its name, or as its options or body. */
function runsOn(before: Node, written: string, next: string): boolean {
  const name = tagName(before);
  if (name === undefined) return false;
  const { body, options } = TAGS.get(name) ?? {};
  if (written.endsWith(`\\${name}`)) return /^[A-Z_\d]/.test(next) || (/^[{<]/.test(next) && Boolean(body ?? options));
  return next.startsWith('<') && body === 'optional' && before.children.length === 0;
}
