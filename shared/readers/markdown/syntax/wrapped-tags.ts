// Prettier may begin a line with the `>` that ends a tag. Joined to its tag, it no longer looks like a quotation.
import { fold, isBlank, matches, type Line } from '../source/lines.js';
import { isMarkup, markupAt } from './tags.js';

const ANGLE = /^\s*>/;
const TAG_START = /<\/?[A-Za-z]/;
const MOST_LINES = 40;
const LONGEST_LINE = 10_000;

function endsInTag(text: string, components: boolean): boolean {
  const start = [...text.matchAll(/<\/?[A-Za-z]/g)].at(-1)?.index ?? 0;
  const markup = markupAt(`${text}>`, start);
  return isMarkup(markup, components) && markup.kind !== 'comment' && markup.end > text.length;
}

export function withTagsJoined(source: readonly Line[], components: boolean): readonly Line[] {
  if (!source.some((line) => matches(line, ANGLE))) return source;
  const lines: Line[] = [];
  /** Where the last line with a tag is, while that tag may still be open. */
  let open = -1;
  for (const line of source) {
    const first = lines.length - open <= MOST_LINES ? lines[open] : undefined;
    if (first && first.text.length < LONGEST_LINE && matches(line, ANGLE)) {
      const tag = lines
        .slice(open)
        .map(({ text }) => text)
        .join(fold('\n'));
      if (endsInTag(tag, components)) {
        lines.splice(open, Infinity, { ...first, text: tag + fold('\n') + line.text.trimStart() });
        if (!TAG_START.test(line.text)) open = -1;
        continue;
      }
    }
    if (line.code || isBlank(line) || matches(line, ANGLE)) open = -1;
    else if (TAG_START.test(line.text)) open = lines.length;
    lines.push(line);
  }
  return lines;
}
