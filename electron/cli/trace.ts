// What `-trace` prints: how the deck was understood.
import type { LoadedDeck } from '../load/load.js';
import { placeOf } from './diagnostics.js';
import { printable, printableJson, printLines } from './terminal.js';

/** PerlPoint's level for paragraphs. Its other levels trace parts that Lectern lacks, and show every token here. */
const PARAGRAPHS = 1;

export async function printTrace(deck: LoadedDeck, level = 0): Promise<void> {
  if (level > 0) await printLines(traceLines(deck, level), process.stderr);
}

function* traceLines({ files, stream }: LoadedDeck, level: number): Generator<string> {
  for (const file of files) yield `trace: file ${printable(file)}`;
  for (const token of stream.tokens) {
    if (level !== PARAGRAPHS) yield `trace: ${printableJson(token)}`;
    else if (token.phase === 'start' && token.at && token.directive !== 'TAG' && token.directive !== 'SIMPLE')
      yield `trace: ${token.directive} at ${placeOf(token.at)}`;
  }
}
