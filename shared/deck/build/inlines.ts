import { entriesOf } from '../../stream/index-marks.js';
import type { TagStart } from '../../stream/tokens.js';
import { decodeEntity } from '../../text/entity.js';
import type { Emphasis, Inline } from '../content.js';
import { isOn } from '../values.js';
import { plainText } from '../walk.js';
import { blocksOf, isBlock } from './blocks.js';
import type { Context } from './context.js';
import { applyEffect, isEffect } from './effects.js';
import { embedOf, imageOf } from './embeds.js';
import { rawText, type Node } from './nodes.js';
import { referenceOf } from './references.js';

type InlineTag = (node: Node<TagStart>, context: Context) => Inline | Inline[];

const text = (value: string): Inline => ({ kind: 'text', text: value });
const body = ({ children }: Node, context: Context): Inline[] => inlinesOf(children, context);

const emphasised =
  (emphasis: Emphasis): InlineTag =>
  (node, context) => ({ kind: 'emphasis', emphasis, children: body(node, context) });

const link: InlineTag = (node, context) => {
  const children = body(node, context);
  const { url = plainText(children).trim(), page, section } = node.token.options;
  return {
    kind: 'link',
    url,
    manual: page ? { page, section } : undefined,
    children: children.length > 0 ? children : [text(url)],
  };
};

const reference: InlineTag = (node, context) => referenceOf(node.token, body(node, context), context.deck);
const anchor = ({ options: { name } }: TagStart): Inline[] => (name ? [{ kind: 'anchor', name }] : []);

const INLINE_TAGS = new Map<string, InlineTag>(
  Object.entries({
    B: emphasised('bold'),
    I: emphasised('italic'),
    C: emphasised('code'),
    U: emphasised('underline'),
    STRIKE: emphasised('strike'),
    SUB: emphasised('sub'),
    SUP: emphasised('sup'),
    L: link,
    URL: link,
    REF: reference,
    XREF: reference,
    PAGEREF: reference,
    SECTIONREF: reference,
    A: (node, context) => [...anchor(node.token), ...body(node, context)],
    SEQ: ({ token }) => [...anchor(token), text(String(token.number ?? ''))],
    E: ({ children }) => text(decodeEntity(rawText(children).trim())),
    BR: () => ({ kind: 'break' }),
    LINE_BREAK: () => ({ kind: 'break' }),
    CHECKBOX: ({ token }) => ({ kind: 'checkbox', checked: isOn(token.options.checked ?? '') }),
    IMAGE: ({ token }) => imageOf(token),
    EMBED: embedOf,
    F(node, context) {
      const { color, size, face } = node.token.options;
      return { kind: 'font', colour: color, size, face, children: body(node, context) };
    },
    X(node, context) {
      const { options } = node.token;
      const children = body(node, context);
      const entries = entriesOf(options, plainText(children));
      return { kind: 'indexed', entries, children: options.mode === 'index_only' ? [] : children };
    },
    FOOTNOTE: (node, context) => ({
      kind: 'footnote',
      number: ++context.footnotes,
      children: trimmed(body(node, context)),
    }),
    STEP: (node, context) =>
      context.steps.own(() => ({ kind: 'reveal', step: context.steps.current, children: body(node, context) })),
  } satisfies Record<string, InlineTag>),
);

function inlineOf(node: Node, context: Context): Inline | Inline[] {
  const { token, children } = node;
  if (token.directive === 'SIMPLE') return text(context.exact ? token.text : token.text.replace(/[ \t\r\n]+/g, ' '));
  if (isEffect(node)) applyEffect(node, context);
  else if (token.directive === 'TEXT') return [...body(node, context), text(' ')];
  else if (isBlock(node)) {
    const { hoisted } = context;
    context.hoisted = [];
    for (const block of blocksOf([node], context)) hoisted.push(block);
    context.hoisted = hoisted;
  } else if (token.directive === 'TAG') return (INLINE_TAGS.get(token.name) ?? body)({ token, children }, context);
  return [];
}

export function inlinesOf(nodes: readonly Node[], context: Context): Inline[] {
  const opening = context.steps.current;
  const inlines: Inline[] = [];
  for (const node of nodes) {
    const step = context.steps.current;
    const built = [inlineOf(node, context)].flat();
    if (step > opening && built.length > 0) inlines.push({ kind: 'reveal', step, children: built });
    else for (const inline of built) inlines.push(inline);
  }
  return withJoinedTexts(inlines, context.exact);
}

function withJoinedTexts(inlines: readonly Inline[], exact: boolean): Inline[] {
  const joined: Inline[] = [];
  // Asking the growing text for its end would copy all of it each time.
  let endsInSpace = false;
  for (const inline of inlines) {
    const last = joined.at(-1);
    if (last?.kind !== 'text' || inline.kind !== 'text') {
      joined.push(inline);
      endsInSpace = inline.kind === 'text' && inline.text.endsWith(' ');
    } else if (inline.text !== '') {
      const doubled = !exact && endsInSpace && inline.text.startsWith(' ');
      joined[joined.length - 1] = text(last.text + inline.text.slice(doubled ? 1 : 0));
      endsInSpace = inline.text.endsWith(' ');
    }
  }
  return joined;
}

/** Without the space at both ends. */
export const trimmed = (inlines: readonly Inline[]): Inline[] =>
  inlines.flatMap((inline, i) => {
    if (inline.kind !== 'text') return inline;
    const from = i === 0 && inline.text.startsWith(' ') ? 1 : 0;
    const value = inline.text.slice(from, i === inlines.length - 1 && inline.text.endsWith(' ') ? -1 : undefined);
    return value === '' ? [] : text(value);
  });
