// What block rules for markdown-it share.
import type { StateBlock, Token } from 'markdown-it';

/** Where a line's text begins, after its indentation. */
export const startOf = ({ bMarks, tShift }: StateBlock, line: number): number =>
  (bMarks[line] ?? 0) + (tShift[line] ?? 0);

/** Makes one token of the lines from `first` to before `next`. */
export function pushBlock(state: StateBlock, type: string, content: string, first: number, next: number): Token {
  state.line = next;
  return Object.assign(state.push(type, '', 0), { content, map: [first, next] });
}
