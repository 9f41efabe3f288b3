import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readDeck } from './reading.js';

it('reads the example talk without a warning, and keeps its notes from the room', async () => {
  const { slides, problems } = await readDeck(readFileSync('examples/bisect.md'));
  expect(problems).toEqual([]);
  expect(slides).toHaveLength(9);
  expect(slides[0]).toMatch(/^1<Finding the commit.*~notes TEXT<Ask who/);
});
