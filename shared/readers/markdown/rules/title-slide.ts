// The title slide that a tool makes of the front matter. Unlike Lectern's own, it may hold Markdown and have notes.
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { element, textOf, type Element } from '../tree/element.js';
import { isTrue } from './settings.js';

/** No slide is below it, so the title slide has no subchapters. */
const LOWEST_LEVEL = 6;

export interface TitleFields {
  readonly title?: string;
  readonly subtitle?: string;
  readonly authors: readonly string[];
  /** The institute, the event, the date and the like, a line for each. */
  readonly details: readonly (string | undefined)[];
}

/** Also sets the deck's metadata, as plain text. */
export function titleSlide({ title, subtitle, authors, details }: TitleFields, session: Session): Slide | undefined {
  const { file, parser, settings } = session;
  const at = { file, line: 1 };
  const part = (tag: string, text: string | undefined, variable?: string): Element[] => {
    if (!text) return [];
    // After a word, `1. May` opens no list.
    const [first] = parser.fragment(`<span></span>${text.replace(/\n\s*\n/g, '\n')}`, at);
    const made = element(tag, at, typeof first === 'object' ? first.children : [text]);
    if (variable) settings.set(variable, textOf(made).replace(/\s+/g, ' ').trim());
    return [made];
  };
  const body = [
    ...part('h1', title, 'docTitle'),
    ...part('h2', subtitle, 'docSubtitle'),
    ...part('strong', authors.join(', '), 'docAuthor').map((names) => element('p', at, [names])),
    ...details.flatMap((text) => part('p', text)),
  ];
  const isWanted = isTrue(settings.get('slideCover') ?? 'on');
  settings.set('slideCover', '0');
  if (!isWanted || !(title || subtitle)) return undefined;
  return { ...session.newSlide(at, body, []), layout: 'title', level: LOWEST_LEVEL, isUnlisted: true };
}
