import type { Answers, Query } from '../../shared/show/protocol.js';
import { timeSpent } from '../../shared/show/show.js';
import type { ChapterTime } from '../../shared/show/views.js';
import { Backend } from '../../shared/stream/backend.js';
import type { Talk } from './live-show.js';

function timesOf({ show, edition }: Talk): ChapterTime[] {
  return [...timeSpent(show, Date.now())]
    .sort(([a], [b]) => a - b)
    .map(([chapter, spent]) => {
      const slot = edition.schedule[chapter - 1];
      return { chapter, spent, planned: slot ? slot.to - slot.from : null };
    });
}

export function answer(talk: Talk, query: Query): Answers[keyof Answers] {
  const { edition } = talk;
  const backend = new Backend();
  backend.bind(edition.deck.stream);
  switch (query.type) {
    case 'toc':
      return backend.toc(query.chapter, query.depth);
    case 'docstreams':
      return backend.docstreams();
    case 'headlineNr':
      return edition.outline.length;
    case 'currentChapterNr':
      return talk.show.place.chapter;
    case 'times':
      return timesOf(talk);
    case 'search':
      return edition.search(query.query);
    case 'slide':
      return edition.slides.slide(query.chapter);
  }
}
