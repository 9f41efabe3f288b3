// Which chapters the warnings of notes on a slide are about.
import type { Diagnostic, Position } from '../../shared/diagnostics.js';
import type { SpeakerView } from '../../shared/show/views.js';
import type { Heading } from '../../shared/stream/outline.js';

function chapterAt({ file, line }: Position, headings: readonly Heading[]): number | undefined {
  return headings.findLast(({ at }) => at?.file === file && at.line <= line)?.chapter;
}

/** In the order of the talk. Text that an include brought in lies where that was included. */
export const exposedChapters = (
  diagnostics: readonly Diagnostic[],
  headings: readonly Heading[],
): SpeakerView['exposed'] =>
  diagnostics
    .flatMap(({ mayShowNotes, at, via = [] }, diagnostic) => {
      if (!mayShowNotes) return [];
      const [chapter = 1] = [at, ...via.map((step) => step.at)].flatMap((place) => chapterAt(place, headings) ?? []);
      return { chapter, diagnostic };
    })
    .sort((a, b) => a.chapter - b.chapter);
