// Paragraph filters: `||f|g||` hands the paragraph after it to Perl, and what comes back is read in its place.
import type { Directive } from '../../../stream/tokens.js';
import type { Place } from '../input/frame.js';
import { insertGenerated } from '../insertions/insert.js';
import type { Parser, Pending } from '../parser.js';
import { unparse } from './unparse.js';

/** The values of `$_pfilterType`. Other paragraphs are not filtered. */
const TYPES: Readonly<Partial<Record<Directive, string>>> = {
  HEADLINE: 'headline',
  TEXT: 'text',
  BLOCK: 'block',
  VERBATIM: 'verbatim block',
  ULIST: 'list',
  OLIST: 'list',
  DLIST: 'list',
  TAG: 'tag',
};

export function readFilterCalls(parser: Parser, place: Place): boolean {
  const { frame } = place;
  const line = frame.restOfLine();
  const end = line.indexOf('||', 2);
  if (parser.filter || !line.startsWith('||') || end <= 2) return false;
  frame.offset += end + 2;
  frame.eat(/[^\S\n]*\n(?=.*\S)/y);
  const calls = parser.session.variables.fill(line.slice(2, end)).split('|');
  parser.filter = { calls, place, flow: parser.output.branch() };
  return true;
}

/** A filter gets a whole list, and all the blocks that are joined. */
export function continuesFiltered({ flow, input }: Parser): boolean {
  if (flow.inBlock) return /^\s/.test(input.line());
  return flow.inList && /^(?:[*#:]|[<>]\d*\s*$)/.test(input.line());
}

export function applyFilter(parser: Parser): Pending {
  const { filter, session, output } = parser;
  if (!filter) return;
  parser.filter = undefined;
  const { calls, place, flow } = filter;
  const tokens = flow.finish();
  const type = tokens[0] && TYPES[tokens[0].directive];
  if (!type || tokens.some(({ directive }) => directive === 'DSTREAM_ENTRYPOINT')) return output.add(tokens);
  if (!session.perl) {
    session.warn(place, 'this paragraph is not filtered, since active contents are off');
    return output.add(tokens);
  }
  const source = unparse(tokens, place.frame.origin.headlineBase, session.variables);
  return session.perl.filterParagraph(calls, source, type, place).then((filtered) => {
    if (filtered === undefined) output.add(tokens);
    else insertGenerated(parser, place, 'a paragraph filter', `\n\n${filtered}\n\n`);
  });
}
