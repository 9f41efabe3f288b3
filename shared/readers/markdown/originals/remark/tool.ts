// What the engine needs from the dialects of remark and xaringan.
import type { Script } from '../../session.js';
import type { Properties } from '../../source/properties.js';
import type { Node } from '../../tree/element.js';

/** The property of a slide that holds one word for each later step: what its `count` says, or `unsaid`. */
export const COUNTED_STEPS = '#steps';

export interface Tool {
  /** Applies what remark reads in a slide's tree, such as starred lines. */
  refine(nodes: readonly Node[]): void;
  /** Nothing for a deck of plain remark. */
  xaringanOptions(script: Script): Properties | undefined;
}
