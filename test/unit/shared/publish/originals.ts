// Reads a deck on disk as the app does, and spells its originals as HTML.
import { loadDeck, publishDeck } from '../../../../electron/load/load.js';
import type { DeckRequest } from '../../../../electron/load/request.js';
import type { MarkupNode } from '../../../../shared/publish/original.js';
import { scratch, type Tree } from '../../scratch.js';

export function htmlOf(node: MarkupNode): string {
  if (typeof node === 'string') return node;
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(htmlOf).join('')}</${node.tag}>`;
}

export async function originalsOf(
  tree: Tree,
  more: (at: (name: string) => string) => Partial<DeckRequest> = () => ({}),
) {
  const at = scratch(tree);
  const request = { sources: [{ file: at(Object.keys(tree)[0]) }], ...more(at) };
  const loaded = await loadDeck(request);
  const publication = await publishDeck(loaded, request);
  const slides = publication.headings.map(({ chapter }) => {
    const { original, media, fault } = publication.drawnChapter(chapter);
    const css = original?.sheets.map((sheet) => sheet.css + sheet.fonts).join('') ?? '';
    return { original, fault, media: [...media.values()], css, html: original ? htmlOf(original.root) : '' };
  });
  return { at, slides, files: loaded.files, problems: loaded.diagnostics.map(({ message }) => message) };
}
