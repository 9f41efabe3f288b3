// One quick pass over a stream for all that a chapter needs to know of the others.
import type { Stream } from '../stream/stream.js';
import { isHeadline, isTagStart, type HeadlineStart, type Token } from '../stream/tokens.js';
import type { DeckSettings, Heading } from './content.js';
import { parseDuration } from '../text/duration.js';
import { decodeEntity } from '../text/entity.js';
import type { StreamTest } from '../stream/privacy.js';
import { restyled, type RunningStyle } from './running-style.js';
import { DEFAULT_SETTINGS, settingsIn, withSetting } from './settings.js';

export interface Survey {
  readonly headings: readonly Heading[];
  readonly settings: DeckSettings;
  /** The style that each chapter starts in. */
  readonly styles: readonly RunningStyle[];
  /** The seconds planned for a chapter with its subchapters, by chapter. */
  readonly budgets: ReadonlyMap<number, number>;
  /** The names that `\A` and `\SEQ` set. */
  readonly anchors: ReadonlySet<string>;
}

const tidy = (title: string): string => title.replace(/[ \t\n]{2,}|[\t\n]/g, ' ').trim();

/** The stream's plain title spells `\E<auml>` as `auml`, as the original does. A reader should see the letter. */
function readableTitle(tokens: readonly Token[], headline: number): string | undefined {
  let title = '';
  let entities = 0;
  for (let at = headline + 1, token = tokens[at]; token && token.directive !== 'HEADLINE'; token = tokens[++at]) {
    const before = tokens[at - 1];
    if (token.directive !== 'SIMPLE') continue;
    const isEntity = before !== undefined && isTagStart(before) && before.name === 'E';
    if (isEntity) entities++;
    title += isEntity ? decodeEntity(token.text) : token.text;
  }
  return entities > 0 ? title : undefined;
}

/** Numbers headlines as they come. A skipped level adds no digit: `=A ===B` are 1 and 1.1. */
function headingCounter(): (token: HeadlineStart) => Heading {
  const root = { chapter: 0, level: 0, number: '', children: 0 };
  const open = [root];
  let chapter = 0;
  return ({ level, title, short, at }) => {
    while (open.length > 1 && (open.at(-1) ?? root).level >= level) open.pop();
    const parent = open.at(-1) ?? root;
    const number = `${parent.number}${parent === root ? '' : '.'}${++parent.children}`;
    open.push({ chapter: ++chapter, level, number, children: 0 });
    return { chapter, level, number, title: tidy(title), short: tidy(short || title), parent: parent.chapter, at };
  };
}

export function survey({ tokens, headlines }: Stream, isPrivate: StreamTest): Survey {
  const count = headingCounter();
  const headings: Heading[] = [];
  const styles: RunningStyle[] = [];
  const budgets = new Map<number, number>();
  const anchors = new Set<string>();
  let settings = DEFAULT_SETTINGS;
  let style: RunningStyle = {};
  let inPrivate = false;

  for (const token of tokens) {
    if (token.phase === 'complete' || token.directive === 'SIMPLE') continue;
    if (isHeadline(token)) {
      const title = readableTitle(tokens, headlines[headings.length] ?? 0);
      headings.push(count(title === undefined ? token : { ...token, title }));
      styles.push(style);
      inPrivate = false;
    } else if (token.directive === 'DSTREAM_ENTRYPOINT') inPrivate = isPrivate(token.name);
    else if (token.directive === 'TAG' || token.directive === 'VARSET') {
      const isTag = token.directive === 'TAG';
      if (isTag && token.options.name && (token.name === 'A' || token.name === 'SEQ')) anchors.add(token.options.name);
      // A variable belongs to no docstream, and is often set at the end of one chapter for the next.
      if (!inPrivate || !isTag) style = restyled(style, token);
      for (const [name, value] of settingsIn(token) ?? []) {
        const budget = name === 'budget' ? parseDuration(value) : undefined;
        if (budget) budgets.set(Math.max(headings.length, 1), budget);
        else settings = withSetting(settings, name, value, token.at?.file);
      }
    }
  }
  return { headings, settings, styles, budgets, anchors };
}
