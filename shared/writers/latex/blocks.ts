// Paragraphs, lists, code and tables in LaTeX, as articles and slides share them.
import type { Block, Code, Docstream, List, Table, TableCell } from '../../deck/content.js';
import { isHeaderRow } from '../../deck/values.js';
import { contentsOf, count, plainText } from '../../deck/walk.js';
import { oneLine, widthOf, wrap } from '../../text/characters.js';
import { bold, evenRows, flattened, markerOf, paragraph } from '../common/fallbacks.js';
import { columnWidths } from '../common/grid.js';
import type { FigureLanguage } from '../common/printer.js';
import { LatexInlinePrinter } from './inline.js';

export const environment = (name: string, content: string, parameters = ''): string =>
  `\\begin{${name}}${parameters}\n${content}\n\\end{${name}}`;

/** About as many characters as a line of the page or the slide holds. */
const LINE = 76;
/** A table of no more lines than this is kept on one page. */
const SHORT_TABLE = 12;
/** The room between two columns, in characters. */
const GUTTER = 4;
const COLUMN_TYPES = { left: 'l', justify: 'l', center: 'c', right: 'r' };
const RAGGED = { l: '\\raggedright', c: '\\centering', r: '\\raggedleft' } as Record<string, string>;

export abstract class LatexBlockPrinter extends LatexInlinePrinter {
  /** How many lists and quotes may stand within one another. Deeper ones are flattened. */
  protected abstract readonly deepestList: number;
  protected abstract readonly tablesBreak: boolean;

  /** Whether the deck has an index of its own. */
  protected showsIndex(): boolean {
    return count(this.context.chapters.flatMap(contentsOf), 'index') > 0;
  }

  protected paragraph(content: string): string {
    return wrap(content, 100);
  }

  protected override block(block: Block): string {
    const printed = super.block(block);
    const align =
      block.kind === 'image' ? (block.align ?? 'center') : block.kind === 'paragraph' ? block.align : undefined;
    const ragged = align === 'center' || align === 'right' ? RAGGED[COLUMN_TYPES[align]] : undefined;
    return printed && ragged ? `{${ragged} ${printed}\\par}` : printed;
  }

  protected list(list: List): string {
    const isFlat = this.nesting >= this.deepestList;
    const items = list.items.map(({ term, blocks }, i) => {
      const marker = list.style === 'numbers' ? markerOf(list, i) : '--';
      if (isFlat) return term ? this.blocks([paragraph([bold(term)]), ...blocks]) : `${marker}~${this.blocks(blocks)}`;
      if (term) return `\\LecternTerm{${this.label(term)}}\n${this.nested(blocks)}`.trimEnd();
      // LaTeX would count an inner list in letters, which end at 26.
      const isLabelled = list.style === 'numbers' && (list.start !== 1 || this.nesting > 0);
      return `\\item${isLabelled ? `[${marker}]` : ''} ${this.nested(blocks)}`.trimEnd();
    });
    if (isFlat) return this.join(items);
    const name = list.style === 'definitions' ? 'LecternTerms' : list.style === 'numbers' ? 'enumerate' : 'itemize';
    return environment(name, items.join('\n'));
  }

  protected code({ lines }: Code): string {
    return environment('LecternCode', lines.map((line) => `\\LecternLine{${this.codeLine(line)}}`).join('\n'));
  }

  protected quote(blocks: readonly Block[]): string {
    if (this.nesting >= this.deepestList) return this.blocks(blocks);
    return environment('quote', `\\relax ${this.nested(blocks)}`);
  }

  protected override docstream({ name, blocks }: Docstream): string {
    return environment('LecternStream', this.nested(blocks), `{${this.words(name)}}`);
  }

  protected override table(table: Table): string {
    const rows = evenRows(table);
    const isLong = rows.length > SHORT_TABLE || plainText([table]).length > SHORT_TABLE * LINE;
    const name = isLong && this.tablesBreak && this.nesting === 0 ? 'longtable' : 'tabular';
    const lines = rows.map((cells, i) => {
      const end = i === 0 && isHeaderRow(cells) ? `\n\\midrule${name === 'longtable' ? '\\endhead' : ''}` : '';
      return `${cells.map((cell) => this.cell(cell)).join(' & ')} \\tabularnewline${end}`;
    });
    // Beamer breaks a frame without counting what hangs below the last line.
    const parameters = `${name === 'tabular' ? '[b]' : ''}{@{}${columnsOf(rows)}@{}}`;
    return environment(
      'LecternTable',
      environment(name, ['\\toprule', ...lines, '\\bottomrule'].join('\n'), parameters),
    );
  }

  private cell({ blocks, header }: TableCell): string {
    const content = flattened(blocks);
    // After the end of a row, booktabs would take a bracket or a star for its own.
    return this.boxed(() => this.inlines(header ? [bold(content)] : content)).replace(/^[*(]/, '{$&}');
  }

  protected override rule(): string {
    return '\\LecternRule';
  }

  protected override figure(language: FigureLanguage, code: string): string {
    const formula = language === 'math' ? this.formula(code) : undefined;
    return formula === undefined ? super.figure(language, code) : `\\[ ${formula} \\]`;
  }
}

/** Columns are as wide as their content if all fits on a line. Otherwise they share the line, and wrap. */
function columnsOf(rows: readonly (readonly TableCell[])[]): string {
  const texts = rows.map((cells) => cells.map((cell) => ({ ...cell, text: textOf(cell) })));
  const widths = columnWidths(texts, LINE);
  const total = widths.reduce((sum, width) => sum + width + GUTTER, 0);
  const isPlain = (text: string, i: number): boolean => !text.includes('\n') && widthOf(text) <= (widths[i] ?? 0);
  const fits = total <= LINE + GUTTER && texts.every((cells) => cells.every(({ text }, i) => isPlain(text, i)));
  const columns = widths.map((width, i) => {
    const type = COLUMN_TYPES[rows.at(-1)?.[i]?.align ?? 'left'];
    const fraction = ((width + GUTTER) / Math.max(total, 0.8 * LINE)).toFixed(3);
    return fits ? type : `>{${RAGGED[type]}}p{\\dimexpr${fraction}\\linewidth-2\\tabcolsep}`;
  });
  return columns.join('');
}

/** What a cell shows, roughly. An image counts as a long text, so that its column gets a width to fit into. */
const textOf = ({ blocks }: TableCell): string =>
  flattened(blocks)
    .map((inline) => {
      if (inline.kind === 'embed') return oneLine(inline.code);
      return inline.kind === 'break' ? '\n' : inline.kind === 'image' ? `${'x '.repeat(12)}\n` : plainText([inline]);
    })
    .join('');
