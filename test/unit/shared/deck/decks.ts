import { Deck, type DeckOptions } from '../../../../shared/deck/deck.js';
import { plainText } from '../../../../shared/deck/walk.js';
import { read } from '../../../../shared/readers/read.js';

/** A deck of these PerlPoint paragraphs. */
export async function deckOf(paragraphs: string[], options?: DeckOptions) {
  const { stream, diagnostics } = await read({ file: '/talk/deck.pp', content: `${paragraphs.join('\n\n')}\n` });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return new Deck(stream, options);
}

export const blocksOf = async (...paragraphs: string[]) => (await deckOf(['=Title', ...paragraphs])).chapter(1).blocks;

export const linesOf = (contents: Parameters<typeof plainText>[0]) => plainText(contents).trimEnd().split('\n');
