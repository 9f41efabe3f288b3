// Here-documents: `<<WORD`, lines that are taken as they are, `WORD`.
import { asTokens } from '../inline/content.js';
import type { Frame, Place } from '../input/frame.js';
import { SECTION_START } from '../input/landmarks.js';
import type { Outcome, Parser } from '../parser.js';

const OPENER = /<<(\w+)/y;
const MARKER_LINE = /\n((?:<<|[^\S\n]+)?\w+)[^\S\n]*(?=\n|$)/g;

/** For each frame: where `WORD`, `<<WORD` and an indented ` WORD` are lines of their own, last first. */
const markers = new WeakMap<Frame, Map<string, number[]>>();

function indexMarkers(frame: Frame): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const { 1: line = '', index: offset } of frame.text.matchAll(MARKER_LINE)) {
    const marker = line.replace(/^\s+/, ' ');
    if (!index.has(marker)) index.set(marker, []);
    index.get(marker)?.push(offset);
  }
  for (const offsets of index.values()) offsets.reverse();
  markers.set(frame, index);
  return index;
}

/** The line end before the next line that is `marker`. */
function findMarker(frame: Frame, marker: string): number {
  const offsets = (markers.get(frame) ?? indexMarkers(frame)).get(marker) ?? [];
  while ((offsets.at(-1) ?? Infinity) < frame.offset) offsets.pop();
  return offsets.at(-1) ?? Infinity;
}

/** The word and the lines of the here-document that starts here, if one does. */
export function takeVerbatim({ session }: Parser, place: Place): { word: string; code: string } | undefined {
  const { frame } = place;
  const word = frame.match(OPENER)?.[1];
  if (!word) return undefined;
  frame.offset = frame.lineEnd();

  const takeCode = (end: number, pastMarker: boolean): { word: string; code: string } => {
    const code = frame.takeTo(end).slice(1);
    if (pastMarker) frame.eat(/\n\s*\w+/y);
    return { word, code: pastMarker ? code : code.trimEnd() };
  };
  const end = findMarker(frame, word);
  const reopened = findMarker(frame, `<<${word}`);
  // If the word opens a block again in a later section, then it is that block which it closes.
  if (end < Infinity && (end < reopened || reopened < frame.find(SECTION_START))) return takeCode(end, true);

  const [indented, section] = [findMarker(frame, ` ${word}`), frame.find(SECTION_START)];
  session.error(place, 'this verbatim block is not closed', `End it with a line that is just ${word}, at the margin.`);
  return takeCode(Math.min(indented, section), indented < section);
}

export function readVerbatim(parser: Parser, place: Place): Outcome {
  const verbatim = takeVerbatim(parser, place);
  if (!verbatim) return false;
  const { word, code } = verbatim;
  const language = word.toLowerCase();
  parser.flow.paragraph({ directive: 'VERBATIM', phase: 'start', language, at: place.at }, asTokens(code));
}
