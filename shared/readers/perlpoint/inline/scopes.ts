// What can be open while text is read. Scopes lie on a stack instead of in recursive calls, since one may begin in a
// macro and end outside it, and since reading may have to wait for a file or for Perl at any depth.
import type { Token } from '../../../stream/tokens.js';
import type { Frame, Place } from '../input/frame.js';
import type { Parser } from '../parser.js';
import type { Content } from './content.js';
import type { Table } from './table.js';

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly type: 'text' | 'block' | 'headline' | 'point' | 'value';
  readonly place: Place;
  readonly content: Content;
  /** The character that parts it in two, until it is found: `~` in a headline, `:` in a definition. */
  divider?: string;
  /** What stood before the divider. */
  head?: Token[];
  /** Where it starts in its frame, if a tag or variable there that is alone on its line is a paragraph of its own. */
  readonly start?: number;
  advised?: boolean;
  finish(tokens: Token[], head: Token[] | undefined): void;
}

export interface Body {
  readonly kind: 'body';
  readonly name: string;
  readonly place: Place;
  readonly content: Content;
  finish(tokens: Token[]): void;
}

export type Scope = Paragraph | Body | Table;

/** Ends the innermost scope. Its content goes to the one around it. */
export function closeScope({ scopes }: Parser): void {
  const scope = scopes.pop();
  if (scope?.kind === 'paragraph') scope.finish(scope.content.take(), scope.head);
  else if (scope?.kind === 'body') scope.finish(scope.content.take());
  else scope?.finish(scopes.at(-1)?.content);
}

/** Ends the innermost scope where its own end should have been, and says so. */
export function cutScope(parser: Parser): void {
  const { scope, session } = parser;
  if (scope.kind === 'body') {
    session.error(scope.place, `the body of \\${scope.name} is not closed`, 'End it with ">" in the same paragraph.');
  } else if (scope.kind === 'table' && !scope.isParagraph) {
    session.error(scope.place, 'this table is not closed', 'End it with \\END_TABLE.');
  }
  closeScope(parser);
}

/**
 * After a tag without a body, or a variable, that began at `start`: if it opens a text paragraph and is all of the
 * line, the paragraph ends with that line.
 */
export function breakIfAlone({ scope }: Parser, frame: Frame, start: number): void {
  if (scope.kind !== 'paragraph' || scope.start !== start || scope.place.frame !== frame) return;
  if (frame.match(/[^\S\n]*\n/y)) frame.breakAt = frame.lineEnd();
}
