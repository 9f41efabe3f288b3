// Grows a tree from Markdown's elements, which always balance, and HTML's, which may open and close anywhere.
import { FatalError } from '../../../diagnostics.js';
import { LIMITS } from '../../../limits.js';
import type { Position } from '../../../stream/tokens.js';
import type { Size } from '../syntax/size.js';
import { BLOCK_ELEMENTS } from '../syntax/tags.js';
import { element, isElement, type Element, type Node } from './element.js';

interface Open {
  readonly element: Element;
  readonly html: boolean;
  /** Its end tag came inside a Markdown element, which has to end first. */
  ended?: boolean;
}

/** The elements that a start tag ends, where HTML lets authors leave out the end tag. */
const ENDS = new Map(
  Object.entries({
    li: ['li'],
    dt: ['dt', 'dd'],
    dd: ['dt', 'dd'],
    td: ['td', 'th'],
    th: ['td', 'th'],
    tr: ['td', 'th', 'tr'],
    tbody: ['td', 'th', 'tr', 'thead'],
  }),
);

const WRAPPERS = new Set(['div', 'aside', 'center', 'notes']);

export function checkNesting(depth: number, at: Position): void {
  if (depth < LIMITS.nesting) return;
  const message = `lists, quotes and tags are nested more than ${LIMITS.nesting} deep`;
  throw new FatalError({ severity: 'error', message, at, hint: 'Look for HTML tags that are never closed.' });
}

export class Nesting {
  readonly roots: Node[] = [];
  private readonly stack: Open[] = [];

  constructor(private readonly size: Size) {}

  get current(): Element | undefined {
    return this.stack.at(-1)?.element;
  }

  /** Whether an HTML element is the innermost open one. */
  get inHtml(): boolean {
    return this.stack.at(-1)?.html ?? false;
  }

  within(tag: string): boolean {
    return this.stack.some((open) => open.element.tag === tag);
  }

  add(node: Node): void {
    const parent = this.current;
    const at = isElement(node) ? node.at : parent?.at;
    if (at) this.size.add('pieces of text and markup', at);
    // Most elements have one child, and a first push would reserve room for many.
    if (parent?.children.length === 0) parent.children = [node];
    else (parent?.children ?? this.roots).push(node);
  }

  open(opened: Element, html = false): void {
    checkNesting(this.stack.length, opened.at);
    this.add(opened);
    this.stack.push({ element: opened, html });
  }

  /** Ends the innermost Markdown element. A wrapper that was opened in it goes on after it. */
  close(): void {
    const inside: Open[] = [];
    for (let open; (open = this.stack.pop())?.html;) inside.unshift(open);
    this.dropEnded();
    for (const { element: wrapper, ended } of inside) {
      const { tag, at, attributes } = wrapper;
      if (!ended && WRAPPERS.has(tag)) this.open(element(tag, at, [], attributes), true);
    }
  }

  openHtml(opened: Element): void {
    const ends = ENDS.get(opened.tag) ?? [];
    const endsParagraph = BLOCK_ELEMENTS.has(opened.tag);
    for (let tag; this.inHtml && (tag = this.current?.tag); this.stack.pop()) {
      if (!ends.includes(tag) && !(tag === 'p' && endsParagraph)) break;
    }
    this.open(opened, true);
  }

  closeHtml(tag: string): void {
    const index = this.stack.findLastIndex((open) => open.html && !open.ended && open.element.tag === tag);
    if (index < 0) return;
    for (const open of this.stack.slice(index)) open.ended = open.html;
    this.dropEnded();
  }

  private dropEnded(): void {
    while (this.stack.at(-1)?.ended) this.stack.pop();
  }
}
