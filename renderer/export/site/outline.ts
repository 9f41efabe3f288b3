// The ways through a document of a site.
import { findAll, plainText } from '../../../shared/deck/walk.js';
import { ELSEWHERE, type SiteDocument } from '../../../shared/export/drawing.js';
import type { ExportedChapter, ExportedDeck } from '../../../shared/export/exported-deck.js';
import { anchorId } from '../../slide/index.js';

export function hrefIn({ files }: SiteDocument, chapter: number, anchor?: string): string {
  if (chapter === ELSEWHERE) {
    const [file, name] = (anchor ?? '').split(/#(.*)/s);
    return `${file}${name ? `#${anchorId(name)}` : ''}`;
  }
  return `${files.chapters[chapter - 1]}${anchor === undefined ? '' : `#${anchorId(anchor)}`}`;
}

const families = new WeakMap<ExportedDeck, Map<number, ExportedChapter[]>>();

/** The chapters right below one, or below 0 those at the top. */
export function childrenOf(deck: ExportedDeck, parent: number): readonly ExportedChapter[] {
  let byParent = families.get(deck);
  if (!byParent) {
    families.set(deck, (byParent = new Map()));
    for (const chapter of deck.chapters) {
      (byParent.get(chapter.parent) ?? byParent.set(chapter.parent, []).get(chapter.parent))?.push(chapter);
    }
  }
  return byParent.get(parent) ?? [];
}

/** The topmost subheadings of a chapter that a link can lead to, such as POD's `=head2`. */
export function sectionsOf({ blocks }: ExportedChapter): { title: string; anchor: string }[] {
  return blocks.flatMap((block) => {
    const anchor = block.kind === 'subheading' && block.level === 1 && findAll(block.children, 'anchor')[0]?.name;
    return anchor ? { title: plainText([block]).trim(), anchor } : [];
  });
}
