import type { Engine } from '../originals/engine.js';
import type { Script, Session } from '../session.js';
import type { Slide } from '../slide.js';
import type { NoteMark } from '../source/notes.js';
import type { Syntax } from '../syntax/engine.js';

/** How the decks of one tool are recognised and read. */
export interface Dialect {
  readonly name: string;
  readonly syntax: Syntax;
  /** How it marks notes, unless they are comments. */
  readonly notes?: NoteMark;
  /** What stands around its notes, if that is more than a comment. */
  readonly noteBrackets?: readonly [open: string, close: string];
  /** Whether the head of the file holds a setting that only this tool knows. */
  declares(script: Script): boolean;
  /** Finds what only this tool's decks hold. It is tried on the text outside code blocks. */
  readonly signs?: RegExp;
  read(script: Script, session: Session): Slide[] | Promise<Slide[]>;
  /** Loads what draws its slides as the tool does, if the tool has a look of its own. */
  engine?(): Promise<{ engine: Engine }>;
}
