// Embedded HTML as a chapter's content, so that targets without HTML keep its text, images and structure.
import type { Element, ElementContent, Text } from 'hast';
import type { Block, Embed, Emphasis, Inline, List, ListItem, TableCell, TableRow } from '../../deck/content.js';
import { alignment, columnSpan } from '../../deck/values.js';
import { sanitiseHtml } from '../../publish/sanitise-html.js';
import { bold, flattened, paragraph, text, verbatim } from './fallbacks.js';

type Nodes = readonly ElementContent[];

const EMPHASES = new Map<string, Emphasis>(
  Object.entries({
    bold: 'b strong',
    italic: 'i em cite dfn var',
    code: 'code kbd samp tt',
    underline: 'u ins',
    strike: 's del strike',
    sub: 'sub',
    sup: 'sup',
  }).flatMap(([emphasis, tags]) => tags.split(' ').map((tag) => [tag, emphasis as Emphasis] as const)),
);
const BLOCK_TAG = /^(?:address|blockquote|center|d[dlt]|div|fig\w+|h[1-6r]|li|[ou]l|p|pre|table)$/;

const isElement = (node: ElementContent): node is Element => node.type === 'element';
/** Sanitised HTML has only elements and text. */
const valueOf = (node: ElementContent): string => (node as Text).value;
const isBlock = ({ tagName }: Element): boolean => BLOCK_TAG.test(tagName);

const rawText = (nodes: Nodes): string =>
  nodes
    .map((node) => (isElement(node) ? (node.tagName === 'br' ? '\n' : rawText(node.children)) : valueOf(node)))
    .join('');

function inlinesOf(node: ElementContent): Inline[] {
  if (!isElement(node)) return [text(valueOf(node).replace(/[ \t\r\n]+/g, ' '))];
  if (isBlock(node)) return [...flattened(blockOf(node)), text(' ')];
  const { tagName, properties } = node;
  if (tagName === 'br') return [{ kind: 'break' }];
  if (tagName === 'img') return [{ kind: 'image', src: String(properties.src), alt: String(properties.alt) }];
  if (tagName === 'svg') return [text('[drawing]')];
  const children = node.children.flatMap(inlinesOf);
  if (tagName === 'a') return [{ kind: 'link', url: String(properties.href), children }];
  const emphasis = EMPHASES.get(tagName);
  return emphasis ? [{ kind: 'emphasis', emphasis, children }] : children;
}

function listOf({ children, properties }: Element, style: List['style']): Block {
  const items = children
    .filter((node) => isElement(node) || valueOf(node).trim() !== '')
    .map((node): ListItem => ({ blocks: blocksOf([node]) }));
  return { kind: 'list', style, start: Number(properties.start) || 1, items };
}

function rowsOf({ tagName, children }: Element): TableRow[] {
  const elements = children.filter(isElement);
  if (tagName !== 'tr') return elements.flatMap(rowsOf);
  const cellOf = (cell: Element): TableCell => ({
    header: cell.tagName === 'th',
    align: alignment(cell.properties.align?.toString()),
    columns: columnSpan(cell.properties.colSpan?.toString()),
    blocks: blocksOf(cell.children),
  });
  return [{ cells: elements.map(cellOf) }];
}

function blockOf(element: Element): Block[] {
  const { tagName, children } = element;
  if (/^(?:h\d|dt)$/.test(tagName)) return [paragraph([bold(children.flatMap(inlinesOf))])];
  switch (tagName) {
    case 'hr':
      return [{ kind: 'rule' }];
    case 'pre':
      return [verbatim(rawText(children))];
    case 'blockquote':
      return [{ kind: 'quote', blocks: blocksOf(children) }];
    case 'ul':
    case 'ol':
      return [listOf(element, tagName === 'ol' ? 'numbers' : 'bullets')];
    case 'table': {
      const caption = children.filter((node) => isElement(node) && node.tagName === 'caption');
      return [...blocksOf(caption), { kind: 'table', rows: rowsOf(element) }];
    }
    default:
      return blocksOf(children);
  }
}

function blocksOf(nodes: Nodes): Block[] {
  const runs: (Element | Inline[])[] = [];
  for (const node of nodes) {
    const last = runs.at(-1);
    if (isElement(node) && isBlock(node)) runs.push(node);
    else if (Array.isArray(last)) for (const inline of inlinesOf(node)) last.push(inline);
    else runs.push(inlinesOf(node));
  }
  const shows = (inline: Inline): boolean => inline.kind !== 'text' || inline.text !== ' ';
  return runs.flatMap((run) => (Array.isArray(run) ? (run.some(shows) ? paragraph(run) : []) : blockOf(run)));
}

export const htmlContent = (embed: Embed): Block[] => blocksOf(sanitiseHtml(embed, (src) => src).children as Nodes);
