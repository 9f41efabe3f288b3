// What remark adds to Markdown within a slide, rewritten as Markdown and HTML: `.class[text]`, `--` and macros.
import { isBlank, matches, type Line } from '../source/lines.js';

const BRACKETS = /(`+)[^`]+\1|<!--.*?-->|\\.|(?<![\w)])((?:\.[A-Za-z_-][\w-]*)+)\[|[[\]]/gs;
const LIST_POINT = /^\s*(?:[-+*]|\d+[.)])\s/;
export const PAUSE = '<!--pause-->';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A class on one line is a span, and one over several lines is a block. */
function classEdits(lines: readonly Line[]): Map<Line, Edit[]> {
  const edits = new Map<Line, Edit[]>();
  const add = (line: Line, edit: Edit): unknown => edits.get(line)?.push(edit) ?? edits.set(line, [edit]);
  const open: { line: Line; start: number; classes?: string }[] = [];
  for (const line of lines.filter(({ code }) => !code)) {
    for (const { 0: found, 2: classes, index } of line.text.matchAll(BRACKETS)) {
      if (classes || found === '[') open.push({ line, start: index, classes });
      const opening = found === ']' ? open.pop() : undefined;
      if (!opening?.classes) continue;
      const names = opening.classes.replaceAll('.', ' ').trim();
      const isWholeLine = opening.start === 0 && line.text.slice(index + 1).trim() === '';
      const isInline = opening.line === line && !isWholeLine;
      const [before, after] = isInline
        ? [`<span class="${names}">`, '</span>']
        : [`\n<div class="${names}">\n\n`, '\n\n</div>\n\n'];
      add(opening.line, { start: opening.start, end: opening.start + opening.classes.length + 1, text: before });
      add(line, { start: index, end: index + 1, text: after });
    }
  }
  return edits;
}

function edited(line: Line, edits: Edit[] = []): Line[] {
  if (line.code) return [line];
  let [text, done] = ['', 0];
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    text += line.text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  text += line.text.slice(done);
  // The macro that nearly every deck defines, from remark's wiki, sizes an image.
  text = text.replace(
    /!\[:\w+ *([\d.]+(?:%|px))?[^[\]]*\](\([^()]*\))/g,
    (_, width: string | undefined, src: string) => (width ? `![]${src}{width=${width}}` : `![]${src}`),
  );
  return text.split('\n').map((row) => ({ ...line, text: row.replace(/^(#{1,6})(?=[^\s#])/, '$1 ') }));
}

export function withContentClasses(lines: readonly Line[]): Line[] {
  const edits = classEdits(lines);
  return lines.flatMap((line) => edited(line, edits.get(line)));
}

/** Joins the parts that `--` separates. In a list the pause goes into the last point, so that the list goes on. */
export function joinSteps(parts: readonly (readonly Line[])[]): Line[] {
  const lines: Line[] = [];
  parts.forEach((part, i) => {
    const index = lines.findLastIndex((line) => !isBlank(line));
    const last = lines[index];
    const next = part.find((line) => !isBlank(line));
    if (i > 0 && last && next) {
      const inList = matches(last, LIST_POINT) || (matches(last, /^\s/) && matches(next, LIST_POINT));
      if (inList) lines[index] = { ...last, text: last.text + PAUSE };
      else lines.push({ ...last, code: false, text: '' }, { ...last, code: false, text: PAUSE });
    }
    for (const line of part) lines.push(line);
  });
  return lines;
}
