// Tags whose content comes from the rest of the deck.
import type { IndexMark } from '../../stream/index-marks.js';
import { pathTo, type Heading } from '../../stream/outline.js';
import type { TagOptions, TagStart } from '../../stream/tokens.js';
import type { Block, Inline, List, ListItem } from '../content.js';
import type { Deck } from '../deck.js';
import { alphabetically, groupBy, indexOf } from '../index-entries.js';
import { numeric } from '../values.js';
import type { Context } from './context.js';
import type { Node } from './nodes.js';

const paragraph = (...children: Inline[]): Block => ({ kind: 'paragraph', children });
const intro = ({ intro: text }: TagOptions): Block[] => (text ? [paragraph({ kind: 'text', text })] : []);

function chapterList(headings: readonly Heading[], options: TagOptions, below: (chapter: number) => Block[]): Block[] {
  if (headings.length === 0) return [];
  const style: List['style'] =
    options.format === 'numbers' ? 'outline' : options.format === 'enumerated' ? 'numbers' : 'bullets';
  const items = headings.map(({ chapter, number, title: text }): ListItem => {
    const title: Inline = { kind: 'text', text: text || `Slide ${chapter}` };
    return {
      term: style === 'outline' ? [{ kind: 'text', text: number }] : undefined,
      blocks: [
        paragraph(options.type === 'linked' ? { kind: 'jump', chapter, children: [title] } : title),
        ...below(chapter),
      ],
    };
  });
  return [{ kind: 'list', style, start: 1, items }];
}

export function localTocOf({ token: { options } }: Node<TagStart>, { deck, heading }: Context): Block[] {
  const deepest = heading.level + (numeric(options.depth) || Infinity);
  const within = deck.headings.slice(heading.chapter, deck.lastWithin(heading.chapter));
  const byParent = new Map(groupBy(within, ({ level, parent }) => (level <= deepest ? String(parent) : undefined)));
  const below = (chapter: number): Block[] => chapterList(byParent.get(String(chapter)) ?? [], options, below);
  return below(heading.chapter);
}

export function relationsOf({ token: { options, related = [] } }: Node<TagStart>, { deck }: Context): Block[] {
  const headings = [...related].sort((a, b) => a - b).flatMap((chapter) => deck.headings[chapter - 1] ?? []);
  return headings.length > 0 ? [...intro(options), ...chapterList(headings, options, () => [])] : [];
}

export const indexBlockOf = (_: Node, { deck }: Context): Block => indexOf(deck.indexMarks(), deck.headings);

/** The marks in the chapters that the options name by title or by path (`Part | Chapter`), or else all. */
function marksFor({ chapters, chapterDelimiter }: TagOptions, deck: Deck): readonly IndexMark[] {
  if (!chapters) return deck.indexMarks();
  const names = (chapterDelimiter ? chapters.split(chapterDelimiter) : [chapters]).map((name) =>
    name.trim().replace(/\s*\|\s*/g, '|'),
  );
  const pathOf = (heading: Heading): string =>
    pathTo(deck.headings, heading.chapter)
      .map(({ title }) => title)
      .join('|');
  const ranges = deck.headings
    .filter((heading) => names.some((name) => `|${pathOf(heading)}`.endsWith(`|${name}`)))
    .map(({ chapter }) => ({ first: chapter, last: deck.lastWithin(chapter) }));
  return deck
    .indexMarks()
    .filter(({ chapter }) => ranges.some(({ first, last }) => chapter >= first && chapter <= last));
}

export function cloudOf({ token: { options } }: Node<TagStart>, { deck }: Context): Block[] {
  const ranked = groupBy(marksFor(options, deck), ({ terms }) => terms[0])
    .map(([term, marks]) => ({ term, count: marks.length, chapter: marks[0]?.chapter ?? 1 }))
    .sort((a, b) => b.count - a.count)
    .slice(0, numeric(options.top) || undefined);
  const [most, least] = [ranked[0]?.count, ranked.at(-1)?.count];
  if (most === undefined || least === undefined) return [];
  const terms = ranked
    .map(({ term, count, chapter }) => ({
      term,
      chapter,
      heat: most === least ? 0.5 : (count - least) / (most - least),
    }))
    .sort((a, b) => alphabetically(a.term, b.term));
  const cloud: Block = {
    kind: 'cloud',
    terms,
    smallestFont: numeric(options.smallestFont),
    largestFont: numeric(options.largestFont),
    coolestColour: options.coolestColor,
    hottestColour: options.hottestColor,
  };
  return [...intro(options), cloud];
}
