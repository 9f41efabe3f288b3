import { publish } from '../../../../shared/publish/publication.js';
import type { Target } from '../../../../shared/publish/target.js';
import { deckOf } from '../deck/decks.js';

export const publicationOf = async (paragraphs: string[], target: Target = {}) =>
  (await publish((await deckOf(paragraphs)).stream)).for(target);
