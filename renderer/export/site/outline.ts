// The ways through a document of a site.
import { groupBy } from '../../../shared/deck/index-entries.js';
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

const families = new WeakMap<ExportedDeck, Map<string, ExportedChapter[]>>();

/** The chapters right below one, or below 0 those at the top. */
export function childrenOf(deck: ExportedDeck, parent: number): readonly ExportedChapter[] {
  if (!families.has(deck)) families.set(deck, new Map(groupBy(deck.chapters, (chapter) => String(chapter.parent))));
  return families.get(deck)?.get(String(parent)) ?? [];
}

/** The topmost subheadings of a chapter that a link can lead to, such as POD's `=head2`. */
export function sectionsOf({ blocks }: ExportedChapter): { title: string; anchor: string }[] {
  return blocks.flatMap((block) => {
    const anchor = block.kind === 'subheading' && block.level === 1 && findAll(block.children, 'anchor')[0]?.name;
    return anchor ? { title: plainText([block]).trim(), anchor } : [];
  });
}
