// Keeps the chapters that the user's section specifications select, by the rules of Pod::Select.
import { messageOf } from '../../diagnostics.js';
import { isHeadline, isTagStart, type Token } from '../tokens.js';
import { isDeckWide } from './docstreams.js';
import { isSetting } from './opening.js';
import { outlineOf, pathOf, type Chapter } from '../outline.js';

type ChapterTest = (chapter: Chapter) => boolean;

/** The options of `\FORMAT` that do not outlast their chapter. */
const CHAPTERS_OWN = /^(?:layout|highlight|budget)$/i;

/** `Intro/!Details` has a pattern for the title on each level. A level that a chapter lacks has an empty title. */
export function testOf(specification: string): ChapterTest {
  const patterns = specification.split(/(?<!\\)\//).map((part) => {
    const negated = part.startsWith('!');
    return { negated, pattern: new RegExp(`^(?:${part.slice(negated ? 1 : 0) || '.*'})$`) };
  });
  return (chapter) => {
    const titles = new Map(pathOf(chapter).map(({ level, title }) => [level, title]));
    return patterns.every(({ negated, pattern }, index) => pattern.test(titles.get(index + 1) ?? '') !== negated);
  };
}

/** For each chapter that is kept, its new number by its old. */
function selection(tokens: readonly Token[], tests: readonly ChapterTest[]): Map<number, number> {
  const kept = outlineOf(tokens).filter((chapter) => tests.some((test) => test(chapter)));
  return new Map(kept.map(({ number }, index) => [number, index + 1]));
}

/** A reference into a chapter that is left out keeps its value, and leads nowhere. */
export function selectSections(
  tokens: Token[],
  specifications: readonly string[],
  complain: (message: string) => void,
): Token[] {
  if (specifications.length === 0) return tokens;
  const tests = specifications.flatMap((specification) => {
    try {
      return testOf(specification);
    } catch (error) {
      complain(`"${specification}" is no section specification: ${messageOf(error)}`);
      return [];
    }
  });
  const numbers = selection(tokens, tests);
  if (numbers.size === 0) complain('no chapter matches the sections that were asked for');

  // Settings outlast their chapter. Those of dropped chapters move behind the next headline that stays.
  let settings: Token[] = [];
  let chapter = 0;
  return tokens.flatMap((token): Token | Token[] => {
    if (isHeadline(token)) chapter++;
    if (chapter > 0 && !numbers.has(chapter)) {
      if (isTagStart(token) && isSetting(token) && token.options.scope !== 'chapter') {
        const options = Object.fromEntries(Object.entries(token.options).filter(([name]) => !CHAPTERS_OWN.test(name)));
        settings.push({ ...token, options }, { directive: 'TAG', phase: 'complete', name: token.name });
      }
      return isDeckWide(token) ? token : [];
    }
    if (isTagStart(token) && token.chapter) return { ...token, chapter: numbers.get(token.chapter) };
    if (token.directive !== 'HEADLINE' || token.phase === 'start') return token;
    const moved = settings;
    settings = [];
    return [token, ...moved];
  });
}
