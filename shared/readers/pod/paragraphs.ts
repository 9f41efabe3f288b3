// Finds the POD in a text, which may be a Perl program, and cuts it into paragraphs.

/** Reports a fault that reading recovers from. */
export type Warn = (line: number, message: string, hint?: string) => void;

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
const NOTE = /^=(?:begin|for)[ \t]+:?notes?(?:\s|$)/i;

export const isVerbatim = ({ text }: Paragraph): boolean => /^[ \t]/.test(text);

/** With `bare`, the text is POD from its first line on, and not only from its first command. */
export function splitParagraphs(text: string, firstLine: number, bare: boolean, warn: Warn): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let pending: string[] = [];
  let line = firstLine;
  let inPod = bare;
  let openRegions = 0;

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
    /^=(?:begin|end)\s/.test(pending[0] ?? '') || NOTE.test(next) || (openRegions > 0 && /^=end\b/.test(next));

  for (const next of text.split('\n')) {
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
