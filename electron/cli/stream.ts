// lectern stream: the tokens as JSON Lines.
import { walkTokens } from '../../shared/stream/walk-tokens.js';
import type { LoadedDeck } from '../load/load.js';
import type { Invocation } from './invocation.js';
import { exitCodeFor, inLecternLook, loadAndReport } from './load-and-report.js';
import { printableJson, printLines } from './terminal.js';

export async function run(invocation: Invocation): Promise<number> {
  const deck = await loadAndReport(inLecternLook(invocation), { keepNotesPrivate: false });
  await printLines(jsonLines(deck));
  return exitCodeFor(deck, invocation);
}

function* jsonLines({ stream }: LoadedDeck): Generator<string> {
  for (const { token } of walkTokens(stream)) yield printableJson(token);
}
