import { PDFDict, PDFDocument, PDFHexString, PDFName } from 'pdf-lib';
import { expect, test } from 'vitest';
import { bindPdf } from '../../../../electron/export/print/pdf.js';
import type { ExportedDeck } from '../../../../shared/export/exported-deck.js';

test("no control character reaches a PDF's properties or bookmarks", async () => {
  const deck = {
    name: 'Tea\x1b[2J\nfor two\x07',
    settings: { author: 'A\x9bnn', subtitle: 'Hot\t\x00water' },
    chapters: [{ chapter: 1, parent: 0, plainTitle: 'Ket\x08tles' }],
  } as unknown as ExportedDeck;
  const pdf = await PDFDocument.load(await bindPdf({ deck, parts: [], sheets: [], numbersPages: false }));
  const bookmark = pdf.catalog.lookup(PDFName.of('Outlines'), PDFDict).lookup(PDFName.of('First'), PDFDict);
  expect([pdf.getTitle(), pdf.getAuthor(), pdf.getSubject()]).toEqual(['Tea[2J for two', 'Ann', 'Hot water']);
  expect(bookmark.lookup(PDFName.of('Title'), PDFHexString).decodeText()).toBe('Kettles');
});
