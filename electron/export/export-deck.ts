import { Deck } from '../../shared/deck/deck.js';
import { privateStreams } from '../../shared/stream/privacy.js';
import type { LoadedDeck } from '../load/load.js';
import type { DeckRequest } from '../load/request.js';
import type { ExportFormat } from './formats.js';
import { checkTargets, filesReadFor, mediaFilesOf } from './inputs.js';
import type { Exported, ExportJob } from './job.js';
import { saveExport } from './save.js';

export const deckOf = ({ stream }: LoadedDeck, { notesStreams, settings }: DeckRequest): Deck =>
  new Deck(stream, { isPrivate: privateStreams(notesStreams), settings });

/** Exports a deck, and saves the result if the job has an `output`. It rejects with a message for the user. */
export async function exportDeck(
  loaded: LoadedDeck,
  format: ExportFormat,
  job: Omit<ExportJob, 'deck'>,
): Promise<Exported> {
  const { request, output } = job;
  const deck = deckOf(loaded, request);
  const read = filesReadFor(loaded, job);
  // The likeliest slip is refused before the work, which may be long.
  if (output && format.makes !== 'folder') await checkTargets([output], read);
  const exported = await (await format.load())({ ...job, deck });
  if (output) await saveExport(output, exported, [...read, ...mediaFilesOf(deck)], job.report);
  return exported;
}
