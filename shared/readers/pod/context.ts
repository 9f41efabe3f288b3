import type { Position } from '../../stream/tokens.js';

/** Reports a fault that reading recovers from. */
type Warn = (line: number, message: string, hint?: string) => void;

/** What every part of the reader knows about the document. */
export interface PodContext {
  /** A talk follows the conventions of slide tools. A manual, or the POD in a program, follows perlpodspec alone. */
  readonly isTalk: boolean;
  readonly isPrivate: (docstream: string) => boolean;
  readonly at: (line: number) => Position;
  readonly warn: Warn;
  /** For a fault that may put notes on the slide. */
  readonly warnOfNotes: Warn;
  /** Throws `FatalError` if `depth` is past the limit. */
  readonly checkNesting: (depth: number, line: number) => void;
}
