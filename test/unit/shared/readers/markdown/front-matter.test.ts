import { expect, it } from 'vitest';
import { readDeck } from './reading.js';

it.each([
  '---\n    marp: true\n    author: Ann\n---',
  '---\n\tmarp: true\n\tauthor: Ann\n---',
  '---\n\u00a0\u00a0marp: true\n\u00a0\u00a0author: Ann\n---',
  '---\n marp: true\nauthor: Ann\n---',
  '\n  ---\n  marp: true\n  author: Ann\n  ---',
  '---\nmarp: true\nstyle: |\n  ---\nauthor: Ann\n...',
])('%j is front matter', async (head) => {
  const { slides, settings } = await readDeck(`${head}\n\n## A`);
  expect(slides).toEqual(['1<A>']);
  expect(settings.docAuthor).toBe('Ann');
});
