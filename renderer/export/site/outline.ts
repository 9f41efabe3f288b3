// The ways through a document of a site.
import type { Inline } from '../../../shared/deck/content.js';
import { plainText, visit } from '../../../shared/deck/walk.js';
import { ELSEWHERE, type SiteDocument } from '../../../shared/export/drawing.js';
import type { ExportedDeck, ExportedChapter } from '../../../shared/export/exported-deck.js';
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
export function childrenOf(exported: ExportedDeck, parent: number): readonly ExportedChapter[] {
  let byParent = families.get(exported);
  if (!byParent) {
    families.set(exported, (byParent = new Map()));
    for (const chapter of exported.chapters) {
      (byParent.get(chapter.parent) ?? byParent.set(chapter.parent, []).get(chapter.parent))?.push(chapter);
    }
  }
  return byParent.get(parent) ?? [];
}

/** The chapter and those that it is part of, outermost first. */
export function lineOf(exported: ExportedDeck, number: number): ExportedChapter[] {
  const chapter = exported.chapters[number - 1];
  return chapter ? [...lineOf(exported, chapter.parent), chapter] : [];
}

function anchorIn(inlines: readonly Inline[]): string | undefined {
  let name: string | undefined;
  visit(inlines, (content) => content.kind === 'anchor' && (name ??= content.name));
  return name;
}

/** The topmost subheadings of a chapter that a link can lead to, such as POD's `=head2`. */
export function sectionsOf({ blocks }: ExportedChapter): { title: string; anchor: string }[] {
  return blocks.flatMap((block) => {
    const anchor = block.kind === 'subheading' && block.level === 1 && anchorIn(block.children);
    return anchor ? { title: plainText([block]).trim(), anchor } : [];
  });
}
