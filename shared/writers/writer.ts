// What every text writer is given. Files stay outside: images are located through a function.
import type { Diagnostic } from '../diagnostics.js';
import type { Publication } from '../publish/publication.js';

/** What a target asks of an image file. */
export interface ImageDemands {
  /** Media types, such as `image/png`. */
  readonly types?: readonly string[];
  /** Whether the path may hold nothing but ASCII letters, digits and `._-/`. */
  readonly plainPath?: boolean;
}

export const isPlainPath = (path: string): boolean => /^[\w./-]+$/.test(path);

export interface WriteOptions {
  /** Write private docstreams too. */
  readonly notes?: boolean;
  /** Pass on embedded code in the target's own language, unchecked. */
  readonly allowRaw?: boolean;
  /** The path or URL by which the output finds an image, or nothing if the demands cannot be met. */
  readonly locateImage?: (src: string, demands?: ImageDemands) => string | undefined;
  /** Told what the target cannot hold. */
  readonly report?: (diagnostic: Diagnostic) => void;
  /** Called after each chapter. */
  readonly progress?: (done: number, total: number) => void;
}

export type Writer<Options extends WriteOptions = WriteOptions> = (
  publication: Publication,
  options: Options,
) => string;
