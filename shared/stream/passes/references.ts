// Numbers sequences, and tells each reference what it refers to.
import { closest, distance } from 'fastest-levenshtein';
import type { Diagnostic } from '../../diagnostics.js';
import { outlineOf, pathTo, type Heading } from '../outline.js';
import { indexStream, type Stream } from '../stream.js';
import { isTagStart, type HeadlineStart, type Position, type TagStart, type Token } from '../tokens.js';
import { walkTokens } from '../walk-tokens.js';
import { withoutTags } from './unwrap.js';

interface Target {
  readonly value: string;
  readonly chapter: number;
}

export const REFERENCES: ReadonlySet<string> = new Set(['REF', 'XREF', 'PAGEREF', 'SECTIONREF']);

export const RESOLVED_TAGS: readonly string[] = ['SEQ', ...REFERENCES];

/** Suggestions compare a name with all others, so only the first few dead references get one. */
const MAX_SUGGESTIONS = 20;

const canonicalTitle = (title: string): string => title.replace(/\s+/g, ' ').trim();
const canonical = (name: string): string => name.split('|').map(canonicalTitle).join('|');

/** What can be referred to: a title, the end of a path of titles (`Part | Title`), or a name set by a tag. */
class Anchors {
  private readonly named = new Map<string, Target>();
  /** By the number of titles in a path. Only those lengths are built that a reference asks for. */
  private readonly paths = new Map<number, Map<string, Target>>();
  private suggestions = 0;

  /** Titles may be named as they read, or as the stream spells them: `Käse` or `Kaumlse`. */
  private readonly outlines: readonly (readonly Heading[])[];

  constructor(stream: Stream) {
    const outline = outlineOf(stream);
    const spelled = (i: number): string =>
      canonicalTitle((stream.tokens[stream.headlines[i] ?? 0] as HeadlineStart).title);
    this.outlines = [outline, outline.map((heading, i) => ({ ...heading, title: spelled(i) }))];
  }

  set(name: string | undefined, target: Target): void {
    if (name) this.named.set(canonical(name), target);
  }

  /** A headline comes before a name, and of two equal ones the later counts. */
  get(name: string): Target | undefined {
    const key = canonical(name);
    return this.pathsOf(1).get(key) ?? this.pathsOf(key.split('|').length).get(key) ?? this.named.get(key);
  }

  nearest(name: string): string | undefined {
    if (this.suggestions++ >= MAX_SUGGESTIONS || name.length > 100) return undefined;
    const names = [...this.pathsOf(1).keys(), ...this.named.keys()].filter(({ length }) => length <= 100);
    const nearest = closest(name, names) as string | undefined;
    return nearest && distance(name.toLowerCase(), nearest.toLowerCase()) <= name.length / 3 ? nearest : undefined;
  }

  private pathsOf(length: number): Map<string, Target> {
    let paths = this.paths.get(length);
    if (paths) return paths;
    this.paths.set(length, (paths = new Map()));
    for (const outline of this.outlines) {
      for (const { chapter, level, title } of outline) {
        if (title === '' || level < length) continue;
        const titles = pathTo(outline, chapter).map((heading) => heading.title);
        paths.set(canonical(titles.slice(-length).join('|')), { value: title, chapter });
      }
    }
    return paths;
  }
}

/** The names that a reference tries: its own, then those in `alt`, where `\,` is a comma within a name. */
function namesOf({ name, options: { name: own = '', alt } }: TagStart): string[] {
  if (name !== 'REF') return [own];
  const alternatives = alt?.split(/(?<!\\),/).map((other) => other.trim().replace(/\\(.)/g, '$1')) ?? [];
  return [own.replace(/ ?\| ?/g, '|'), ...alternatives];
}

/** Changes `tokens` on the way. An optional reference that is dead leaves only its body. */
export function resolveReferences(tokens: Token[], deckStart: Position, report: (found: Diagnostic) => void): Token[] {
  const anchors = new Anchors(indexStream(tokens));
  const sequences = new Map<string | undefined, number>();
  const references = new Map<number, TagStart>();
  for (const { token, offset, chapter } of walkTokens({ tokens })) {
    if (!isTagStart(token)) continue;
    const { name, options } = token;
    if (REFERENCES.has(name)) references.set(offset, token);
    else if (name === 'A') anchors.set(options.name, { value: options.name ?? '', chapter });
    else if (name === 'SEQ') {
      const number = (sequences.get(options.type) ?? 0) + 1;
      sequences.set(options.type, number);
      anchors.set(options.name, { value: String(number), chapter });
      tokens[offset] = { ...token, number };
    }
  }

  const dropped = new Set<number>();
  for (const [offset, token] of references) {
    const { options, at = deckStart } = token;
    const name = namesOf(token).find((candidate) => anchors.get(candidate));
    if (name !== undefined) tokens[offset] = { ...token, options: { ...options, name }, ...anchors.get(name) };
    else if (options.occasion && options.occasion !== '0') dropped.add(offset);
    else if (options.name !== undefined) {
      const nearest = anchors.nearest(options.name);
      const hint = nearest ? `Did you mean "${nearest}"?` : 'Name the title of a chapter, or an anchor.';
      report({ severity: 'error', message: `there is no chapter or anchor "${options.name}"`, hint, at });
    }
  }
  return withoutTags(tokens, dropped);
}
