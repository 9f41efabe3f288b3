import type { Diagnostic } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { Source } from '../stream/reader.js';
import { decodeSource } from '../text/decode.js';
import { firstForeignLine } from '../text/encodings.js';

/** A longer line is cut, so that many faults in one huge line do not repeat all of it. */
const MAX_SOURCE_LINE = 2000;

/** The diagnostics of one deck: each once, no more than the limit, and with the line that it is about. */
export class Report {
  private readonly kept: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  private warnings = 0;
  private readonly sources = new Map<string, Source>();
  private readonly lines = new Map<string, readonly string[]>();

  constructor(private readonly encoding?: string) {}

  /** Remembers a file, in case one of its lines has to be quoted, and warns if its encoding is guessed badly. */
  know(source: Source): void {
    const { file, content } = source;
    if (this.sources.has(file)) return;
    this.sources.set(file, source);
    if (this.encoding !== undefined || typeof content === 'string') return;
    const line = firstForeignLine(content);
    if (line === undefined) return;
    this.add({
      severity: 'warning',
      message: 'the file is not UTF-8, and reads badly as Windows-1252',
      hint: 'Save it as UTF-8, or name its encoding, as in --encoding windows-1251.',
      at: { file, line, column: 1 },
    });
  }

  add(diagnostic: Diagnostic): void {
    const { severity, message, at } = diagnostic;
    const isFull = this.kept.length >= LIMITS.diagnostics;
    if (isFull && (severity === 'warning' || this.warnings === 0)) return;
    const key = JSON.stringify([at.file, at.line, at.column, message]);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    // No number of warnings may hide an error.
    if (isFull) this.dropLastWarning();
    if (severity === 'warning') this.warnings++;
    this.kept.push(diagnostic);
  }

  /** `last` is kept whatever the limit. */
  list(...last: Diagnostic[]): Diagnostic[] {
    return [...this.kept, ...last].map((diagnostic) => {
      const { file, line, column } = diagnostic.at;
      const sourceLine = diagnostic.sourceLine ?? (column === undefined ? undefined : this.linesOf(file)[line - 1]);
      return sourceLine === undefined
        ? diagnostic
        : { ...diagnostic, sourceLine: sourceLine.slice(0, MAX_SOURCE_LINE) };
    });
  }

  private dropLastWarning(): void {
    const index = this.kept.findLastIndex(({ severity }) => severity === 'warning');
    this.kept.splice(index, 1);
    this.warnings--;
  }

  private linesOf(file: string): readonly string[] {
    const lines = this.lines.get(file) ?? this.decode(this.sources.get(file));
    this.lines.set(file, lines);
    return lines;
  }

  private decode(source: Source | undefined): string[] {
    try {
      return source && (source.firstLine ?? 1) === 1 ? decodeSource(source, this.encoding).split('\n') : [];
    } catch {
      // What is no text has no lines to quote.
      return [];
    }
  }
}
