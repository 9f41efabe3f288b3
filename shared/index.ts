// The library: readers that yield a token stream, and the cursor over it.
import type { Format } from './readers/formats.js';
import type { Source as SourceIn } from './stream/reader.js';

export type { Format };
export type Source = SourceIn<Format>;
export { readPod, type PodReading } from './readers/read-pod.js';
export { read, type Reading, type ReadSetup } from './readers/read.js';
export { Backend, type BackendMode, type BackendOptions, type TocEntry, type TokenOf } from './stream/backend.js';
export type { Diagnostic } from './diagnostics.js';
export type { Files, Perl, PerlResult, ReadOptions } from './stream/reader.js';
export type { Stream } from './stream/stream.js';
export type * from './stream/tokens.js';
export { write, type TextFormat, type WriterOptions } from './writers/write.js';
