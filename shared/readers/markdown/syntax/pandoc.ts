// What pandoc adds within a paragraph: `^super^`, `~sub~`, `\ `, raw code such as `` `<br>`{=html} ``, and TeX commands.
import type { MarkdownIt, StateInline } from 'markdown-it';

const SCRIPT = /\^(?!\[)((?:\\ |[^\s^<])+)\^|~(?<!~~)((?:\\ |[^\s~<])+)~(?!~)/y;
const RAW_FORMAT = /\{=(\w+)\}/y;
/** Braces may be nested three deep in it. */
const ARGUMENT = String.raw`\{(?:[^{}<]|<(?!!)|\{(?:[^{}<]|\{[^{}<]*\})*\})*\}`;
const COMMAND = new RegExp(
  String.raw`\\([a-zA-Z]+)\*?(?:<[\d+,.-]+>)?(?:\[([^[\]\n<]*)\](?=\{))?((?:${ARGUMENT})*)`,
  'y',
);

/** Commands that only set sizes and spacing, which Lectern does itself. */
export const TEX_SPACING =
  /^(?:tiny|(?:script|footnote|normal)size|small|[lL]arge|LARGE|[hH]uge|centering|ragged(?:left|right)|[hv](?:fill|space)|(?:small|med|big)skip|noindent|(?:new|clear)page|(?:page|frame)break|q?quad|fontsize|selectfont|setlength|label|par|maketitle|titlepage|appendix)$/;
/** Any other word after a backslash is more likely part of a path. */
const TEX_WORD = /^(?:pause|newline|linebreak|l?dots|(?:La)?TeX|tableofcontents)$/;

function wrap(
  state: StateInline,
  tag: string,
  from: number,
  to: number,
  end: number,
  attrs?: [string, string][],
): true {
  const { posMax } = state;
  state.push('pandoc_open', tag, 1).attrs = attrs ?? null;
  [state.pos, state.posMax] = [from, to];
  state.md.inline.tokenize(state);
  [state.pos, state.posMax] = [end, posMax];
  state.push('pandoc_close', tag, -1);
  return true;
}

function matchAt(pattern: RegExp, { src, pos, posMax }: StateInline): RegExpExecArray | undefined {
  pattern.lastIndex = pos;
  const match = pattern.exec(src);
  return match && pattern.lastIndex <= posMax ? match : undefined;
}

function script(state: StateInline): boolean {
  const [whole, raised] = matchAt(SCRIPT, state) ?? [];
  const end = SCRIPT.lastIndex;
  return whole !== undefined && wrap(state, raised ? 'sup' : 'sub', state.pos + 1, end - 1, end);
}

function rawFormat(state: StateInline): boolean {
  const format = state.pending === '' && state.src[state.pos - 1] === '`' && matchAt(RAW_FORMAT, state)?.[1];
  if (!format) return false;
  state.push('attributes', '', 0).content = `raw=${format}`;
  state.pos = RAW_FORMAT.lastIndex;
  return true;
}

/** It becomes a `span` around its last argument, and keeps its name, its options and its first argument. */
function command(state: StateInline): boolean {
  if (state.src.startsWith('\\ ', state.pos) || (state.src[state.pos] === '\\' && state.pos === state.src.length - 1)) {
    state.pending += '\u00a0';
    state.pos = Math.min(state.pos + 2, state.posMax);
    return true;
  }
  const [whole, name = '', options = '', braced = ''] = matchAt(COMMAND, state) ?? [];
  if (!whole || !(braced || TEX_SPACING.test(name) || TEX_WORD.test(name) || whole === state.src)) return false;
  const end = state.pos + whole.length;
  const parts = braced.match(new RegExp(ARGUMENT, 'g')) ?? [];
  const from = end - (parts.at(-1)?.length ?? 1) + 1;
  return wrap(state, 'span', from, end - 1, end, [
    ['#tex', name],
    ['#options', options],
    ['#argument', parts[0]?.slice(1, -1) ?? ''],
  ]);
}

export function pandocInlines(md: MarkdownIt): void {
  md.inline.ruler.before(
    'escape',
    'pandoc',
    (state, silent) => !silent && (command(state) || script(state) || rawFormat(state)),
  );
}
