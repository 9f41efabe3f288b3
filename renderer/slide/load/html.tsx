// Embedded HTML as React elements: sanitised, cut to a page's share, and with colours and sizes that can be read.
import type { Element, ElementContent, Properties } from 'hast';
import { toJsxRuntime } from 'hast-util-to-jsx-runtime';
import type { ReactNode } from 'react';
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
import type { Embed } from '../../../shared/deck/content.js';
import { sanitiseHtml } from '../../../shared/publish/sanitise-html.js';
import type { Drawing } from '../content/context.js';
import { Link } from '../content/Link.js';
import { Picture } from '../content/Picture.js';
import { sliceWords } from '../fit/slice-text.js';
import type { EmbedSlice } from '../fit/slice.js';
import { inkOn, opaque, type Palette } from '../look/colours.js';
import { fontSize } from '../look/lengths.js';

const trees = new WeakMap<Embed, ElementContent[]>();

/** Images keep the paths that the deck's assets are named by. */
function treeOf(embed: Embed): ElementContent[] {
  const tree = trees.get(embed) ?? (sanitiseHtml(embed, (source) => source).children as ElementContent[]);
  trees.set(embed, tree);
  return tree;
}

/** These are never cut, and count as a few words. */
const WHOLE = new Set(['img', 'svg', 'hr', 'br', 'tr']);
const WHOLE_LENGTH = 20;

const textOf = (node: ElementContent): string => (node.type === 'text' ? node.value : '');

function lengthOf(node: ElementContent): number {
  if (node.type !== 'element') return textOf(node).length;
  return WHOLE.has(node.tagName) ? WHOLE_LENGTH : node.children.reduce((sum, child) => sum + lengthOf(child), 0);
}

function isVisible(node: ElementContent): boolean {
  if (node.type !== 'element') return textOf(node).trim() !== '';
  return ['img', 'svg', 'hr'].includes(node.tagName) || node.children.some(isVisible);
}

export const showsAnything = (embed: EmbedSlice): boolean => treeOf(embed.whole ?? embed).some(isVisible);

function sliced(nodes: ElementContent[], [from, to]: readonly [number, number]): ElementContent[] {
  const length = nodes.reduce((sum, node) => sum + lengthOf(node), 0);
  const [first, last] = [Math.ceil(from * length), Math.ceil(to * length)];
  let offset = 0;
  const take = (node: ElementContent): ElementContent[] => {
    const start = offset;
    if (node.type === 'element' && !WHOLE.has(node.tagName)) {
      const children = node.children.flatMap(take);
      return children.some(isVisible) ? [{ ...node, children }] : [];
    }
    offset += lengthOf(node);
    if (node.type === 'element') return start >= first && start < last ? [node] : [];
    return [{ type: 'text', value: sliceWords(textOf(node), first - start, last - start) }];
  };
  return nodes.flatMap(take);
}

function legible(node: ElementContent, palette: Palette | undefined): ElementContent {
  if (node.type !== 'element' || node.tagName === 'svg') return node;
  const { style = '', color, size, bgColor, ...rest }: Properties = node.properties;
  const own = new Map(
    String(style)
      .split(';')
      .filter(Boolean)
      .map((declaration) => declaration.split(':') as [string, string]),
  );
  const background = opaque(own.get('background-color') ?? own.get('background') ?? bgColor?.toString());
  const inner = palette && background ? { ...palette, background } : palette;
  const ink = own.get('color') ?? color?.toString() ?? (background && palette?.text);
  const changes = {
    color: ink && inkOn(inner, ink),
    '--slide-accent': background && inner && inkOn(inner, inner.accent),
    'background-color': background,
    'font-size': fontSize(own.get('font-size') ?? size?.toString()),
  };
  for (const [property, value] of Object.entries(changes)) if (value) own.set(property, value);
  const properties = { ...rest, style: [...own].map((declaration) => declaration.join(':')).join(';') || undefined };
  return { ...node, properties, children: node.children.map((child) => legible(child, inner)) } satisfies Element;
}

const COMPONENTS = {
  a: ({ href = '', children }: { href?: string; children?: ReactNode }) => <Link url={href}>{children}</Link>,
  img: ({ src = '', alt = '', width, height, style }: React.JSX.IntrinsicElements['img']) => (
    <Picture
      image={{
        kind: 'image',
        src,
        alt,
        width: (style?.width ?? width)?.toString(),
        height: (style?.height ?? height)?.toString(),
      }}
    />
  ),
};

export function drawHtml(embed: EmbedSlice, { palette }: Drawing): ReactNode {
  const whole = treeOf(embed.whole ?? embed);
  const children = (embed.share ? sliced(whole, embed.share) : whole).map((node) => legible(node, palette));
  return toJsxRuntime(
    { type: 'root', children },
    { Fragment, jsx, jsxs, components: COMPONENTS, ignoreInvalidStyle: true },
  );
}
