// Attributes in braces, as Slidev's MDC and Pandoc write them: `![](a.png){width=50%}`, `[text]{.red}`, `# Title {#id}`.
import type { MarkdownIt, StateInline } from 'markdown-it';

const ONE = String.raw`(?:[.#][A-Za-z][\w:/-]*|v-click|[\w:-]+=(?:"[^"]*"|'[^'\n]*'|[^\s"'{}]*[^\s"'{},]))`;
const BRACES = String.raw`\{\s*(${ONE}(?:,?\s+${ONE})*)\s*\}`;
const TRAILING = new RegExp(BRACES, 'y');
/** It may hold a link or another span, but no comment, which could run past its end. */
const SPAN = new RegExp(String.raw`\[((?:[^[\]<]|<(?!!)|\[[^[\]<]*\]){0,2000})\]${BRACES}`, 'y');

/** The same attributes as HTML writes them. */
export function asHtmlAttributes(braced: string): string {
  const classes: string[] = [];
  const rest = braced.replace(/"[^"]*"|'[^']*'|(?<!\S)([.#])([^\s,]+)/g, (quoted, sign?: string, name?: string) => {
    if (sign === '.' && name) classes.push(name);
    return sign === '#' ? `id=${name}` : sign ? '' : quoted;
  });
  return classes.length > 0 ? `class="${classes.join(' ')}" ${rest}` : rest;
}

function span(state: StateInline, silent: boolean): boolean {
  SPAN.lastIndex = state.pos;
  const [whole, text, braced] = state.src[state.pos] === '[' ? (SPAN.exec(state.src) ?? []) : [];
  if (!whole || text === undefined || !braced || silent || SPAN.lastIndex > state.posMax) return false;
  const { pos, posMax } = state;
  state.push('span_open', 'span', 1);
  [state.pos, state.posMax] = [pos + 1, pos + 1 + text.length];
  state.md.inline.tokenize(state);
  [state.pos, state.posMax] = [pos + whole.length, posMax];
  state.push('span_close', 'span', -1);
  state.push('attributes', '', 0).content = asHtmlAttributes(braced);
  return true;
}

function trailing(state: StateInline, silent: boolean): boolean {
  if (state.pending === '' && state.src.startsWith('){}', state.pos - 1) && !silent) {
    state.pos += 2;
    return true;
  }
  TRAILING.lastIndex = state.pos;
  const braced = state.src[state.pos] === '{' ? TRAILING.exec(state.src)?.[1] : undefined;
  if (!braced || silent) return false;
  const followsElement = state.pending === '' && /[)*_`]/.test(state.src[state.pos - 1] ?? '');
  const endsBlock = TRAILING.lastIndex === state.src.length && /^(?:[.#]|v-click)/.test(braced);
  if (!followsElement && !endsBlock) return false;
  state.pos = TRAILING.lastIndex;
  state.push(followsElement ? 'attributes' : 'block_attributes', '', 0).content = asHtmlAttributes(braced);
  return true;
}

export function braces(md: MarkdownIt): void {
  md.inline.ruler.before('link', 'span', span);
  md.inline.ruler.push('trailing_attributes', trailing);
}
