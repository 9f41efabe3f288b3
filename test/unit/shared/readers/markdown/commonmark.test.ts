import { createRequire } from 'node:module';
import { decodeHTML } from 'entities/decode';
import { expect, it } from 'vitest';
import { readDeck } from './reading.js';

interface Example {
  number: number;
  markdown: string;
  html: string;
}

const { tests } = createRequire(import.meta.url)('commonmark-spec') as { tests: Example[] };

const withTabs = (text: string) => text.replaceAll('→', '\t');
const wordsOf = (text: string) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** What a browser shows no text of: comments, declarations, scripts, styles and tags. */
const UNSEEN =
  /<!--(?:-?>|[^]*?(?:-->|$))|<[!?][^>]*>|<(script|style)\b[^]*?(?:<\/\1>|$)|<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*(?:>|$)/gi;

it('shows every word of every CommonMark example, or says what it leaves out', async () => {
  const losses = [];
  for (const { number, markdown, html } of tests) {
    const { tokens, problems, slides } = await readDeck(withTabs(markdown));
    const explains = problems.some((problem) => !/no image or medium|leads to no slide|nothing to show/.test(problem));
    let [shown, isNote] = ['', false];
    for (const token of tokens) {
      if (token.directive === 'HEADLINE') isNote = false;
      if (token.directive === 'DSTREAM_ENTRYPOINT') isNote = token.name === 'notes';
      if (token.directive === 'SIMPLE' && !isNote) shown += token.text;
    }
    // Each word is looked for after the one before it.
    let from = 0;
    const lost = wordsOf(decodeHTML(withTabs(html).replace(UNSEEN, ' '))).filter((word) => {
      const index = shown.indexOf(word, from);
      if (index >= 0) from = index + word.length;
      return index < 0;
    });
    if (lost.length > 0 && !explains) losses.push({ number, markdown, lost, slides });
  }
  expect(tests.length).toBeGreaterThan(600);
  expect(losses).toEqual([]);
});
