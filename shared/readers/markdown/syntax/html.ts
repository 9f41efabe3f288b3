// HTML in Markdown. As in CommonMark, but comments end where they close, and a fence ends an HTML block.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { pushBlock, startOf } from './blocks.js';
import { isProse } from './prose.js';
import { BLOCK_ELEMENTS, isHtmlElement, isMarkup, markupAt } from './tags.js';

const LESS_THAN = 0x3c;
/** How far a tag may run over blank lines. */
const LONGEST_TAG = 4000;

const lineOf = (state: StateBlock, line: number): string => state.src.slice(startOf(state, line), state.eMarks[line]);

function htmlBlock(state: StateBlock, first: number, end: number, silent: boolean, components: boolean): boolean {
  const start = startOf(state, first);
  if (state.src.charCodeAt(start) !== LESS_THAN || (state.sCount[first] ?? 0) - state.blkIndent >= 4) return false;
  const text = lineOf(state, first);
  const markup = markupAt(text, 0) ?? markupAt(state.src.slice(start, start + LONGEST_TAG), 0);
  if (!isMarkup(markup, components) || isProse(markup, state, start)) return false;
  // A comment, a style or a script is a block of its own, and what follows on its line is Markdown again.
  if (markup.kind === 'comment' || (markup.kind === 'raw' && /^s(?:tyle|cript)$/.test(markup.name))) {
    if (!silent) pushBlock(state, 'markup', text.slice(markup.end), first, first + 1).meta = { markup };
    return true;
  }
  const isAlone = text.slice(markup.end).trim() === '';
  const interrupts = BLOCK_ELEMENTS.has(markup.name) || (isAlone && !isHtmlElement(markup.name));
  if (silent || !(interrupts || isAlone)) return interrupts;

  let line = first + 1;
  while (line < end && (state.bMarks[line] ?? 0) < start + markup.end) line++;
  while (line < end && (state.sCount[line] ?? 0) >= state.blkIndent && !/^(?:```|~~~|$)/.test(lineOf(state, line))) {
    line++;
  }
  pushBlock(state, 'html_block', state.getLines(first, line, state.blkIndent, false), first, line);
  return true;
}

function htmlInline(state: StateInline, silent: boolean, components: boolean): boolean {
  if (state.src.charCodeAt(state.pos) !== LESS_THAN) return false;
  const markup = markupAt(state.src, state.pos);
  if (!isMarkup(markup, components) || isProse(markup, state, state.pos)) return false;
  if (!silent) {
    state.push('markup', '', 0).meta = { markup };
    if (markup.kind === 'open' && markup.name === 'a') state.linkLevel++;
    if (markup.kind === 'close' && markup.name === 'a') state.linkLevel--;
  }
  state.pos = markup.end;
  return true;
}

export function html(md: MarkdownIt, components: boolean): void {
  const alt = ['paragraph', 'reference', 'blockquote'];
  md.block.ruler.at('html_block', (...args) => htmlBlock(...args, components), { alt });
  md.inline.ruler.at('html_inline', (state, silent) => htmlInline(state, silent, components));
  // `<carbon:edit/>` is an icon, though CommonMark would make a link of it.
  md.inline.ruler.before('autolink', 'icon', (state, silent) => components && htmlInline(state, silent, true));
}
