import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../../shared/limits.js';
import { read } from '../../../../shared/readers/read.js';
import { DeckSize } from '../../../../shared/stream/deck-size.js';
import type { Token } from '../../../../shared/stream/tokens.js';
import { flat, p, shown } from '../readers/opendocument/flat.js';

const HALF = LIMITS.sourceBytes / 2;
/** A comment of this size, which costs little to read. */
const text = (file: string, size: number) => ({ file, content: '//'.padEnd(size, 'a') });

async function refusal(...parameters: Parameters<typeof read>) {
  const { diagnostics } = await read(...parameters);
  return diagnostics.flatMap(({ severity, at, message }) =>
    severity === 'error' ? `${at.file}:${at.line}: ${message}` : [],
  );
}

describe("a deck's text", () => {
  it('may fill the limit', async () => expect(await refusal([text('a.pp', HALF), text('b.pp', HALF)])).toEqual([]));

  it.each(['a.pp', 'a.pod', 'a.md'])('is refused past it in %s', async (file) => {
    expect(await refusal(text(file, 2 * HALF + 1))).toEqual([`${file}:1: the file is larger than the limit of 8 MB`]);
  });

  it('counts all sources together', async () => {
    expect(await refusal([text('a.pp', HALF), text('b.pod', HALF + 1)])).toEqual([
      "b.pod:1: with this file, the deck's text is larger than the limit of 8 MB",
    ]);
  });

  it('counts includes', async () => {
    const files = {
      include: async (file: string) => ({ file, content: new Uint8Array(HALF) }),
      exists: async () => true,
    };
    const content = `${text('', HALF).content}\n\n\\INCLUDE{file=b type=pp}`;
    expect(await refusal({ file: 'a.pp', content }, { files })).toEqual([
      expect.stringMatching(/^a.pp:3: .*limit of 8 MB/),
    ]);
  });

  it('is the words of an OpenDocument file, and not its pictures', async () => {
    const data = `<office:binary-data>${'R0lGODlh'.padEnd(3 * HALF, 'A')}</office:binary-data>`;
    const picture = p(`<draw:frame><draw:image>${data}</draw:image></draw:frame>`);
    expect((await read({ file: 'a.fodt', content: flat('text', picture) })).diagnostics).toEqual([]);
    await expect(shown(flat('text', p('a'.repeat(2 * HALF + 1))))).rejects.toThrow('more than 8 MB of text');
  });
});

it('chapters count across sources, and the first one too many is named', async () => {
  const full = { file: 'a.pp', content: '=a\n\n'.repeat(LIMITS.chapters - 1) };
  expect(await refusal([full, { file: 'b.pod', content: '=head1 a\n\n=head1 b\n' }])).toEqual([
    'b.pod:3: the deck has more than 50,000 chapters, which is the limit',
  ]);
});

it.each(['\n', '\r\n', '\r'])('lines that end in %j are limited', (end) => {
  const size = new DeckSize();
  size.addText({ file: 'a.pp', content: new TextEncoder().encode(end.repeat(LIMITS.lines)) });
  expect(() => size.addText({ file: 'b.pp', content: end })).toThrow('more than 500,000 lines');
});

it('tokens count across sources', () => {
  const size = new DeckSize();
  const token: Token = { directive: 'SIMPLE', phase: 'start', text: 'a' };
  size.addTokens(Array<Token>(LIMITS.tokens).fill(token), 'a.pp');
  expect(() => size.addTokens([token], 'b.pp')).toThrow('more than 1,000,000 pieces of text and markup');
});
