import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Deck } from '../../../../shared/deck/deck.js';
import { read } from '../../../../shared/readers/read.js';
import type { Token } from '../../../../shared/stream/tokens.js';
import { write, type TextFormat, type WriterOptions } from '../../../../shared/writers/write.js';

export const SPECIAL = fileURLToPath(new URL('../../../fixtures/writers/special.pp', import.meta.url));
export const special = () => readFileSync(SPECIAL, 'utf8');

export const streamOf = async (content: string, extension = 'pp') =>
  (await read({ file: `/deck/talk.${extension}`, content })).stream;

export const deckOf = async (content: string, extension?: string) => new Deck(await streamOf(content, extension));

export const convert = async (content: string, format: TextFormat, options: WriterOptions & { from?: string } = {}) =>
  write(await streamOf(content, options.from), format, options);

/** Tokens without what depends on how a source is spelt: positions, variables, runs of text, seams between lists. */
export function essenceOf(tokens: readonly Token[]) {
  const kept: Record<string, unknown>[] = [];
  for (const token of tokens) {
    const last = kept.at(-1);
    if (token.directive === 'DOCUMENT' || token.directive === 'VARSET') continue;
    const isSeam = token.phase === 'start' && last?.phase === 'complete' && last.directive === token.directive;
    if (isSeam && /^[UD]LIST$/.test(token.directive)) kept.pop();
    else if (token.directive === 'SIMPLE' && last?.directive === 'SIMPLE') last.text += token.text;
    else kept.push({ ...token, at: undefined });
  }
  return kept;
}
