// What the sandbox and its worker tell each other.
import type { PerlResult } from '../../../shared/stream/reader.js';

export interface WorkerSetup {
  readonly module: WebAssembly.Module;
  /** The real paths of the folders that Perl may read. */
  readonly roots: readonly string[];
  /** Where modules are looked for, besides the current folder. */
  readonly includePath: readonly string[];
}

export interface Evaluation {
  readonly code: string;
  readonly folder: string;
}

/** The worker sends `ready` once, and then for each evaluation any number of `used` and one `result`. */
export type WorkerMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'used'; readonly file: string }
  | { readonly type: 'result'; readonly result: PerlResult };

/** The result of an evaluation that cost the interpreter. */
export const stopped = (message: string, hint?: string): PerlResult => ({ ok: false, stopped: true, message, hint });
