// Cuts a deck as pandoc does: at rules, and at headings down to the slide level, unless they are within a block.
import type { Session } from '../session.js';
import { RULE, type Cut } from '../source/cut.js';
import { underlinedLevel } from '../source/headings.js';
import { isBlank, matches, positionOf, type Line } from '../source/lines.js';
import { asHtmlAttributes } from '../syntax/braces.js';
import { divFence } from '../syntax/fenced-divs.js';
import { attributesIn } from '../syntax/tags.js';
import { element, type Attributes } from '../tree/element.js';
import { isKept, type Settings } from './pandoc-settings.js';

export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly attributes: Attributes;
}

export interface Section extends Cut {
  /** It is the first of the lines. */
  readonly heading?: Heading;
  /** Whether that is above the slide level. */
  readonly isDivider?: boolean;
}

/** A line, and what it is to the deck's structure. Within a block it is nothing. */
interface Marked {
  readonly line: Line;
  readonly heading?: Heading;
  readonly isRule?: boolean;
}

const HEADING = /^ {0,3}(#{1,6})(?:[ \t]+(.*))?$/s;
/** Braces right after a span or a link are its own. */
const ATTRIBUTES = /\{(?<!(?:\]|\]\([^()]*\))\{)\s*((?:[.#-]|[\w-]+ *=)(?:"[^"]*"|[^{}"])*)?\}$/;
const COMMENT = /<!--.*?(?:-->|$)/gs;
const WRAPPER_TAG = /`[^`]*`|<!--.*?(?:-->|$)|<(\/?)(?:div|aside)\b/gis;

/** For each line that opens a block, the line that closes it. */
function blockEnds(lines: readonly Line[], session: Session): Map<number, number> {
  const ends = new Map<number, number>();
  const [fences, tags]: [number[], number[]] = [[], []];
  const note = (open: number[], index: number, opens: boolean): void => {
    if (opens) open.push(index);
    else ends.set(open.pop() ?? -1, index);
  };
  lines.forEach((line, i) => {
    const fence = divFence(line);
    if (fence !== undefined) note(fences, i, fence !== '');
    else if (matches(line, /</))
      for (const [, slash] of line.text.matchAll(WRAPPER_TAG)) if (slash !== undefined) note(tags, i, !slash);
  });
  for (const index of fences) {
    const at = positionOf(lines[index], session.file);
    session.context.report({
      severity: 'warning',
      message: 'this block has no closing :::, so it ends with its slide',
      at,
    });
  }
  return ends;
}

function headingAt(lines: readonly Line[], index: number): (Heading & { readonly braced: string }) | undefined {
  const line = lines[index];
  if (!line || line.code) return undefined;
  const [, marks, rest = ''] = HEADING.exec(line.text) ?? [];
  const level = marks?.length ?? underlinedLevel(lines, index);
  if (level === 0) return undefined;
  const whole = (marks ? rest : line.text).replace(COMMENT, '').trim();
  const braced = ATTRIBUTES.exec(whole)?.[1] ?? '';
  return {
    level,
    braced,
    text: whole.replace(ATTRIBUTES, '').trim(),
    attributes: attributesIn(asHtmlAttributes(braced)),
  };
}

/** Conditional content is settled here, since it may hold whole slides. */
function mark(source: readonly Line[], settings: Settings, session: Session): Marked[] {
  const lines = source.map((line) => (matches(line, /^\s+:::/) ? { ...line, text: line.text.trimStart() } : line));
  const ends = blockEnds(lines, session);
  const marked: Marked[] = [];
  const dropped = new Set<number | undefined>();
  let blockEnd = -1;
  for (let i = 0, line; (line = lines[i]); i++) {
    const fence = divFence(line);
    const kept = fence
      ? isKept(element('div', positionOf(line, session.file), [], attributesIn(fence)), settings)
      : undefined;
    if (ends.has(i) && kept !== undefined && !/notes/i.test(fence ?? '')) {
      dropped.add(i).add(ends.get(i));
      if (!kept) i = ends.get(i) ?? i;
    }
    if (dropped.has(i)) {
      marked.push({ line: { ...line, text: '' } });
      continue;
    }
    const heading = headingAt(lines, i);
    const isTop = i > blockEnd;
    blockEnd = Math.max(blockEnd, ends.get(i) ?? -1);
    if (!heading) {
      marked.push({ line, isRule: isTop && matches(line, RULE) });
      continue;
    }
    const names = heading.braced
      .replace(/"[^"]*"/g, '')
      .match(/(?<!\S)(?:#[a-z][\w-]*|\.fragment)/gi)
      ?.join(' ');
    const text = `${'#'.repeat(heading.level)} ${heading.text}${names ? ` {${names}}` : ''}`;
    marked.push({ line: { ...line, text }, heading: isTop ? heading : undefined });
    if (!HEADING.test(line.text)) i++;
  }
  return marked;
}

/** The highest level at which a heading is followed by content. */
function slideLevelOf(marked: readonly Marked[]): number {
  const filled = marked.filter(({ line }) => !isBlank(line));
  return filled.reduce((level, { heading }, i) => {
    const next = filled[i + 1];
    return heading && next && !next.heading && !next.isRule ? Math.min(level, heading.level) : level;
  }, 6);
}

export function sectionsOf(
  lines: readonly Line[],
  stated: number | undefined,
  settings: Settings,
  session: Session,
): Section[] {
  const marked = mark(lines, settings, session);
  const slideLevel = stated ?? slideLevelOf(marked);
  let section: Section = { lines: [] };
  const sections = [section];
  for (const { line, heading, isRule } of marked) {
    // Where only rules cut, the heading that a slide opens with is still its title.
    const opens = heading && (heading.level <= slideLevel || (slideLevel === 0 && section.lines.every(isBlank)));
    if (isRule) sections.push((section = { separator: line, lines: [] }));
    else if (opens)
      sections.push(
        (section = {
          heading,
          isDivider: heading.level < slideLevel,
          lines: [{ ...line, text: `${'#'.repeat(heading.level)} ${heading.text}` }],
        }),
      );
    else section.lines.push(line);
  }
  return sections;
}
