// TeX between dollar signs. Prices stay text: a formula hugs its dollars, and no digit follows it.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { pushBlock, startOf } from './blocks.js';

const DOLLAR = 0x24;
const DOUBLE = /\$\$((?:\\[^]|[^$\\])+)\$\$/y;
const SINGLE = /\$(?![\s$]|\{\w+\})((?:\\[^]|[^$\\`])+)(?<!\s)\$(?!\d)/y;
/** Slidev writes the lines to stress after the opening dollars. */
const BLOCK = /\$\$(?: *\{[\d|,* al-]+\}(?=\n))?((?:\\[^]|[^$\\]|\$(?!\$))+)\$\$[ \t]*(?=\n|$)/y;

function mathBlock(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  BLOCK.lastIndex = startOf(state, first);
  if (state.src.charCodeAt(BLOCK.lastIndex) !== DOLLAR) return false;
  const formula = BLOCK.exec(state.src)?.[1];
  if (formula === undefined || /\n(?:---|>)|<!--/.test(formula)) return false;
  const next = first + state.src.slice(state.bMarks[first], BLOCK.lastIndex).split('\n').length;
  if (next > end) return false;
  if (!silent) pushBlock(state, 'math_block', formula.trim(), first, next);
  return true;
}

function mathInline(state: StateInline, silent: boolean, patterns: readonly RegExp[]): boolean {
  if (state.src.charCodeAt(state.pos) !== DOLLAR) return false;
  for (const pattern of patterns) {
    pattern.lastIndex = state.pos;
    const formula = pattern.exec(state.src)?.[1];
    if (formula === undefined || pattern.lastIndex > state.posMax || /<(?:!--|\/[a-z])/.test(formula)) continue;
    if (!silent)
      Object.assign(state.push('math', '', 0), { content: formula.trim(), markup: pattern === SINGLE ? '$' : '$$' });
    state.pos = pattern.lastIndex;
    return true;
  }
  return false;
}

export function math(md: MarkdownIt, singleDollars: boolean): void {
  const patterns = singleDollars ? [DOUBLE, SINGLE] : [DOUBLE];
  md.block.ruler.before('table', 'math_block', mathBlock, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  md.inline.ruler.after('escape', 'math', (state, silent) => mathInline(state, silent, patterns));
}
