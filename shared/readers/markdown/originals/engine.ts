// What a dialect supplies so that its slides look as in its own tool: HTML with steps, and style sheets.
import type { Draft } from '../../../stream/original.js';
import type { Script, Session } from '../session.js';
import type { Slide } from '../slide.js';

export interface Drawing extends Pick<Draft, 'size' | 'sheets' | 'isDark'> {
  /** The HTML of a slide, made from its `source`. It is called long after the reading, so it reports nothing. */
  draw(slide: Slide, index: number): string;
}

/** Does the work that a whole deck needs, and reports what it cannot draw. */
export type Engine = (slides: readonly Slide[], script: Script, session: Session) => Promise<Drawing>;
