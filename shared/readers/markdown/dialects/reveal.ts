// reveal-md and reveal.js: `Note:` opens the notes, `----` goes down a level, and comments carry attributes.
import { decodeSource } from '../../../text/decode.js';
import { setBackground } from '../rules/backdrops.js';
import { addNote, commentText } from '../rules/notes.js';
import { applyMetadata } from '../rules/settings.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { ALL_LEVELS, cutAt, cutAtHeadings, isSlideRule, withoutEmptyStart, type Cut } from '../source/cut.js';
import { isBlank, type Line } from '../source/lines.js';
import { REVEAL_NOTES } from '../source/notes.js';
import type { Properties } from '../source/properties.js';
import { attributesIn } from '../syntax/tags.js';
import { addAttributes, element, isElement, visit, type Attributes, type Element } from '../tree/element.js';
import type { Dialect } from './dialect.js';

const REVEAL_ONLY = /^(?:revealOptions|separator|verticalSeparator|notesSeparator|highlightTheme)$/;
const HORIZONTAL = /^(?:---|<!-- *s *-->)\s*$/;
const VERTICAL = /^(?:--|----|<!-- *v *-->)\s*$/;

/** The settings of `reveal-md.json` beside the deck, if there is one. Front matter overrides them. */
async function withOptionFile(properties: Properties, { context, file }: Session): Promise<Properties> {
  try {
    const options: unknown = JSON.parse(decodeSource(await context.files.include('reveal-md.json', file)));
    const texts = Object.entries(options ?? {}).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    );
    return new Map([...texts, ...properties]);
  } catch {
    return properties;
  }
}

/** A separator is given as a regular expression, which a deck is not trusted to run. What counts is its literal text. */
const literalOf = (pattern: string): string =>
  pattern
    .replace(/\\[nrs][*+?]?|\r?\n|^\^|\$$|\\(\W)/g, (_, escaped?: string) => escaped ?? '')
    .replace(/^\^|\$$/g, '')
    .trim();

function separatorTest(pattern: string | undefined, usual: RegExp): (line: Line) => boolean {
  const literal = pattern && literalOf(pattern);
  return ({ text }) => (literal ? text.trim() === literal : usual.test(text));
}

/** Where slides are set apart by blank lines alone, as `^\n\n\n` asks. */
function atBlankLines(lines: readonly Line[], count: number): Cut[] {
  let blanks = 0;
  const cuts = cutAt(lines, (line, before) => {
    blanks = isBlank(line) ? (before && isBlank(before) ? blanks + 1 : 1) : 0;
    return blanks === count;
  });
  return cuts.filter((cut) => !cut.lines.every(isBlank));
}

function cutsOf(lines: readonly Line[], options: Properties, isVertical: (line: Line) => boolean): readonly Cut[] {
  const pattern = options.get('separator');
  const blanks = pattern && !literalOf(pattern) ? (pattern.match(/\\n/g)?.length ?? 0) : 0;
  if (blanks > 1) return atBlankLines(lines, blanks);
  const isHorizontal = separatorTest(pattern, HORIZONTAL);
  const cuts = cutAt(lines, (line) => isHorizontal(line) || isVertical(line));
  if (cuts.length > 1) return withoutEmptyStart(cuts);
  const atRules = cutAt(lines, isSlideRule);
  return atRules.length > 1 ? withoutEmptyStart(atRules) : cutAtHeadings({ lines: [...lines] }, ALL_LEVELS);
}

function applySlideAttributes(slide: Slide, attributes: Attributes, session: Session): void {
  const size = attributes.get('data-background-size');
  for (const name of ['', '-color', '-gradient', '-image'])
    setBackground(slide, attributes.get(`data-background${name}`), size);
  const [id, notes] = [attributes.get('id'), attributes.get('data-notes')];
  if (id) slide.names.push(id);
  if (notes) addNote(slide, notes, slide.at, session);
}

/** `.element` means the element before the comment, or else the one that it stands in. Returns whether it is hidden. */
function applyComments(slide: Slide, session: Session): boolean {
  let isHidden = false;
  const apply = (parent: Element): void => {
    let previous: Element | undefined;
    for (const node of parent.children.filter(isElement)) {
      if (node.tag !== '#comment' && node.tag !== 'br') previous = node;
      const [, kind, text = ''] =
        /^\s*\.(element|slide):?([^]*)/.exec(node.tag === '#comment' ? commentText(node) : '') ?? [];
      if (!kind) continue;
      const attributes = attributesIn(text);
      if (kind === 'slide') applySlideAttributes(slide, attributes, session);
      else addAttributes(previous ?? parent, attributes);
      isHidden ||= kind === 'slide' && attributes.get('data-visibility') === 'hidden';
    }
  };
  visit([element('section', slide.at, slide.body)], apply);
  return isHidden;
}

export const reveal: Dialect = {
  name: 'reveal',
  syntax: {},
  notes: REVEAL_NOTES,
  declares: ({ properties }) =>
    [...properties.keys()].some((key) => REVEAL_ONLY.test(key)) ||
    /^(?:black|white|league|beige|sky|night|serif|simple|solarized|blood|moon)$/.test(properties.get('theme') ?? ''),
  signs: /<!--\s*(?:\.(?:slide|element)\b|[sv] *-->)|class="fragment|<aside class="notes"/g,

  async read({ properties, body }, session) {
    const options = await withOptionFile(properties, session);
    applyMetadata(options, session);
    const spelled = literalOf(options.get('notesSeparator') ?? '');
    const start = new RegExp(`^\\s*${spelled.replace(/\W/g, '\\$&')}[ \\t]*`, 'i');
    if (spelled) session.noteMarks.push({ start, spelled, extent: 'slide' });

    const isVertical = separatorTest(options.get('verticalSeparator'), VERTICAL);
    const cuts = cutsOf(body, options, isVertical);
    const isBelow = cuts.map(({ separator }, i) => i > 0 && separator !== undefined && isVertical(separator));
    const hasLevels = isBelow.includes(true);
    let [across, down] = [-1, 0];
    return cuts.flatMap((cut, i) => {
      const slide = session.slide(cut);
      if (applyComments(slide, session)) return [];
      [across, down] = isBelow[i] ? [across, down + 1] : [across + 1, 0];
      slide.names.push(`/${across}/${down}`, ...(down === 0 ? [`/${across}`] : []));
      if (hasLevels) slide.level = isBelow[i] ? 2 : 1;
      return slide;
    });
  },
};
