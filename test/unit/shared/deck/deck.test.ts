import { expect, test } from 'vitest';
import { parseDuration } from '../../../../shared/text/duration.js';
import { makeSlide } from '../../../../shared/publish/make-slide.js';
import { privateStreams } from '../../../../shared/stream/privacy.js';
import type { Deck } from '../../../../shared/deck/deck.js';
import { publish } from '../../../../shared/publish/publication.js';
import { deckOf } from './decks.js';

async function slideOf({ stream, options }: Deck, chapter: number) {
  const room = await publish(stream, options);
  return makeSlide(room, room.chapter(chapter), { asset: (src) => ({ url: `served${src}` }) });
}

test('headlines are numbered, and a skipped level adds no digit', async () => {
  const deck = await deckOf(['=Alpha ~ A', '===B', '==C', '=D']);
  expect(deck.headings.map(({ number }) => number)).toEqual(['1', '1.1', '1.2', '2']);
  expect((await slideOf(deck, 3)).path).toEqual(['A']);
  expect(deck.lastWithin(1)).toBe(3);
  expect(() => deck.chapter(5)).toThrow('There is no chapter 5: the deck has 4.');
});

test("settings come from variables and FORMAT, and the user's win", async () => {
  const source = [
    '$docTitle=Tea',
    '$docDuration=1h',
    '$slideTheme=Dark',
    '$slideAspect=1:1',
    '=A',
    '\\FORMAT{logo="a.svg" footer=off budget="2:30" constructor=1}',
  ];
  const deck = await deckOf(source, { settings: { duration: '20' } });
  expect(deck.settings).toMatchObject({
    title: 'Tea',
    duration: 1200,
    theme: 'dark',
    aspect: '16:9',
    logo: '/talk/a.svg',
    footer: false,
  });
  expect([...deck.survey.budgets]).toEqual([[1, 150]]);
});

test.each([
  ['45', 2700],
  ['1:15:00', 4500],
  ['90s', 90],
  ['1h 30min', 5400],
  ['0', undefined],
  ['soon', undefined],
  ['5 miles', undefined],
])('the duration %s is %s seconds', (text, seconds) => expect(parseDuration(text)).toBe(seconds));

test('page colours last until they are reset, or for one chapter', async () => {
  const deck = await deckOf([
    '=A',
    '\\PAGE_COLORS{bgcolor=red}',
    '=B',
    '\\PAGE_COLORS{bgcolor=blue scope=chapter}',
    '=C',
    '=D',
    '\\PAGE_COLORS{set=default}',
  ]);
  expect([1, 2, 3, 4].map((chapter) => deck.chapter(chapter).colours?.background)).toEqual([
    'red',
    'blue',
    'red',
    undefined,
  ]);
});

test('nothing of a private docstream reaches a slide, not even through its key', async () => {
  const slidesWith = async (...notes: string[]) => {
    const source = [
      '=A',
      'one',
      '~ Notes',
      ...notes,
      '~cues',
      ...notes,
      '~hint',
      '\\IMAGE{src="a.png"}',
      '~main',
      'two',
      '=B',
      'three',
      '\\INDEX',
    ];
    const deck = await deckOf(source, { isPrivate: privateStreams(['Cues']) });
    return Promise.all([1, 2].map((chapter) => slideOf(deck, chapter)));
  };
  const slides = await slidesWith('plain');
  expect(slides[0]).toMatchObject({
    docstreams: [{ name: 'hint' }],
    assets: { '0/a.png': { url: 'served/talk/a.png' } },
  });
  const busy = [
    '\\X<secret>\\FOOTNOTE<secret>',
    '\\IMAGE{src="secret.png"}',
    '\\BACKGROUND{src="secret.png"}',
    '\\PAUSE',
    '\\FORMAT{align=right layout=title subtitle=secret logo="secret.png"}',
    '$docAuthor=secret',
  ];
  expect(await slidesWith(...busy)).toEqual(slides);
  expect(slides[0]!.key).not.toBe(slides[1]!.key);
});
