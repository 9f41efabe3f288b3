// A site of one document or many: a page a chapter, and one folder of styles, fonts and media for all.
import { posix } from 'node:path';
import type { ExportedDeck } from '../../../shared/export/exported-deck.js';
import { extensionFor } from '../../load/media-type.js';
import { bytesOf, type Medium } from '../../load/media.js';
import type { Content, Exported, Exporter, ExportJob } from '../job.js';
import { digestOf } from '../manifest.js';
import { Bundle, readBundled } from '../web/bundle.js';
import { diagramChunks } from '../web/diagram-chunks.js';
import { exportedDeckOf } from '../web/exported-deck.js';
import { withNeededFonts } from '../web/fonts.js';
import { documentOf, HOME, Library, pathFrom, type Source } from './documents.js';
import { ASSETS, DIAGRAMS, documentPages, libraryPage, STYLES } from './pages.js';
import { readTemplates } from './templates.js';

export interface SiteJob extends Pick<ExportJob, 'options' | 'report' | 'progress'> {
  readonly sources: readonly Source[];
  /** With it, the site gets a page that lists the documents. */
  readonly libraryTitle?: string;
}

export async function buildSite({ sources, libraryTitle, options, report, progress }: SiteJob): Promise<Exported> {
  const templates = await readTemplates(options);
  const documents = sources.map((source) => documentOf(source, templates));
  const library = new Library(documents);
  const bundle = new Bundle();
  const files = new Map<string, Content>();
  const decks: ExportedDeck[] = [];
  const pages: string[] = [];
  const addPage = (file: string, html: string): unknown => [files.set(file, html), pages.push(html)];
  const total = documents.reduce((sum, { publication }) => sum + publication.headings.length, 0);

  for (const document of documents) {
    const { folder } = document;
    function carry(medium: Medium): string {
      const bytes = bytesOf(medium);
      // As a file that is opened on its own, an SVG would run its scripts with the rights of the site.
      if (medium.type === 'image/svg+xml') return `data:${medium.type};base64,${bytes.toString('base64')}`;
      const file = `${ASSETS}/${digestOf(bytes).slice(0, 16)}.${extensionFor(medium.type)}`;
      files.set(file, bytes);
      return pathFrom(folder, file);
    }
    const deck = await exportedDeckOf(
      { ...document, report },
      { ...options, drawsPages: false, carry, relink: library.relinkFor(document) },
    );
    decks.push(deck);
    await bundle.drawing.prepare(deck);
    for (const [name, html] of documentPages(bundle.drawing, document, deck, templates)) {
      addPage(posix.join(folder, name), html);
      progress(Math.min(pages.length, total), total);
    }
  }
  if (libraryTitle !== undefined) addPage(HOME, libraryPage(bundle.drawing, libraryTitle, documents, templates));

  const diagrams = diagramChunks(bundle, decks);
  if (diagrams.length > 0) files.set(DIAGRAMS, bundle.script('diagrams', diagrams));
  const carryFont = (file: string): string => (files.set(`${ASSETS}/${file}`, readBundled(file)), file);
  files.set(STYLES, withNeededFonts(bundle.styles('drawing'), pages.join(''), carryFont));
  return { files, manifest: '.lectern-site.json' };
}

export const exportSite: Exporter = (job) => buildSite({ ...job, sources: [{ ...job, folder: '' }] });
