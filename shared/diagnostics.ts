export interface Position {
  readonly file: string;
  /** From 1. In a file without lines, the number of the page or heading. */
  readonly line: number;
  /** From 1. */
  readonly column?: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly at: Position;
  /** The text of the line at fault. */
  readonly sourceLine?: string;
  /** What to do about it. */
  readonly hint?: string;
  /** The room will see text there that may be meant as notes. The console says so ahead of that slide. */
  readonly mayShowNotes?: true;
  /** The includes and macros that led there, innermost first. */
  readonly via?: readonly { readonly what: string; readonly at: Position }[];
}

/** Ends the reading of a source: `\STOP`, a file that cannot be read, a limit that is passed. */
export class FatalError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }

  /** A fault of a file as a whole. */
  static inFile(file: string, message: string, hint?: string): FatalError {
    return new FatalError({ severity: 'error', message, hint, at: { file, line: 1, column: 1 } });
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
