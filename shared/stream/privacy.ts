// What the name of a docstream says about who may see it.
import { distance } from 'fastest-levenshtein';
import { MAIN_STREAM } from './tokens.js';

export type StreamTest = (docstream: string) => boolean;

const canonical = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

const DECORATION = /[\s\p{Quotation_Mark}\p{Pd}`_.:~()[\]]/gu;
const NOTES = /^(?:(?:speaker|presenter|presentation|lecturer|private|slide|my)s?)?notes?$/;

/** Whether a name can only mean speaker notes: `notes`, `"Note"`, `speaker-notes:` and the like. */
export const meansNotes = (name: string): boolean => NOTES.test(canonical(name).replace(DECORATION, ''));

/** Tells the docstreams that the room must not see: the notes, and those that the user names, in any case. */
export function privateStreams(extraNames: readonly string[] = []): StreamTest {
  const names = new Set(extraNames.map(canonical));
  // Walks ask for each token.
  const answers = new Map([[MAIN_STREAM, false]]);
  return (docstream) => {
    const answer = answers.get(docstream) ?? (names.has(canonical(docstream)) || meansNotes(docstream));
    answers.set(docstream, answer);
    return answer;
  };
}

const NOTE_WORDS = new Set(
  `note speaker presenter private secret hidden script narration cues comment comments remarks
  nota notas notatki notater noter notities notlar notiz anmerkungen aantekeningen anteckningar appunti apuntes
  anotações commentaires orateur jegyzetek muistiinpanot poznámky poznamky catatan σημειώσεις הערות ملاحظات`.split(
    /\s+/,
  ),
);
/** These are also found within a word, for compounds and for scripts without spaces. */
const NOTE_STEMS =
  /notizen|sprecher|замет[ко]|примечани|нотатки|备注|備註|備忘|笔记|筆記|讲稿|講稿|ノート|メモ|発表者|노트|메모/;
/** One letter from "notes", but words in their own right. */
const OTHER_WORDS = new Set(['nodes', 'noses', 'votes', 'noted']);

const sorted = (word: string): string => [...word].sort().join('');

function isMisspelt(word: string): boolean {
  const rest = word.replace(/^(?:speaker|presenter)s?/, '');
  if (rest.length > 6 || OTHER_WORDS.has(rest)) return false;
  return distance(rest, 'notes') <= 1 || (rest[0] === 'n' && ['notes', 'note'].map(sorted).includes(sorted(rest)));
}

/** Whether a name may stand for notes: in another language, misspelt, or among other words. */
export function suggestsNotes(name: string): boolean {
  const text = canonical(name);
  return NOTE_STEMS.test(text) || text.split(/\P{L}+/u).some((word) => NOTE_WORDS.has(word) || isMisspelt(word));
}
