import type { Deck } from '../../../shared/deck/deck.js';
import { contentsOf, visit } from '../../../shared/deck/walk.js';

/** The chapter of each anchor that an export shows. */
export function anchorsOf(deck: Deck, withNotes = false): Map<string, number> {
  const anchors = new Map<string, number>();
  for (const { chapter } of deck.headings) {
    const { title, blocks, docstreams } = deck.chapter(chapter);
    const shown = docstreams.filter(({ name }) => withNotes || !deck.isPrivate(name));
    visit(contentsOf({ title, blocks, docstreams: shown }), (content) => {
      if (content.kind === 'anchor' && !anchors.has(content.name)) anchors.set(content.name, chapter);
    });
  }
  return anchors;
}
