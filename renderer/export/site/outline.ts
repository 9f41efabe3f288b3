// The ways through a document of a site.
import type { Inline } from '../../../shared/deck/content.js';
import { plainText, visit } from '../../../shared/deck/walk.js';
import { ELSEWHERE, type SiteDocument } from '../../../shared/export/drawing.js';
import type { Talk, TalkChapter } from '../../../shared/export/exported-deck.js';
import { anchorId } from '../../slide/index.js';

export function hrefIn({ files }: SiteDocument, chapter: number, anchor?: string): string {
  if (chapter === ELSEWHERE) {
    const [file, name] = (anchor ?? '').split(/#(.*)/s);
    return `${file}${name ? `#${anchorId(name)}` : ''}`;
  }
  return `${files.chapters[chapter - 1]}${anchor === undefined ? '' : `#${anchorId(anchor)}`}`;
}

const families = new WeakMap<Talk, Map<number, TalkChapter[]>>();

/** The chapters right below one, or below 0 those at the top. */
export function childrenOf(talk: Talk, parent: number): readonly TalkChapter[] {
  let byParent = families.get(talk);
  if (!byParent) {
    families.set(talk, (byParent = new Map()));
    for (const chapter of talk.chapters) {
      (byParent.get(chapter.parent) ?? byParent.set(chapter.parent, []).get(chapter.parent))?.push(chapter);
    }
  }
  return byParent.get(parent) ?? [];
}

/** The chapter and those that it is part of, outermost first. */
export function lineOf(talk: Talk, number: number): TalkChapter[] {
  const chapter = talk.chapters[number - 1];
  return chapter ? [...lineOf(talk, chapter.parent), chapter] : [];
}

function anchorIn(inlines: readonly Inline[]): string | undefined {
  let name: string | undefined;
  visit(inlines, (content) => content.kind === 'anchor' && (name ??= content.name));
  return name;
}

/** The topmost subheadings of a chapter that a link can lead to, such as POD's `=head2`. */
export function sectionsOf({ blocks }: TalkChapter): { title: string; anchor: string }[] {
  return blocks.flatMap((block) => {
    const anchor = block.kind === 'subheading' && block.level === 1 && anchorIn(block.children);
    return anchor ? { title: plainText([block]).trim(), anchor } : [];
  });
}
