// The chapter tree as a PDF's outline, which pdf-lib has no words for.
import { PDFHexString, PDFName, type PDFArray, type PDFDocument, type PDFRef } from 'pdf-lib';
import { groupBy } from '../../../shared/deck/index-entries.js';
import { titleOf, type ExportedChapter } from '../../../shared/export/exported-deck.js';
import { oneLine } from '../../../shared/text/characters.js';

export function addBookmarks(
  { context, catalog }: PDFDocument,
  chapters: readonly ExportedChapter[],
  destinationOf: (chapter: number) => PDFArray | undefined,
): void {
  const byParent = new Map(groupBy(chapters, ({ parent }) => String(parent)));

  /** Writes the bookmarks below one, all open, and gives the entries by which that one refers to them. */
  function below(chapter: number, Parent: PDFRef): { First?: PDFRef; Last?: PDFRef; Count?: number } {
    const children = (byParent.get(String(chapter)) ?? []).map((child) => ({ child, ref: context.nextRef() }));
    let Count = children.length;
    children.forEach(({ child, ref }, i) => {
      const own = below(child.chapter, ref);
      Count += own.Count ?? 0;
      const Title = PDFHexString.fromText(titleOf({ ...child, plainTitle: oneLine(child.plainTitle) }));
      const [Prev, Next] = [children[i - 1]?.ref, children[i + 1]?.ref];
      context.assign(ref, context.obj({ Title, Parent, Prev, Next, Dest: destinationOf(child.chapter), ...own }));
    });
    return Count > 0 ? { First: children[0]?.ref, Last: children.at(-1)?.ref, Count } : {};
  }

  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...below(0, root) }));
  catalog.set(PDFName.of('Outlines'), root);
}
