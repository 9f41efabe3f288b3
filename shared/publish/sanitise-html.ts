// Makes embedded HTML and SVG safe to show. It brings an HTML parser with it, so load it with import().
import type { Element, ElementContent, Properties, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { sanitize } from 'hast-util-sanitize';
import type { Embed } from '../deck/content.js';
import { LIMITS } from '../limits.js';
import { holdsNotes, isHidden } from '../text/private-html.js';
import { SCHEMA, STYLE_PROPERTY, SVG_TAGS } from './html-schema.js';
import { linkTarget, mayFetch, withSlideLengths } from './safe-values.js';

/** The URL that a page gets the image with this path or URL from, if it may have it. */
export type ImageResolver = (source: string) => string | undefined;

const PROSE = new Set(['alt', 'title', 'ariaLabel']);
/** Within SVG, the parser lets even these have children. */
const VOID = new Set(['br', 'col', 'hr', 'img', 'wbr']);
/** A comment, an element for notes, or any attribute. */
const MAY_HIDE = /<!--|<(?:notes|speaker|presenter)|<\w[^\s<>]*\s+[^\s<>]/i;
/** Keeps a deck's ids apart from the page's. Windows sanitise what was published again, so it is added only once. */
const ownId = (id: string): string => id.replace(/^(?:embedded-)?/, 'embedded-');

const withOwnIds = (value: string): string => value.replace(/url\(\s*(["']?)#(?:embedded-)?/gi, `url($1#${ownId('')}`);

/** Plain words and numbers, with quotes and brackets that close. */
function isPlainValue(value: string): boolean {
  let rest = value.replace(/"[\p{L}\d #-]*"|'[\p{L}\d #-]*'/gu, 'x');
  for (let depth = 0; depth < 4; depth++) rest = rest.replace(/\([\w\s#%.,+/-]*\)/g, '');
  return /^[\w\s#%.,+/-]+$/.test(rest);
}

function safeStyle(style: string): string | undefined {
  const declarations = style.split(';').flatMap((declaration) => {
    const [, name = '', rawValue = ''] = /^([\w-]+)\s*:(.*)$/s.exec(declaration.trim()) ?? [];
    const [property, value] = [name.toLowerCase(), rawValue.replace(/!important/i, '').trim()];
    const escapesBox = property.startsWith('margin') && value.includes('-');
    const isSafe = STYLE_PROPERTY.test(property) && isPlainValue(value) && !mayFetch(value) && !escapesBox;
    return isSafe ? `${property}:${withOwnIds(withSlideLengths(value))}` : [];
  });
  return declarations.join(';') || undefined;
}

function safeProperties({ tagName, properties }: Element, imageUrl: ImageResolver): Properties {
  const safe = (name: string, value: Properties[string]): Properties[string] => {
    if (typeof value !== 'string' || PROSE.has(name)) return value;
    if (name === 'style') return safeStyle(value);
    if (name === 'src') return imageUrl(value);
    if (name === 'href' && tagName === 'a') return linkTarget(value);
    if (name === 'href' || name === 'xLinkHref') return `#${ownId(value.slice(1))}`;
    if (name === 'id') return ownId(value);
    return mayFetch(value) ? undefined : withOwnIds(value);
  };
  const entries = Object.entries(properties).map(([name, value]) => [name, safe(name, value)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function isPrivate({ tagName, properties, children }: Element): boolean {
  const attribute = (name: string): string | undefined => {
    const value = properties[name === 'class' ? 'className' : name === 'font-size' ? 'fontSize' : name];
    // Typographic quotes are no quotes to the parser, and stay in the value.
    return value === undefined
      ? undefined
      : [value]
          .flat()
          .join(' ')
          .replace(/[“”„‘’‚«»]/g, '');
  };
  const isLeaf = children.every(({ type }) => type !== 'element');
  return holdsNotes(tagName, attribute('class')) || isHidden(attribute, isLeaf);
}

/**
 * Takes out notes and hidden elements, while the attributes that tell them are still there. A label in a drawing
 * keeps only HTML, so that no element can be parsed as SVG once and as HTML the next time.
 */
function shownOf(nodes: readonly ElementContent[], isInLabel = false): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return node;
    if (isInLabel && (node.tagName === 'svg' || SVG_TAGS.includes(node.tagName))) return [];
    const children = shownOf(node.children, isInLabel || node.tagName === 'foreignObject');
    if (!isPrivate(node)) return { ...node, children };
    // Other drawings may use the shapes that a hidden one defines.
    const shapes = children.filter((child) => child.type === 'element' && /^(?:defs|symbol)$/.test(child.tagName));
    return shapes.length > 0 ? { ...node, properties: { style: 'display:none' }, children: shapes } : [];
  });
}

/** The tree without its private elements, if it has any. All else stays, however unsafe. */
export function withoutPrivate(code: string): Root | undefined {
  const hasPrivate = (node: ElementContent): boolean =>
    node.type === 'element' && (isPrivate(node) || node.children.some(hasPrivate));
  try {
    const nodes = fromHtml(code, { fragment: true }).children as ElementContent[];
    return nodes.some(hasPrivate) ? { type: 'root', children: shownOf(nodes) } : undefined;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return MAY_HIDE.test(code) ? { type: 'root', children: [] } : undefined;
  }
}

function tightened(node: ElementContent, imageUrl: ImageResolver, depth: number): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [{ type: 'text', value: node.value }] : [];
  const { tagName } = node;
  const children = node.children.flatMap((child) => tightened(child, imageUrl, depth + 1));
  const properties = safeProperties(node, imageUrl);
  if (depth > LIMITS.nesting || (tagName === 'a' && !properties.href)) return children;
  if (VOID.has(tagName) && children.length > 0) return children;
  if (tagName !== 'img') return [{ type: 'element', tagName, properties, children }];
  const alt = String(properties.alt ?? '');
  if (!properties.src) return alt ? [{ type: 'text', value: alt }] : [];
  return [{ type: 'element', tagName, properties: { ...properties, alt }, children }];
}

/** Nothing in the result runs, fetches or leaves its box. An image that cannot be had gives way to its alt text. */
export function sanitiseHtml({ code, sources = {} }: Embed, resolve: ImageResolver): Root {
  const imageUrl: ImageResolver = (src) => (Object.hasOwn(sources, src) ? resolve(sources[src] ?? '') : undefined);
  try {
    const shown = shownOf(fromHtml(code, { fragment: true }).children as ElementContent[]);
    const { children } = sanitize({ type: 'root', children: shown }, SCHEMA) as Root;
    return { type: 'root', children: (children as ElementContent[]).flatMap((node) => tightened(node, imageUrl, 1)) };
  } catch (error) {
    // Elements nested thousands deep exhaust the parser's stack. What is hidden among them cannot be told.
    if (!(error instanceof RangeError)) throw error;
    const value = MAY_HIDE.test(code) ? '' : code.replace(/<[^<>]*>/g, '');
    return { type: 'root', children: [{ type: 'text', value }] };
  }
}
