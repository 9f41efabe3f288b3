// Finds the POD in a text, which may be a Perl program, and cuts it into paragraphs.
import type { PodContext } from './context.js';
import { noteCommand } from './note-commands.js';

export interface Paragraph {
  readonly line: number;
  /** As written. */
  readonly text: string;
  /** Without the `=`. Ordinary and verbatim paragraphs have none. */
  readonly command?: string;
  /** The text without the command. */
  readonly content: string;
}

export const STARTS_POD = /^=[a-z]/im;

const COMMAND = /^=([a-z]\w*)[ \t]*/i;
const BLANK = /^[ \t\f]*$/;
const SWALLOWED_COMMAND = /^=(?:head\d|over|item|back|begin|end|for)\b/;
const INDENTED_HINT = 'For notes, start it at the margin. To show it, put it between "=begin code" and "=end code".';

export const isVerbatim = ({ text }: Pick<Paragraph, 'text'>): boolean => /^[ \t]/.test(text);

/** With `bare`, the text is POD from its first line on, and not only from its first command. */
export function splitParagraphs(text: string, firstLine: number, bare: boolean, context: PodContext): Paragraph[] {
  const { warn, warnOfNotes } = context;
  const paragraphs: Paragraph[] = [];
  let pending: string[] = [];
  let line = firstLine;
  let inPod = bare;
  let openRegions = 0;
  let inIndentedNotes = false;

  const finishParagraph = (): void => {
    if (pending.length === 0) return;
    const text = pending.join('\n');
    const [prefix = '', command] = COMMAND.exec(text) ?? [];
    paragraphs.push({ line: line - pending.length, text, command, content: text.slice(prefix.length) });
    pending = [];
    if (command === 'begin') openRegions++;
    if (command === 'end' && openRegions > 0) openRegions--;
  };

  // Regions are found even where blank lines are missing around their commands, or else a note would reach the room.
  const needsNoBlankLine = (next: string): boolean =>
    /^=(?:begin|end)\s/.test(pending[0] ?? '') || (openRegions > 0 && /^=end\b/.test(next));

  /** Amid code, and in a manual, an indented command is rather an example. */
  function takesIndented(command: string): boolean {
    if (command === 'end') return inIndentedNotes;
    if (openRegions > 0 || pending[0]?.startsWith('=begin')) return false;
    const isExample = !context.isTalk || isVerbatim({ text: pending[0] ?? paragraphs.at(-1)?.text ?? '' });
    if (isExample) warnOfNotes(line, `this =${command} is indented, so the audience sees it`, INDENTED_HINT);
    else warn(line, `this =${command} is indented; its text is taken for notes`, INDENTED_HINT);
    return !isExample;
  }

  function withNoteCommandMended(written: string): string {
    const note = noteCommand(written, context);
    if (!note || (note.isIndented && !(inPod && takesIndented(note.command)))) return written;
    if (note.command !== 'for') inIndentedNotes = note.command === 'begin' && note.isIndented;
    if (note.command !== 'end') finishParagraph();
    return note.text;
  }

  for (const written of text.split('\n')) {
    const next = withNoteCommandMended(written);
    if (/^=cut\b/.test(next)) {
      finishParagraph();
      inPod = false;
    } else if (BLANK.test(next)) {
      finishParagraph();
    } else if ((inPod ||= /^=[a-z]/i.test(next))) {
      if (needsNoBlankLine(next)) finishParagraph();
      const [command] = (pending.length > 0 && openRegions === 0 && SWALLOWED_COMMAND.exec(next)) || [];
      // Tools that read `=for` line by line take several in one paragraph.
      if (command && !(command === '=for' && pending[0]?.startsWith(command))) {
        warn(line, `${command} is read as text`, 'Put a blank line before it.');
      }
      pending.push(next);
    }
    line++;
  }
  finishParagraph();
  return paragraphs;
}

/** Puts paragraphs together again, with the blank lines that stood between them. */
export function joinParagraphs(paragraphs: readonly Paragraph[]): string {
  let end = paragraphs[0]?.line ?? 0;
  return paragraphs
    .map(({ line, text }) => {
      const gap = '\n'.repeat(line - end);
      end = line + text.split('\n').length - 1;
      return gap + text;
    })
    .join('');
}
