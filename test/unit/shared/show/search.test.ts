import { expect, it } from 'vitest';
import { searcher } from '../../../../shared/show/search.js';
import { publicationOf } from '../publish/publications.js';

const search = searcher(
  await publicationOf(
    [
      `=One

~notes

Mention the cache.

=Two

A warm \\B<Ca>che in the café.

// a secret comment

=Three

\\X{entry="cache, cold"}<misses>

=Cache
`,
    ],
    { notes: true },
  ),
);

it('ranks titles before index entries, text and notes', () => {
  expect(search('CACHE').map(({ chapter, field }) => `${chapter} ${field}`)).toEqual([
    '4 title',
    '3 index',
    '2 text',
    '1 notes',
  ]);
});

it('wants every word, with or without accents', () => {
  expect(search('cafe warm').map(({ chapter, excerpt }) => [chapter, excerpt[1]])).toEqual([[2, 'café']]);
});

it('finds nothing in comments, for a pattern, or for no words', () => {
  expect(['secret', '.*', ' '].map(search)).toEqual([[], [], []]);
});
