// The title slide that a deck's settings make. It is an extra page before the first chapter's own.
import type { Block, Inline } from '../../shared/deck/content.js';
import { blocksIn } from '../../shared/deck/walk.js';
import type { SlideContent } from '../../shared/publish/slide.js';
import type { Arrangement } from './arrange.js';
import { isVisible } from './visible.js';

const text = (value: string): Inline[] => [{ kind: 'text', text: value }];

export const hasCover = ({ chapter, settings }: SlideContent): boolean =>
  chapter === 1 && settings.cover && settings.title !== undefined;

/** Whether the title slide says all that its chapter does. */
export const isOnlyCover = (slide: SlideContent): boolean =>
  hasCover(slide) && ['', slide.settings.title].includes(slide.plainTitle) && !blocksIn(slide).some(isVisible);

export function arrangeCover(slide: SlideContent): Arrangement {
  const { title = '', subtitle, author, date } = slide.settings;
  const byline: Inline[][] = [];
  if (author) byline.push([{ kind: 'emphasis', emphasis: 'bold', children: text(author) }]);
  if (date) byline.push(text(date));
  const blocks: Block[] = byline.map((children) => ({ kind: 'paragraph', children }));
  if (subtitle) blocks.unshift({ kind: 'subheading', level: 1, children: text(subtitle) });
  const backgrounds = isOnlyCover(slide) ? slide.backgrounds : [];
  return { layout: 'title', title: text(title), flows: [{ place: 'main', blocks }], backgrounds };
}
