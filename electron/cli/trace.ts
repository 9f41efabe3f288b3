// What `-trace` prints: how the deck was understood.
import { walkTokens } from '../../shared/stream/walk-tokens.js';
import { loadDeck, type LoadedDeck } from '../load/load.js';
import { placeOf } from './diagnostics.js';
import type { Invocation } from './invocation.js';
import { printable, printableJson, printLines } from './terminal.js';

/** PerlPoint's level for paragraphs. Its other levels trace parts that Lectern lacks, and show every token here. */
const PARAGRAPHS = 1;

export async function printTrace(deck: LoadedDeck, level = 0): Promise<void> {
  if (level > 0) await printLines(traceLines(deck, level), process.stderr);
}

/** For a show, which reads its deck elsewhere, and again at each save. */
export async function traceCall({ request, options: { trace } }: Invocation): Promise<void> {
  if (trace) await printTrace(await loadDeck(request), trace);
}

function* traceLines({ files, stream }: LoadedDeck, level: number): Generator<string> {
  for (const file of files) yield `trace: file ${printable(file)}`;
  for (const { token } of walkTokens(stream)) {
    if (level !== PARAGRAPHS) yield `trace: ${printableJson(token)}`;
    else if (token.phase === 'start' && token.at && token.directive !== 'TAG' && token.directive !== 'SIMPLE')
      yield `trace: ${token.directive} at ${placeOf(token.at)}`;
  }
}
