// lectern toc: the chapter tree, with the numbers that jumps take.
import { Backend } from '../../shared/stream/backend.js';
import type { Invocation } from './invocation.js';
import { exitCodeFor, inLecternLook, loadAndReport } from './load-and-report.js';
import { printable, printableJson, printLines } from './terminal.js';

export async function run(invocation: Invocation): Promise<number> {
  const deck = await loadAndReport(inLecternLook(invocation));
  if (await exitCodeFor(deck, invocation)) return 1;
  const backend = new Backend();
  backend.bind(deck.stream);
  const entries = backend.toc();
  const width = String(entries.length).length;
  const lines = entries.map(
    ({ chapter, level, title }) =>
      `${String(chapter).padStart(width)}${'  '.repeat(level)}${printable(title) || '(untitled)'}`,
  );
  await printLines(invocation.options.json ? [printableJson(entries)] : lines);
  return 0;
}
