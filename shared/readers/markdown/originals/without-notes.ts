// Takes comments and elements of notes out of a slide's text, for an engine that parses the text itself.
import { holdsNotes } from '../../../text/private-html.js';
import { unfold, type Line } from '../source/lines.js';
import { attributesIn, markupAt, NEXT_TAG, type Markup } from '../syntax/tags.js';

const opensNotes = (markup: Markup): boolean =>
  markup.kind === 'open' && !markup.empty && holdsNotes(markup.name, attributesIn(markup.attributes).get('class'));

/** An element of notes that is not closed takes the rest of the slide. */
export function withoutNotes(lines: readonly Line[], isKept: (comment: string) => boolean): string {
  const text = lines.map((line) => line.text).join('\n');
  // Code is blanked out, so that the places in both texts are the same.
  const prose = lines.map((line) => (line.code ? ' '.repeat(line.text.length) : line.text)).join('\n');
  let [kept, from, notesTag, depth] = ['', 0, '', 0];
  const tags = new RegExp(NEXT_TAG);
  for (let match; (match = tags.exec(prose));) {
    const markup = match[0] === '<' ? markupAt(prose, match.index) : undefined;
    if (!markup) continue;
    tags.lastIndex = markup.end;
    if (depth > 0) {
      if (markup.kind !== 'comment' && markup.name === notesTag) depth += markup.kind === 'close' ? -1 : 1;
    } else if (markup.kind === 'comment') {
      // An empty comment stays, since a comment ends the paragraph above it.
      kept += text.slice(from, match.index) + (isKept(markup.text) ? `<!--${markup.text}-->` : '<!-- -->');
    } else if (opensNotes(markup)) {
      kept += text.slice(from, match.index);
      [notesTag, depth] = [markup.name, 1];
    } else continue;
    from = markup.end;
  }
  return unfold(depth > 0 ? kept : kept + text.slice(from));
}
