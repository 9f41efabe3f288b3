// lectern stream: the tokens as JSON Lines.
import type { Token } from '../../shared/stream/tokens.js';
import type { Invocation } from './invocation.js';
import { loadAndReport } from './load-and-report.js';
import { printableJson, printLines } from './terminal.js';

export async function run(invocation: Invocation): Promise<number> {
  const { stream, fatal } = await loadAndReport(invocation, { keepNotesPrivate: false });
  await printLines(jsonLines(stream.tokens));
  return fatal ? 1 : 0;
}

function* jsonLines(tokens: readonly Token[]): Generator<string> {
  for (const token of tokens) yield printableJson(token);
}
