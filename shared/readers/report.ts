import type { Diagnostic, Position } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { Source } from '../stream/reader.js';
import { decodeSource } from '../text/decode.js';

/** A longer line is cut, so that many faults in one huge line do not repeat all of it. */
const MAX_SOURCE_LINE = 2000;
/** Past so many, a diagnostic that comes again is counted again, which saves remembering them all. */
const MAX_SEEN = 100_000;

const isPlainWarning = ({ severity, mayShowNotes }: Diagnostic): boolean => severity === 'warning' && !mayShowNotes;

/** The diagnostics of one deck: each once, no more than the limit, and with the line that it is about. */
export class Report {
  private readonly kept: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  /** How many are kept of each kind. */
  private readonly counts = { errors: 0, warnings: 0, ofNotes: 0 };
  private leftOut?: { count: number; readonly at: Position };
  private readonly sources = new Map<string, Source>();
  private readonly lines = new Map<string, readonly string[]>();

  /** Remembers a file, in case one of its lines has to be quoted. */
  know(source: Source): void {
    if (!this.sources.has(source.file)) this.sources.set(source.file, source);
  }

  add(diagnostic: Diagnostic): void {
    const { counts, kept, seen } = this;
    const { severity, message, at, mayShowNotes } = diagnostic;
    const key = `${at.file}\n${at.line}:${at.column}\n${message}`;
    if (seen.has(key)) return;
    if (seen.size < MAX_SEEN) seen.add(key);

    // Warnings of notes have a limit of their own, so that nothing else can hide one.
    const kind = mayShowNotes ? 'ofNotes' : severity === 'error' ? 'errors' : 'warnings';
    if ((mayShowNotes ? counts.ofNotes : counts.errors + counts.warnings) >= LIMITS.diagnostics) {
      (this.leftOut ??= { count: 0, at }).count++;
      if (kind !== 'errors' || counts.warnings === 0) return;
      // No number of warnings may hide an error.
      kept.splice(kept.findLastIndex(isPlainWarning), 1);
      counts.warnings--;
    }
    counts[kind]++;
    kept.push(diagnostic);
  }

  /** `last` is kept whatever the limit. */
  list(...last: Diagnostic[]): Diagnostic[] {
    return [...this.kept, ...this.noticeOfLimit(), ...last].map((diagnostic) => {
      const { file, line, column } = diagnostic.at;
      const sourceLine = diagnostic.sourceLine ?? (column === undefined ? undefined : this.linesOf(file)[line - 1]);
      return sourceLine === undefined
        ? diagnostic
        : { ...diagnostic, sourceLine: sourceLine.slice(0, MAX_SOURCE_LINE) };
    });
  }

  private noticeOfLimit(): Diagnostic[] {
    if (!this.leftOut) return [];
    const { count, at } = this.leftOut;
    const message = `${count === 1 ? '1 more diagnostic is' : `${count} more diagnostics are`} left out`;
    const hint = `Lectern lists ${LIMITS.diagnostics} at most. Mend these, and check again.`;
    return [{ severity: 'warning', message, hint, at: { file: at.file, line: at.line } }];
  }

  private linesOf(file: string): readonly string[] {
    const lines = this.lines.get(file) ?? this.decode(this.sources.get(file));
    this.lines.set(file, lines);
    return lines;
  }

  private decode(source: Source | undefined): string[] {
    try {
      return source && (source.firstLine ?? 1) === 1 ? decodeSource(source).split('\n') : [];
    } catch {
      // What is no text has no lines to quote.
      return [];
    }
  }
}
