// Cuts a source into lines that can be searched for separators and note marks without knowing any more Markdown.
import type { Position } from '../../../stream/tokens.js';

export interface Line {
  readonly text: string;
  /** In the file, from 1. */
  readonly number: number;
  /** Whether it is part of a fenced code block. */
  readonly code: boolean;
  /** The file that it was included from, if it was. */
  readonly file?: string;
}

type Warn = (message: string, line: number) => void;

/** Inside a comment or raw element, two characters that no text holds stand for line ends and for table bars. */
export const fold = (text: string): string => text.replaceAll('\n', '\r').replaceAll('|', '\uFDD0');
export const unfold = (text: string): string => text.replaceAll('\r', '\n').replaceAll('\uFDD0', '|');

const FENCE_START = /^([ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})/;
const FENCE_END = /^([ \t>]*)(`{3,}|~{3,})\s*$/;
const SPAN_START = /\\.|`+|<!--|<(style|script|svg|pre|math)(?=[\s>]|$)/gi;
export const SEPARATOR = /^-{3,}\s*$/;
const NO_LONGER_CODE = /^(?:-{3,}\s*$|<!--|notes?:|\?\?\?|\^)/i;

export const positionOf = (line: Line | undefined, file: string): Position => ({
  file: line?.file ?? file,
  line: line?.number ?? 1,
});

export const isBlank = ({ text, code }: Line): boolean => !code && text.trim() === '';
export const matches = ({ text, code }: Line, pattern: RegExp): boolean => !code && pattern.test(text);

/** Puts HTML in a line's place, between the blank lines that let Markdown go on around it. */
export const asHtmlBlock = (line: Line, html: string): Line[] => ['', html, ''].map((text) => ({ ...line, text }));

const MISCLOSED = 'this comment seems to end with a mistyped -->, so it hides the slides up to the next one';

function isMisclosed(rows: readonly string[]): boolean {
  const end = rows.findIndex((row) => /(?:[–—]|[^-]-|--[ !])>$/.test(row.trimEnd()));
  return end >= 0 && rows.slice(end).some((row) => SEPARATOR.test(row));
}

class Scanner {
  private readonly lines: Line[] = [];
  private index = 0;
  /** Closing marks that the rest of the text is known to lack. */
  private readonly missing = new Set<string>();

  constructor(
    private readonly rows: readonly string[],
    private readonly firstLine: number,
    private readonly warn: Warn,
  ) {}

  scan(): Line[] {
    for (let text; (text = this.rows[this.index]) !== undefined;) {
      const number = this.firstLine + this.index;
      const [, indent = '', mark] = FENCE_START.exec(text) ?? [];
      if (mark) this.fence(indent.length, mark);
      else this.lines.push({ text: text.includes('<') ? this.folded(text) : text, number, code: false });
      this.index++;
    }
    return this.lines;
  }

  /** The first row after the current one that passes, or else the number of rows. */
  private find(passes: (row: string) => boolean, mark?: string): number {
    let index = mark !== undefined && this.missing.has(mark) ? this.rows.length : this.index + 1;
    while (index < this.rows.length && !passes(this.rows[index] ?? '')) index++;
    if (mark !== undefined && index === this.rows.length) this.missing.add(mark);
    return index;
  }

  private fence(indent: number, mark: string): void {
    const opening = this.firstLine + this.index;
    let last = this.find((row) => {
      const [, before = '', closing] = FENCE_END.exec(row) ?? [];
      return closing !== undefined && closing.startsWith(mark) && before.length < indent + 4;
    }, `${indent}${mark}`);
    const closed = last < this.rows.length;
    // Left open, it would show the notes of all later slides as code.
    if (!closed) last = this.find((row) => NO_LONGER_CODE.test(row)) - 1;
    for (let index = this.index; index <= last; index++) {
      this.lines.push({ text: this.rows[index] ?? '', number: this.firstLine + index, code: true });
    }
    this.index = last;
    if (closed) return;
    this.lines.push({ text: ' '.repeat(indent) + mark, number: this.firstLine + last, code: true });
    this.warn(`this code block has no closing ${mark}`, opening);
  }

  /** Joins the rows that a comment or a raw element spans, so that nothing in them counts as Markdown. */
  private folded(first: string): string {
    let [joined, row, done, unclosed] = ['', first, 0, ''];
    SPAN_START.lastIndex = 0;
    for (let match; (match = SPAN_START.exec(row));) {
      const [start, element] = match;
      if (start.startsWith('\\')) continue;
      if (start.startsWith('`')) {
        SPAN_START.lastIndex = Math.max(row.indexOf(start, SPAN_START.lastIndex), match.index) + start.length;
        continue;
      }
      const mark = element ? `</${element}>` : '-->';
      if (mark === unclosed) continue;
      const rows = row.includes(mark, match.index) ? [] : this.rowsUpTo(mark, row, match);
      if (!rows) {
        unclosed = mark;
        continue;
      }
      const before = row.slice(done, match.index);
      const spanned = rows.length > 0 ? [row.slice(match.index), ...rows.slice(0, -1), ''].join('\n') : '';
      const from = rows.length > 0 ? 0 : match.index;
      row = rows.at(-1) ?? row;
      SPAN_START.lastIndex = done = row.indexOf(mark, from) + mark.length;
      joined += before + fold(spanned + row.slice(from, done));
    }
    return joined + row.slice(done);
  }

  /** Takes the next rows up to the one with the closing mark. Without one, what would be hidden ends with its slide. */
  private rowsUpTo(mark: string, row: string, { 0: start, 1: element, index }: RegExpExecArray): string[] | undefined {
    const first = this.index + 1;
    // In the middle of a sentence, `<style>` may be what the sentence is about.
    const mayBeProse = element !== undefined && !/(?:^|>)\s*$/.test(row.slice(Math.max(index - 40, 0), index));
    let last = this.find((later) => later.includes(mark) || (mayBeProse && SEPARATOR.test(later)), mark);
    if (this.rows[last]?.includes(mark)) {
      const rows = this.rows.slice(first, last + 1);
      if (!element && isMisclosed([row, ...rows])) this.warn(MISCLOSED, this.firstLine + this.index);
      this.index = last;
      return rows;
    }
    if (mayBeProse || (element && !/^s(?:tyle|cript)$/i.test(element))) return undefined;
    this.warn(`this ${start} has no closing ${mark}, so the rest of its slide is hidden`, this.firstLine + this.index);
    last = this.find((later) => SEPARATOR.test(later)) - 1;
    while (last >= first && this.rows[last]?.trim() === '') last--;
    return [...this.rows.slice(first, (this.index = last) + 1), mark];
  }
}

export const scanLines = (rows: readonly string[], firstLine: number, warn: Warn = () => undefined): Line[] =>
  new Scanner(rows, firstLine, warn).scan();

/** The text without the indentation that its lines share. The first line follows a mark, and does not count. */
export function dedent(text: string): string {
  if (!/^[ \t]/m.test(text)) return text;
  const [first = '', ...rest] = text.split('\n');
  const shared = rest.reduce((least, row) => (row.trim() ? Math.min(least, row.search(/\S/)) : least), Infinity);
  return [first.trimStart(), ...rest.map((row) => row.slice(shared))].join('\n');
}
