import { completionOf } from '../../../stream/builder.js';
import { checkTokenCount } from '../../../stream/deck-size.js';
import type { TagOptions, TagStart, Token } from '../../../stream/tokens.js';
import { COSTS } from '../costs.js';
import type { Frame, Place } from '../input/frame.js';
import { SECTION_START } from '../input/landmarks.js';
import type { Parser } from '../parser.js';
import type { Session } from '../session.js';
import { NO_OPTIONS } from '../tags.js';
import { Content, trim } from './content.js';

export const END_TABLE = '\\END_TABLE';
const TABLE_END = /\\END_TABLE/g;

/** A longer one is rather a line of text. */
export const MAX_SEPARATOR = 80;

const part = (name: string): TagStart => ({ directive: 'TAG', phase: 'start', name, options: NO_OPTIONS });
const [ROW, HEADER_CELL, CELL] = [part('TABLE_ROW'), part('TABLE_HL'), part('TABLE_COL')];

export function separatorsOf({ separator, rowseparator }: TagOptions): [columns: string, rows: string] {
  const rows = !rowseparator || rowseparator === '\\n' ? '\n' : rowseparator;
  return [separator?.slice(0, MAX_SEPARATOR) || '|', rows.slice(0, MAX_SEPARATOR)];
}

/** A table that is being read, from a paragraph or between tags. Its `content` is the current cell. */
export class Table {
  readonly kind = 'table';
  readonly content = new Content();
  readonly columnSeparator: string;
  readonly rowSeparator: string;
  private readonly rows = new Content();
  private cells: Token[][] = [];
  /** The number of cells in the first row, to which shorter rows are filled up. */
  private width = 0;
  private cellCount = 0;

  constructor(
    private readonly session: Session,
    readonly place: Place,
    private readonly options: TagOptions,
    private readonly form: 'paragraph' | 'tag' | 'hidden',
  ) {
    [this.columnSeparator, this.rowSeparator] = separatorsOf(options);
  }

  get isParagraph(): boolean {
    return this.form === 'paragraph';
  }

  /** Moves past a separator, if there is one here. Line ends are left to the caller. */
  takeSeparator(frame: Frame): boolean {
    const { text, offset } = frame;
    if (text[offset] === '\n') return false;
    if (text.startsWith(this.columnSeparator, offset)) {
      frame.offset += this.columnSeparator.length;
      this.endCell();
    } else if (text.startsWith(this.rowSeparator, offset)) {
      frame.offset += this.rowSeparator.length;
      this.endRow();
    }
    return frame.offset > offset;
  }

  endRow(): void {
    this.endCell();
    const { cells } = this;
    this.cells = [];
    if (cells.length === 1 && cells[0]?.length === 0) return;

    const opening = this.width === 0 && this.isParagraph ? HEADER_CELL : CELL;
    this.width ||= cells.length;
    this.session.spend(Math.max(this.width - cells.length, 0) * COSTS.emptyCell);
    this.rows.add(ROW);
    for (let column = 0; column < Math.max(this.width, cells.length); column++) {
      this.rows.enclose(opening, cells[column] ?? []);
    }
    this.rows.add(completionOf(ROW));
  }

  finish(around: Content | undefined): void {
    this.endRow();
    const { options, place } = this;
    if (this.form === 'hidden' || this.width === 0) return;
    around?.enclose({ directive: 'TAG', phase: 'start', name: 'TABLE', options, at: place.at }, this.rows.take());
  }

  /** Whether the table goes on past the empty line that follows: it does if its end comes before the next section. */
  goesOn({ input }: Parser): boolean {
    if (this.isParagraph) return false;
    if (this.session.macrosEndTables) return input.frame.find(SECTION_START) > input.frame.offset;
    for (const frame of input.ahead()) {
      const [end, section] = [frame.find(TABLE_END), frame.find(SECTION_START)];
      if (end !== section) return end < section;
    }
    return false;
  }

  private endCell(): void {
    checkTokenCount(2 * ++this.cellCount, this.place);
    this.cells.push(trim(this.content.take()));
  }
}
