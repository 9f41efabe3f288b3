// Finds the commands around notes even where they are mistyped, since as text they would put the notes on the slide.
import { meansNotes, suggestsNotes } from '../../stream/privacy.js';
import type { PodContext } from './context.js';

const COMMAND = /^(\s*)[=＝] ?(begin|for|end):?[ \t]+(:?)((\S+)(?:[ \t]+\S+)?)/i;

export interface NoteCommand {
  readonly command: string;
  readonly isIndented: boolean;
  /** The line as it should have been written. */
  readonly text: string;
}

/** The name of the notes may be two words, as in `=begin speaker notes`. */
export function noteCommand(line: string, { isPrivate }: PodContext): NoteCommand | undefined {
  const [found = '', indent, written = '', colon, twoWords = '', oneWord = ''] = COMMAND.exec(line) ?? [];
  const name = found && [oneWord, twoWords].find((words) => meansNotes(words) || isPrivate(words));
  if (!name) return undefined;
  const command = written.toLowerCase();
  const rest = line.slice(found.length - twoWords.length + name.length);
  return { command, isIndented: indent !== '', text: `=${command} ${colon}${name.replace(/\s+/, '-')}${rest}` };
}

/** Whether an unknown command may be meant to start notes, as `=notes` and `=begn notes` are. */
export const isLikeNoteCommand = (command: string, content: string): boolean =>
  content.trim() === '' ? suggestsNotes(command) : meansNotes(content);
