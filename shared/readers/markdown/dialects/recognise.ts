// Tells which tool a deck was written for: by what its head declares, or else by the signs in its text.
import type { Script } from '../session.js';
import { matches } from '../source/lines.js';
import { DECKSET_NOTES, REMARK_NOTES, REVEAL_NOTES, type NoteMark } from '../source/notes.js';
import { deckset } from './deckset.js';
import type { Dialect } from './dialect.js';
import { hackmd } from './hackmd.js';
import { marp } from './marp.js';
import { obsidian } from './obsidian.js';
import { pandoc, quarto } from './pandoc.js';
import { plain } from './plain.js';
import { presenterm } from './presenterm.js';
import { remark, xaringan } from './remark.js';
import { reveal } from './reveal.js';
import { slidev } from './slidev.js';

/** In the order in which ties are decided. */
export const DIALECTS: readonly Dialect[] = [
  plain,
  presenterm,
  quarto,
  slidev,
  marp,
  remark,
  xaringan,
  deckset,
  pandoc,
  reveal,
  hackmd,
  obsidian,
];

interface Recognition {
  readonly dialect: Dialect;
  readonly noteMarks: NoteMark[];
}

export function recognise(script: Script): Recognition {
  const named = script.properties.get('dialect')?.toLowerCase() ?? (script.properties.has('marp') ? 'marp' : '');
  const declared = DIALECTS.find(({ name }) => name === named) ?? DIALECTS.find((each) => each.declares(script));
  if (declared) return { dialect: declared, noteMarks: declared.notes ? [declared.notes] : [] };

  const prose = script.lines.map(({ text, code }) => (code ? '```' : text)).join('\n');
  const uses = (mark?: NoteMark): number => (mark ? script.body.filter((line) => matches(line, mark.start)).length : 0);
  // Anyone may open a paragraph with "Note:", so it weighs less than any other sign.
  const weight = ({ signs, notes }: Dialect): number =>
    2 * ((signs && prose.match(signs)?.length) ?? 0) + (notes === REVEAL_NOTES ? 1 : 2) * uses(notes);
  const weights = DIALECTS.map(weight);
  const dialect = DIALECTS[weights.indexOf(Math.max(...weights))] ?? plain;

  // The guess may be wrong, so other tools' notes stay private too, unless the deck plainly marks its own otherwise.
  const own = uses(dialect.notes);
  const isDoubtful = (mark: NoteMark): boolean => uses(mark) > 0 && (mark !== REVEAL_NOTES || uses(mark) >= own);
  const noteMarks = [REMARK_NOTES, DECKSET_NOTES, REVEAL_NOTES].filter(
    (mark) => mark === dialect.notes || isDoubtful(mark),
  );
  return { dialect, noteMarks };
}
