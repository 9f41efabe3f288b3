// A chapter's tokens, nested as they open and close.
import { Backend } from '../../stream/backend.js';
import type { Stream } from '../../stream/stream.js';
import { isLeaf, type Directive, type Leaf, type Opening, type Token } from '../../stream/tokens.js';

export interface Node<T extends Leaf | Opening = Leaf | Opening> {
  readonly token: T;
  readonly children: Node[];
}

// prettier-ignore
const CONTENT: readonly Directive[] = [
  'HEADLINE', 'TEXT', 'BLOCK', 'VERBATIM', 'COMMENT', 'SIMPLE', 'TAG', 'VARSET', 'DSTREAM_ENTRYPOINT',
  'ULIST', 'UPOINT', 'OLIST', 'OPOINT', 'DLIST', 'DPOINT', 'DPOINT_ITEM', 'DPOINT_TEXT', 'LIST_RSHIFT', 'LIST_LSHIFT',
];

export function nested(run: Iterable<{ readonly token: Token }>): Node[] {
  const top: Node[] = [];
  const open: Node[][] = [];
  for (const { token } of run) {
    if (token.directive === 'DOCUMENT') continue;
    if (token.phase === 'complete') {
      open.pop();
      continue;
    }
    const node = { token, children: [] };
    // Even if a reader left an entry point inside a paragraph, what follows it must leave the stream it was in.
    if (token.directive === 'DSTREAM_ENTRYPOINT') open.length = 0;
    (open.at(-1) ?? top).push(node);
    if (!isLeaf(token)) open.push(node.children);
  }
  return top;
}

/** The first node is the headline. */
export function chapterNodes(stream: Stream, chapter: number): Node[] {
  const run: { token: Token }[] = [];
  const backend = new Backend();
  const inChapter = (): boolean => backend.currentChapterNr() === chapter;
  const collect = (token: Token): void => {
    if (inChapter()) run.push({ token });
  };
  for (const directive of CONTENT) backend.register(directive, collect);
  backend.bind(stream);
  backend.move2chapter(chapter);
  while (backend.next() && inChapter());
  return nested(run);
}

export const tagName = ({ token }: Node): string | undefined => (token.directive === 'TAG' ? token.name : undefined);

export const rawText = (nodes: readonly Node[]): string =>
  nodes.map(({ token, children }) => (token.directive === 'SIMPLE' ? token.text : rawText(children))).join('');
