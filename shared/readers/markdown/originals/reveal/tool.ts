// What the engine needs from the dialect of a tool that is built on reveal.js.
import type { Position } from '../../../../diagnostics.js';
import type { Script, Session } from '../../session.js';
import type { Properties } from '../../source/properties.js';
import type { Attributes, Node } from '../../tree/element.js';

export interface Settings {
  /** Under reveal.js's own names. */
  readonly options: Properties;
  /** The paths of the deck's style sheets. */
  readonly sheets: readonly string[];
}

export interface Tool {
  readonly name: 'reveal' | 'hackmd' | 'obsidian';
  settings(script: Script, session: Session): Promise<Settings>;
  /** Gives a slide's elements the attributes that its comments name, and returns those of the slide. */
  annotate(nodes: Node[], at: Position): Attributes;
}
