import { describe, expect, it } from 'vitest';
import { firstEdited, identitiesOf, locate } from '../../../../shared/show/identity.js';
import { deckOf } from '../deck/decks.js';

/** `A:x B:y` is two chapters with their texts. */
const identities = async (sketch: string) =>
  identitiesOf((await deckOf([sketch.replace(/(\w+):(\w*) ?/g, '=$1\n\n$2\n\n')])).stream);

describe('a chapter is found again', () => {
  it.each([
    ['after others are added above', 'A:a B:b C:c', 'N:n M:m A:a B:b C:c', 4],
    ['when it is renamed as well', 'A:a B:b C:c', 'N:n A:a M:m R:b C:c', 4],
    ['when it is renamed and rewritten', 'A:a B:b C:c', 'N:n A:a R:r C:c', 3],
    ['when it is moved and rewritten', 'A:a B:b C:c D:d', 'A:a C:c D:d B:x', 4],
    ['among chapters of the same title', 'E:a E:b E:c', 'E:n E:a E:b E:c', 3],
    ['among chapters that are all alike', 'E: E: E:', 'E: E: E: N:', 2],
    ['when its title is taken by a new chapter', 'A:a B:b C:c', 'B:n A:a R:b C:c', 3],
  ])('%s', async (_, before, after, chapter) => {
    expect(locate((await identities(before))[1]!, await identities(after))).toEqual({ chapter, found: true });
  });

  it('or the one after it takes its place', async () => {
    const [, gone] = await identities('A:a E:b C:c E:d');
    expect(locate(gone!, await identities('A:a C:c E:d'))).toEqual({ chapter: 2, found: false });
  });
});

it('finds the first chapter that an edit changed', async () => {
  const before = await identities('A:a B:b C:c');
  expect(firstEdited(before, await identities('A:a B:b C:x'))).toBe(3);
  expect(firstEdited(before, await identities('A:a C:c'))).toBeUndefined();
});
