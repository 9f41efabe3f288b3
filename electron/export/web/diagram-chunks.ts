// Which parts of Mermaid a talk needs. The whole is over 3 MB, and the common diagrams take a third of that.
import { contentsOf, visit } from '../../../shared/deck/walk.js';
import type { ExportedDeck, ExportedChapter } from '../../../shared/export/exported-deck.js';
import type { Bundle } from './bundle.js';

/** How the name of a diagram's chunk starts, by the diagram's first word. */
const CHUNKS = new Map(
  Object.entries({
    flowchart: 'flowDiagram',
    graph: 'flowDiagram',
    sequenceDiagram: 'sequenceDiagram',
    classDiagram: 'classDiagram',
    stateDiagram: 'stateDiagram',
    'stateDiagram-v2': 'stateDiagram',
    erDiagram: 'erDiagram',
    gantt: 'ganttDiagram',
    journey: 'journeyDiagram',
    timeline: 'timeline-definition',
  }),
);
/** A directive may choose another layout, and a label may hold a formula. */
const NEEDS_MORE = /%%\{|\$\$/;

export function diagramsIn({ title, blocks, docstreams, notes }: ExportedChapter): string[] {
  const diagrams: string[] = [];
  visit(contentsOf({ title, blocks, docstreams: [...docstreams, ...notes] }), (content) => {
    if (content.kind === 'embed' && content.language === 'mermaid') diagrams.push(content.code);
  });
  return diagrams;
}

export function diagramChunks(bundle: Bundle, decks: readonly ExportedDeck[]): ReturnType<Bundle['chunks']> {
  const diagrams = decks.flatMap(({ chapters }) => chapters.flatMap(diagramsIn));
  if (diagrams.length === 0) return [];
  const starts = diagrams.map((code) => (NEEDS_MORE.test(code) ? '' : (CHUNKS.get(/\S+/.exec(code)?.[0] ?? '') ?? '')));
  return bundle.withImports(
    bundle.chunks(({ name }) => name === 'mermaid'),
    ({ name = '' }) => ['dagre', ...starts].some((start) => name.startsWith(start)),
  );
}
