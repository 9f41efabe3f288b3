// What a page's blocks bring with them: the steps that change something on it, and its footnotes.
import type { Content, Inline } from '../../../shared/deck/content.js';
import { holdsNothing, partsOf } from '../../../shared/deck/walk.js';
import { isVisible } from '../visible.js';
import type { CodeSlice, ItemSlice, TableSlice } from './slice.js';

export interface Footnote {
  readonly number: number;
  readonly step: number;
  readonly children: readonly Inline[];
}

export interface PageParts {
  readonly steps: Set<number>;
  readonly footnotes: Footnote[];
}

/** The highlights of a block of code that concern the lines on this page. */
function highlightSteps({ highlights, lines, whole, skipped = 0 }: CodeSlice): number[] {
  const holdsEnd = skipped + lines.length >= (whole?.lines.length ?? 0);
  const isHere = (line: number): boolean => line > skipped && line <= skipped + lines.length;
  return highlights
    .filter((highlight) => (highlight.lines.length > 0 ? highlight.lines.some(isHere) : holdsEnd))
    .map(({ step }) => step);
}

/** A header that is only repeated needs no step before that of the first row. */
const openingStepOf = ({ continued, rows }: TableSlice): number => (continued ? (rows[1]?.step ?? 0) : 0);

export function partsOfPage(contents: readonly Content[]): PageParts {
  const parts: PageParts = { steps: new Set(), footnotes: [] };

  function walk(content: Content, outerStep: number): void {
    const step = Math.max(outerStep, ('step' in content && content.step) || 0);
    const walkAll = (inner: readonly Content[], innerStep = 0): void => {
      for (const each of inner) walk(each, Math.max(step, innerStep));
    };
    if (content.kind === 'list') {
      for (const item of content.items as readonly ItemSlice[]) {
        if (!item.continued) parts.steps.add(Math.max(step, item.step ?? 0));
        walkAll([...(item.continued ? [] : (item.term ?? [])), ...item.blocks], item.step);
      }
    } else if (content.kind === 'table') {
      for (const row of content.rows) {
        walkAll(
          row.cells.flatMap(({ blocks }) => blocks),
          Math.max(row.step ?? 0, openingStepOf(content)),
        );
      }
    } else if (content.kind === 'code') {
      for (const highlight of [step, ...highlightSteps(content)]) parts.steps.add(Math.max(step, highlight));
      if (!content.verbatim) walkAll(content.lines.flat());
    } else if (!holdsNothing(content)) {
      if (content.kind === 'footnote')
        parts.footnotes.push({ number: content.number, step, children: content.children });
      walkAll(partsOf(content));
    } else if (isVisible(content)) parts.steps.add(step);
  }

  for (const content of contents) walk(content, 0);
  return parts;
}
