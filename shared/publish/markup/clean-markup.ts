// Turns an engine's HTML into a tree that is safe to build. No window parses it again, so it cannot change on the way.
import { parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Code, Embed } from '../../deck/content.js';
import { LIMITS } from '../../limits.js';
import { holdsNotes, isHidden } from '../../text/private-html.js';
import type { MarkupElement, MarkupNode } from '../original.js';
import { linkTarget, mayFetch, shortAddress } from '../safe-values.js';
import { shortName } from '../target.js';
import { cleanStyle, type CssSurroundings } from './clean-css.js';
import { isAllowed, isAllowedAttribute, NEVER_SHOWN } from './elements.js';

export interface MarkupSurroundings extends CssSurroundings {
  chapterOf(href: string): number | undefined;
  /** Is given the text of each `style` element. */
  onStyle(css: string): void;
}

type Attributes = Record<string, string>;

const NAMESPACES = new Map([
  ['http://www.w3.org/2000/svg', 'svg:'],
  ['http://www.w3.org/1998/Math/MathML', 'math:'],
]);
/** The attributes that name a file, by element. */
const MEDIA = /^(?:(?:img|video|audio|source) src|video poster|svg:image href)$/;
const OTHER_PAGE = /^(?:iframe|embed|object)$/;

const textOf = (node: Parsed.ChildNode): string =>
  'tagName' in node ? node.childNodes.map(textOf).join('') : 'value' in node ? node.value : '';

function cleanAttributes(tag: string, given: Attributes, around: MarkupSurroundings): Attributes {
  const clean = (name: string, value: string): [string, string | undefined] => {
    if (MEDIA.test(`${tag} ${name}`)) return [name, value ? around.urlOf(value) : undefined];
    if (name === 'style') return [name, cleanStyle(value, around)];
    if (name === 'href' && tag !== 'a')
      return [name, tag.startsWith('svg:') && value.startsWith('#') ? value : undefined];
    if (name === 'href')
      return linkTarget(value) ? [name, linkTarget(value)] : ['data-jump', around.chapterOf(value)?.toString()];
    // Marp copies its directives into data, where a picture's address would travel along.
    const isSafe =
      isAllowedAttribute(name) &&
      (name === 'class' || !mayFetch(value)) &&
      !/^data-.*(?:src|image|video|iframe|background)$/.test(name.replace(/^data-marpit.*/, ''));
    return [name, isSafe ? value : undefined];
  };
  const entries = Object.entries(given).map(([name, value]) => clean(name, value));
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

function contentOf(node: Parsed.Element, attributes: Attributes): Code | Embed | undefined {
  const embedded = 'data-math' in attributes ? 'math' : 'data-mermaid' in attributes ? 'mermaid' : undefined;
  if (embedded) return { kind: 'embed', language: embedded, code: textOf(node) };
  const language = attributes['data-language'];
  if (!language) return undefined;
  const lines = node.childNodes.map((line) => [{ kind: 'text', text: textOf(line).replace(/\n$/, '') } as const]);
  return { kind: 'code', language, lines, verbatim: true, lineNumbers: false, highlights: [] };
}

/** An embedded page is a box that says where it is. Only the presenter's own window puts the page in its place. */
function placeholderFor(given: Attributes, attributes: Attributes, { urlOf }: CssSurroundings): MarkupElement {
  const { src, data, title } = given;
  const address = (src ?? data ?? given['data-src'] ?? '').replace(/^\/\//, 'https://');
  const href = linkTarget(address);
  const label = title || (href && shortAddress(href)) || shortName(address);
  const side = (name: string): string =>
    /^\d+%?$/.test(attributes[name] ?? '') ? `${name}:${attributes[name]?.replace(/\d$/, '$&px')};` : '';
  return {
    tag: 'span',
    attributes: {
      ...attributes,
      'data-placeholder': 'page',
      'data-page-src': urlOf(address, 'page') + (href ? '' : (/[?#].*/.exec(address)?.[0] ?? '')),
      style: side('width') + side('height') + (attributes.style ?? ''),
    },
    children: [{ tag: 'a', attributes: href ? { href } : {}, children: [label] }],
  };
}

function cleanNode(node: Parsed.ChildNode, around: MarkupSurroundings, depth: number): MarkupNode[] {
  if (!('tagName' in node)) return 'value' in node ? [node.value] : [];
  const { tagName: name, childNodes } = node;
  const namespace = NAMESPACES.get(node.namespaceURI) ?? '';
  const given: Attributes = Object.fromEntries(node.attrs.map((attribute) => [attribute.name, attribute.value]));
  // Typographic quotes are no quotes to the parser, and stay in the value.
  const attribute = (key: string): string | undefined => given[key]?.replace(/[“”„‘’‚«»]/g, '');
  if (depth > LIMITS.nesting || holdsNotes(name, attribute('class'))) return [];
  if (name === 'style') around.onStyle(textOf(node));
  const cleanChildren = (): MarkupNode[] => childNodes.flatMap((child) => cleanNode(child, around, depth + 1));
  if (name === 'head') cleanChildren();
  if (name === 'style' || NEVER_SHOWN.has(name)) return [];

  // What is hidden may be notes. Its box stays, since the layout may count on it.
  const isLeaf = childNodes.every((child) => !('tagName' in child));
  const isBare = !('data-steps' in given) && name !== 'audio' && name !== 'svg' && isHidden(attribute, isLeaf);
  const tag = isAllowed(namespace, name)
    ? namespace + name
    : namespace
      ? `${namespace}${namespace === 'svg:' ? 'g' : 'mrow'}`
      : 'span';
  const kept = isBare ? Object.entries(given).filter(([key]) => /^(?:class|style|hidden)$/.test(key)) : undefined;
  const attributes = cleanAttributes(tag, kept ? Object.fromEntries(kept) : given, around);
  if (isBare) return kept?.length ? [{ tag, attributes, children: [] }] : [];
  if (OTHER_PAGE.test(name)) return [placeholderFor(given, attributes, around)];
  const content = contentOf(node, attributes);
  const children =
    name === 'svg' && isHidden(attribute, false) ? cleanChildren().filter(isDefinition) : cleanChildren();
  return [{ tag, attributes, children, ...(content && { content }) }];
}

/** Other drawings may use the shapes that a hidden one defines. */
const isDefinition = (node: MarkupNode): boolean => typeof node !== 'string' && /^svg:(?:defs|symbol)$/.test(node.tag);

/** Returns the `html` element. */
export function cleanMarkup(html: string, around: MarkupSurroundings): MarkupElement {
  const [root] = parse(`<!doctype html>${html}`).childNodes.flatMap((node) => cleanNode(node, around, 0));
  return typeof root === 'object' ? root : { tag: 'html', attributes: {}, children: [] };
}
