// POD for users of the library, who would otherwise reach for Pod::Simple::PullParser or Pod::Parser.
import type { Source } from '../stream/reader.js';
import type { VariableSet } from '../stream/tokens.js';
import { read, type Reading, type ReadSetup } from './read.js';

/** Each title, and the author, is an empty string if the document does not tell. */
export interface PodReading extends Reading {
  /** The paragraph under `=head1 NAME`, or else the first `=head1` if it reads like a title. */
  readonly title: string;
  /** `Name`, if the title has the form `Name - description`, or else the title. */
  readonly shortTitle: string;
  /** The paragraph under `=head1 AUTHOR` or `AUTHORS`. */
  readonly author: string;
}

/** Reads a source as POD, whatever its name. A `Backend` pulls tokens from the stream, or runs handlers over it. */
export async function readPod(source: Omit<Source, 'format'>, setup?: ReadSetup): Promise<PodReading> {
  const reading = await read({ ...source, format: 'pod' }, setup);
  const variables = reading.stream.tokens.filter((token): token is VariableSet => token.directive === 'VARSET');
  const valueOf = (name: string): string => variables.find(({ variable }) => variable === name)?.value ?? '';
  return { ...reading, title: valueOf('podTitle'), shortTitle: valueOf('docTitle'), author: valueOf('docAuthor') };
}
