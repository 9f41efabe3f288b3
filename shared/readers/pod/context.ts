import type { Position } from '../../stream/tokens.js';
import type { Warn } from './paragraphs.js';

/** What every part of the reader knows about the document. */
export interface PodContext {
  /** A talk follows the conventions of slide tools. A manual, or the POD in a program, follows perlpodspec alone. */
  readonly isTalk: boolean;
  readonly isPrivate: (docstream: string) => boolean;
  readonly at: (line: number) => Position;
  readonly warn: Warn;
  /** Throws `FatalError` if `depth` is past the limit. */
  readonly checkNesting: (depth: number, line: number) => void;
}
