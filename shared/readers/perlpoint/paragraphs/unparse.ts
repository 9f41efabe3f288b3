// Writes a paragraph as source again. A filter gets it so: on one line, with variables and macros resolved.
import { isTagStart, type TagStart, type Token } from '../../../stream/tokens.js';
import { separatorsOf } from '../inline/table.js';
import { VARIABLE_USE, type Variables } from '../variables.js';

const SPECIAL = new RegExp(String.raw`[\\>]|${VARIABLE_USE.source}`, 'g');

interface OpenTable {
  readonly columns: string;
  readonly rows: string;
  readonly end: string;
}

function callOf({ name, options }: TagStart): string {
  const written = Object.entries(options).map(([option, value]) => `${option}="${value.replaceAll('"', '\\"')}"`);
  return `\\${name}${written.length > 0 || name === 'TABLE' ? `{${written.join(' ')}}` : ''}`;
}

/** Old filters expect `EOE`, but a word that names a language has to come back. */
const wordFor = (language = ''): string => (/^(?!eo.$)\w+$/.test(language) ? language.toUpperCase() : 'EOE');

class Unparser {
  private readonly tables: OpenTable[] = [];
  /** Within code: the word that ends it. */
  private codeEnd: string | undefined;
  private short = '';
  /** The character that would end a title or a term. */
  private divider: string | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly headlineBase: number,
    private readonly variables: Variables,
  ) {}

  write(token: Token, index: number): string {
    if (token.directive === 'SIMPLE')
      return this.codeEnd ? token.text : this.fence(token.text, index) + this.guard(token.text);
    if (token.directive === 'TAG') return this.tag(token.name, isTagStart(token) ? token : undefined, index);
    return token.phase === 'start' ? this.start(token) : this.end(token);
  }

  /** What keeps a text from being read as part of the tag before it, or as the sign of another kind of paragraph. */
  private fence(text: string, index: number): string {
    const [earlier, before] = [this.tokens[index - 2], this.tokens[index - 1]];
    if (before?.directive === 'TEXT') return /^[=.*#:<@\-~/?+|]/.test(text) ? '\\' : '';
    const followsBareTag = earlier && isTagStart(earlier) && before?.phase === 'complete';
    return followsBareTag && /^[A-Z_\d<{]/.test(text) ? '\\HIDE<>' : '';
  }

  private guard(text: string): string {
    const guarded = text.replace(SPECIAL, (all, bare?: string, braced?: string) =>
      all.length === 1 || this.variables.get(bare ?? braced ?? '') ? `\\${all}` : all,
    );
    const separator = this.tables.at(-1)?.columns ?? this.divider;
    return separator ? guarded.replaceAll(separator, () => `\\${separator}`) : guarded;
  }

  private start(token: Token & { phase: 'start' }): string {
    switch (token.directive) {
      case 'HEADLINE':
        this.divider = '~';
        this.short = token.short && ` ~ ${this.guard(token.short)}`;
        return '='.repeat(Math.max(token.level - this.headlineBase, 1));
      case 'VERBATIM':
        this.codeEnd = wordFor(token.language);
        return `<<${this.codeEnd}\n`;
      case 'OLIST':
        // With the first point's own sign, this makes the `##` that resumes a list.
        return token.number > 1 ? '#' : '';
      case 'OPOINT':
        return '# ';
      case 'UPOINT':
        return '* ';
      case 'DPOINT':
        this.divider = ':';
        return ':';
      case 'LIST_RSHIFT':
      case 'LIST_LSHIFT':
        return `${token.directive === 'LIST_RSHIFT' ? '>' : '<'}${token.levels}\n\n`;
      default:
        return '';
    }
  }

  private end({ directive }: Token): string {
    this.divider = undefined;
    if (directive === 'VERBATIM') return `\n${this.endCode()}\n`;
    if (directive === 'HEADLINE') return this.short;
    if (directive === 'DPOINT_ITEM') return ': ';
    return directive.endsWith('POINT') ? '\n\n' : '';
  }

  private endCode(): string {
    const { codeEnd = '' } = this;
    this.codeEnd = undefined;
    return codeEnd;
  }

  private tag(name: string, start: TagStart | undefined, index: number): string {
    const [before, after] = [this.tokens[index - 1], this.tokens[index + 1]];
    if (name === 'EMBED') {
      if (start) this.codeEnd = '\\END_EMBED';
      return start ? callOf(start) : this.endCode();
    }
    if (name === 'TABLE') return start ? this.openTable(start, index) : (this.tables.pop()?.end ?? '');
    if (name.startsWith('TABLE_')) {
      const table = this.tables.at(-1);
      if (!table || !start || before?.phase === 'start') return '';
      return name === 'TABLE_ROW' ? table.rows : ` ${table.columns} `;
    }
    if (start) return callOf(start) + (after?.phase === 'complete' ? '' : '<');
    return before && isTagStart(before) ? '' : '>';
  }

  private openTable(start: TagStart, index: number): string {
    const [columns, rows] = separatorsOf(start.options);
    const firstCell = this.tokens[index + 2];
    const isParagraph = firstCell?.directive === 'TAG' && firstCell.name === 'TABLE_HL';
    const edge = rows === '\n' ? '\n' : '';
    this.tables.push({ columns, rows, end: isParagraph ? '' : `${edge}\\END_TABLE` });
    return isParagraph ? `@${columns}\n` : callOf(start) + edge;
  }
}

export function unparse(tokens: readonly Token[], headlineBase: number, variables: Variables): string {
  const unparser = new Unparser(tokens, headlineBase, variables);
  return tokens.map((token, index) => unparser.write(token, index)).join('');
}
