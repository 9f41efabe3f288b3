import type { Code, Inline } from '../content.js';
import { plainText } from '../walk.js';
import type { Context } from './context.js';
import { inlinesOf } from './inlines.js';
import type { Node } from './nodes.js';

type Line = Inline[];

const TAB_COLUMNS = 8;

/** Words that end a here-document without naming its language: EOC, EOT, END and the like. */
const PLAIN_DELIMITER = /^(?:eo[a-z]{1,2}|end\w*|_*eo[a-z]*_*)$/;

/** A tag that spans lines is repeated on each. */
function linesOf(inlines: readonly Inline[]): Line[] {
  const lines: Line[] = [[]];
  for (const inline of inlines) {
    let parts: Line[] = [[inline]];
    if (inline.kind === 'break') parts = [[], []];
    else if (inline.kind === 'text')
      parts = inline.text.split('\n').map((text) => (text ? [{ kind: 'text', text }] : []));
    else if ('children' in inline && inline.kind !== 'footnote') {
      parts = linesOf(inline.children).map((children) => [{ ...inline, children }]);
    }
    parts.forEach((part, i) => (i === 0 ? lines.at(-1)?.push(...part) : lines.push(part)));
  }
  return lines;
}

function outdented([first, ...rest]: readonly Inline[], width: number): Line {
  if (!first) return [];
  if ('children' in first) return [{ ...first, children: outdented(first.children, width) }, ...rest];
  if (first.kind !== 'text') return [first, ...rest];
  const indent = /^[ \t]*/.exec(first.text)?.[0].length ?? 0;
  const text = first.text.slice(Math.min(width, indent));
  return text ? [{ kind: 'text', text }, ...rest] : rest;
}

/** Where some lines are indented with tabs and others with spaces, they line up only if a tab is eight columns. */
function evenlyIndented(lines: readonly Line[]): readonly Line[] {
  const startsWith =
    (blank: string) =>
    ([first]: Line) =>
      first?.kind === 'text' && first.text.startsWith(blank);
  if (!lines.some(startsWith('\t')) || !lines.some(startsWith('  '))) return lines;
  return lines.map(([first, ...rest]) => {
    if (first?.kind !== 'text') return first ? [first, ...rest] : [];
    const text = first.text.replace(/^\t+/, (tabs) => ' '.repeat(TAB_COLUMNS * tabs.length));
    return [{ kind: 'text', text }, ...rest];
  });
}

/** Without empty lines at the ends, and without the indentation that all lines share. */
function tidied(lines: readonly Line[]): Line[] {
  const indents = lines.map((line) =>
    line.some(({ kind }) => kind === 'image') ? 0 : plainText(line).search(/[^ \t]/),
  );
  const filled = (indent: number): boolean => indent >= 0;
  const shared = indents.filter(filled).reduce((a, b) => Math.min(a, b), Infinity);
  return lines
    .slice(indents.findIndex(filled), indents.findLastIndex(filled) + 1)
    .map((line) => outdented(line, shared));
}

/** `2-3,5` as line numbers. `all`, and whatever else is no number, gives none. */
function lineNumbersIn(ranges: string, lineCount: number): number[] {
  const lines = new Set<number>();
  for (const [, from, to = from] of ranges.matchAll(/(\d+)(?: *- *(\d+))?/g)) {
    for (let line = Number(from); line <= Math.min(Number(to), lineCount); line++) lines.add(line);
  }
  return [...lines];
}

export function codeOf({ token, children }: Node, context: Context): Code {
  const own = token.directive === 'VERBATIM' ? token : undefined;
  context.exact = true;
  const written = linesOf(inlinesOf(children, context));
  const lines = tidied(own?.language?.startsWith('make') ? written : evenlyIndented(written));
  context.exact = false;

  const highlights = (own?.highlight ?? context.highlight)?.split('|') ?? [];
  context.highlight = undefined;
  const { steps, style } = context;
  return {
    kind: 'code',
    lines,
    verbatim: own !== undefined,
    language: own?.language && !PLAIN_DELIMITER.test(own.language) ? own.language : style.language,
    lineNumbers: own?.lineNumbers ?? style.lineNumbers ?? false,
    highlights: highlights.map((ranges, i) => ({
      step: i === 0 ? steps.current : steps.own(() => steps.current),
      lines: lineNumbersIn(ranges, lines.length),
    })),
    colours: style.box,
  };
}
