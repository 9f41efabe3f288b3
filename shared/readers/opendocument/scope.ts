import type { Look } from './model.js';
import type { Package } from './package.js';
import type { Styles } from './styles.js';

/** What reading an element needs to know of the document and of the elements around it. */
export interface Scope {
  readonly file: string;
  readonly package: Package;
  readonly styles: Styles;
  /** The look that text starts with. */
  readonly look: Look;
  readonly list?: { readonly level: number; readonly style?: string };
  /** For each list style, the number that a continued list goes on with. */
  readonly nextNumbers: Map<string | undefined, number>;
  /** Counts what a repeat count makes of nothing, such as spaces and cells. Throws `FatalError` past the limit. */
  readonly spend: (amount: number) => void;
  readonly warn: (message: string, hint?: string) => void;
}
