import { MAIN_STREAM } from './tokens.js';

export type StreamTest = (docstream: string) => boolean;

const canonical = (name: string): string => name.trim().toLowerCase();

/** Tells the docstreams that the room must not see: `notes`, `note`, and those that the user names, in any case. */
export function privateStreams(extraNames: readonly string[] = []): StreamTest {
  const names = new Set(['notes', 'note', ...extraNames].map(canonical));
  return (docstream) => docstream !== MAIN_STREAM && names.has(canonical(docstream));
}
