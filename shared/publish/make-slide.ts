import type { Deck } from '../deck/deck.js';
import { fingerprint } from '../text/fingerprint.js';
import type { Block, Inline } from '../deck/content.js';
import type { Asset, SlideContent } from './slide.js';
import { visit } from '../deck/walk.js';

export interface SlideResources {
  /** Where a window gets the image or medium with this path or URL from. */
  asset(src: string): Asset;
  readonly themeCss?: string;
}

/** The paths and URLs of all images and media in this content. */
export function sourcesIn(contents: readonly (Block | Inline)[]): string[] {
  const sources: string[] = [];
  visit(contents, (content) => {
    if (content.kind === 'image' || content.kind === 'media') sources.push(content.src);
    else if (content.kind === 'embed') sources.push(...Object.values(content.sources ?? {}));
  });
  return sources;
}

export const assetsFor = (sources: readonly string[], resources: SlideResources): Record<string, Asset> =>
  Object.fromEntries(sources.map((src) => [src, resources.asset(src)]));

/** A chapter as the room may see it. This is the one place where private docstreams are left behind. */
export function makeSlide(deck: Deck, chapter: number, resources: SlideResources): SlideContent {
  const { heading, docstreams, ...content } = deck.chapter(chapter);
  const shown = docstreams.filter(({ name }) => !deck.isPrivate(name));
  const sources = [
    ...sourcesIn([...content.title, ...content.blocks, ...shown.flatMap(({ blocks }) => blocks)]),
    ...content.backgrounds.map(({ src }) => src),
    ...(deck.settings.logo ? [deck.settings.logo] : []),
  ];
  const slide = {
    ...content,
    docstreams: shown,
    chapter,
    chapterCount: deck.headings.length,
    level: heading.level,
    number: heading.number,
    plainTitle: heading.title,
    path: deck.ancestors(chapter).map(({ short }) => short),
    hasSubchapters: deck.headings[chapter]?.parent === chapter,
    settings: deck.settings,
    themeCss: resources.themeCss,
    assets: assetsFor(sources, resources),
  };
  return { ...slide, key: fingerprint(JSON.stringify(slide)) };
}
