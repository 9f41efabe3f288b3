// Pandoc's tables that are drawn with dashes: simple, multiline and grid tables become HTML around their cells' Markdown.
import { dedent, isBlank, matches, type Line } from '../source/lines.js';

const GRID_RULE = /^\+(?:[-=:]+\+)+\s*$/;
const COLUMN_RULE = /^ {0,3}-{2,}(?: +-{2,})+\s*$/;
const ANY_RULE = /^ {0,3}--[- ]*$/;

/** The lines of a row, each cut into its cells. */
type Row = string[][];

function tableLines(line: Line, rows: readonly Row[], hasHeader: boolean): Line[] {
  const html = rows
    .filter((row) => row.length > 0)
    .flatMap((row, i) => {
      const tag = hasHeader && i === 0 ? 'th' : 'td';
      const cells = (row[0] ?? []).flatMap((_, column) => {
        const text = dedent(['', ...row.map((parts) => parts[column]?.trimEnd() ?? '')].join('\n'));
        return [`<${tag}>`, ...text.split('\n'), '', `</${tag}>`];
      });
      return ['<tr>', ...cells, '</tr>'];
    });
  return ['', '<table>', ...html, '</table>', ''].map((text) => ({ ...line, text }));
}

function rowsOf(
  lines: readonly Line[],
  separates: (line: Line) => boolean,
  cellsOf: (text: string) => string[],
): Row[] {
  const rows: Row[] = [[]];
  for (const line of lines) {
    if (separates(line)) rows.push([]);
    else rows.at(-1)?.push(cellsOf(line.text));
  }
  return rows;
}

function endOf(lines: readonly Line[], from: number, ends: (line: Line) => boolean): number {
  let end = from;
  for (let line; (line = lines[end]) && !ends(line);) end++;
  return end;
}

function gridTable(first: Line, lines: readonly Line[]): Line[] {
  const rows = rowsOf(
    lines,
    (line) => matches(line, GRID_RULE),
    (text) =>
      text
        .trim()
        .split(/(?<!\\)\|/)
        .slice(1, -1),
  );
  return tableLines(
    first,
    rows,
    lines.some((line) => matches(line, /^\+:?=/)),
  );
}

/** `above` are the lines of the header, which in a multiline table start with a rule. */
function dashedTable(rule: Line, above: readonly Line[], body: readonly Line[]): Line[] {
  const starts = [...rule.text.matchAll(/-+/g)].map(({ index }, i) => (i === 0 ? 0 : index));
  const cellsOf = (text: string): string[] => starts.map((start, i) => text.slice(start, starts[i + 1]).trim());
  const header = above.filter((line) => !matches(line, ANY_RULE)).map(({ text }) => cellsOf(text));
  const rows = body.some(isBlank) ? rowsOf(body, isBlank, cellsOf) : body.map(({ text }) => [cellsOf(text)]);
  return tableLines(rule, [header, ...rows], header.length > 0);
}

export function withTables(source: readonly Line[]): Line[] {
  const lines: Line[] = [];
  for (let i = 0, line; (line = source[i]); i++) {
    let made = [line];
    const next = source[i + 1];
    if (matches(line, GRID_RULE) && next && matches(next, /^\|/)) {
      const end = endOf(source, i, (each) => !matches(each, /^[+|]/));
      made = gridTable(line, source.slice(i, end));
      i = end - 1;
    } else if (matches(line, COLUMN_RULE) && next && !isBlank(next)) {
      const isOutside = (each: Line): boolean => each.code || matches(each, /^(?:#+ |:::)|<!--|<\/?(?:div|aside)/);
      const above = lines.splice(lines.findLastIndex((each) => isBlank(each) || isOutside(each)) + 1);
      const isRuled = above.length === 0 || above.some((each) => matches(each, ANY_RULE));
      const end = endOf(
        source,
        i + 1,
        (each) => isOutside(each) || matches(each, ANY_RULE) || (!isRuled && isBlank(each)),
      );
      made = dashedTable(line, above, source.slice(i + 1, end));
      i = ANY_RULE.test(source[end]?.text ?? '') ? end : end - 1;
    }
    for (const each of made) lines.push(each);
  }
  return lines;
}
