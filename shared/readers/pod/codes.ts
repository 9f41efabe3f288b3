// Matches the brackets of formatting codes, single (`B<…>`) and doubled (`C<< … >>`), whatever their letter.
import type { PodContext } from './context.js';

export interface Code {
  readonly letter: string;
  readonly line: number;
  readonly children: Markup[];
}

export type Markup = string | Code;

const isSpace = (character: string | undefined): boolean =>
  character === ' ' || character === '\t' || character === '\n';

/** White space comes out folded, as it counts outside verbatim paragraphs. */
export function parseCodes(text: string, firstLine: number, context: PodContext): Markup[] {
  const root: Markup[] = [];
  const open: { code: Code; closer: string }[] = [];
  const marks = /([A-Z])<(?:(<+)(?=[ \t\n]))?|[>\n]/g;
  let line = firstLine;
  let taken = 0;

  const siblings = (): Markup[] => open.at(-1)?.code.children ?? root;
  const takeText = (end: number, padded: boolean): void => {
    let piece = text.slice(taken, end).replace(/[ \t\n]+/g, ' ');
    // The spaces that doubled brackets need are no part of the content, nor are those around the paragraph.
    if (siblings().length === 0 && open.at(-1)?.closer !== '>') piece = piece.replace(/^ /, '');
    if (padded) piece = piece.replace(/ $/, '');
    if (piece !== '') siblings().push(piece);
  };

  for (let mark; (mark = marks.exec(text));) {
    const [found, letter, extra = ''] = mark;
    const closer = open.at(-1)?.closer;
    if (found === '\n') {
      line++;
    } else if (letter) {
      takeText(mark.index, false);
      const code: Code = { letter, line, children: [] };
      siblings().push(code);
      open.push({ code, closer: '>'.repeat(extra.length + 1) });
      context.checkNesting(open.length, line);
      taken = marks.lastIndex;
    } else if (closer === '>' || (closer && isSpace(text[mark.index - 1]) && text.startsWith(closer, mark.index))) {
      takeText(mark.index, closer !== '>');
      open.pop();
      taken = marks.lastIndex = mark.index + closer.length;
    }
  }
  takeText(text.length, true);
  for (const { code, closer } of open) {
    context.warn(code.line, `${code.letter}<…> is not closed`, `Add "${closer}" before the paragraph ends.`);
  }
  return root;
}
