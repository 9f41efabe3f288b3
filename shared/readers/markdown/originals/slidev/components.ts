// Draws Slidev's built-in components with plain elements. Any other shows its children, or its name.
import { isComponent, linkOf } from '../../dialects/slidev-components.js';
import { slotName } from '../../dialects/slidev-slots.js';
import { unquoted } from '../../dialects/slidev-values.js';
import type { Properties } from '../../source/properties.js';
import {
  element,
  hasTag,
  isBlock,
  isElement,
  rewrite,
  setAttribute,
  type Element,
  type Node,
} from '../../tree/element.js';
import { raw } from '../html.js';
import { iconNameOf, isSurelyIcon, type Icons } from './icons.js';

export interface Surroundings {
  readonly icons: Icons;
  readonly isDark: boolean;
  readonly properties: Properties;
  /** The slide's tables of contents that are still to be drawn. */
  readonly contents: Element[];
}

/** It makes a plain element of its target. One that keeps its tag gives way to its children. */
type Component = (target: Element, around: Surroundings) => void;

/** The author's own class and style come last. */
function become(target: Element, tag: string, added: Readonly<Record<string, string>> = {}): void {
  target.tag = tag;
  for (const [name, value] of Object.entries(added)) {
    const own = name === 'class' || name === 'style' ? target.attributes.get(name) : undefined;
    setAttribute(target, name, own ? value + (name === 'class' ? ' ' : ';') + own : value);
  }
}

const numberIn = ({ attributes }: Element, name: string, usual = 0): number =>
  parseFloat(attributes.get(name) ?? '') || usual;

/** Left, top, width, height and rotation. They are written out, or named in the front matter. */
const positionOf = (written = '', { properties }: Surroundings): number[] =>
  (properties.get(`dragPos.${unquoted(written)}`) ?? written)
    .replace(/[[\]'"]/g, '')
    .split(',')
    .map(parseFloat);

function placed([left = NaN, top, width, height, turn]: readonly number[]): string {
  const sides = Object.entries({ left, top, width, height }).filter(([, value]) => Number.isFinite(value));
  if (Number.isNaN(left)) return '';
  return `position:absolute;z-index:100;${sides.map(([name, value]) => `${name}:${value}px;`).join('')}rotate:${turn || 0}deg`;
}

function drawArrow(target: Element, [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): void {
  const width = numberIn(target, 'width', 2);
  const length = Math.hypot(x2 - x1, y2 - y1);
  const head = (tip: number, back: number): string => `<path d="M${tip} 0l${back} ${3.5 * width}v${-7 * width}z"/>`;
  const isTwoWay = target.attributes.has('two-way');
  const line = `<path d="M${isTwoWay ? 5 * width : 0} 0H${length - 5 * width}" stroke="currentColor" stroke-width="${width}"/>`;
  const turn = `translate(${x1} ${y1}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})`;
  const shapes = line + head(length, -10 * width) + (isTwoWay ? head(0, 10 * width) : '');
  target.children = [raw(`<svg><g fill="currentColor" transform="${turn}">${shapes}</g></svg>`, target.at)];
  const colour = target.attributes.get('color');
  become(target, 'span', { class: 'slidev-arrow', style: colour ? `color:${colour}` : '' });
}

/** The reader has filled in the list, and has made spans of its links. */
function contents(target: Element, around: Surroundings): void {
  const list = (nodes: readonly Node[]): Node[] =>
    nodes.map((node) => {
      if (!isElement(node)) return node;
      const copy = { ...node, children: list(node.children) };
      if (node.tag === 'span') become(copy, 'a');
      else become(copy, node.tag, { class: node.tag === 'ol' ? 'slidev-toc-list' : 'slidev-toc-item' });
      return copy;
    });
  target.children = list(around.contents.shift()?.children ?? []);
  become(target, 'div', { class: 'slidev-toc', style: `column-count:${numberIn(target, 'columns', 1)}` });
}

function linkTo(target: Element, href: string, text: string): void {
  if (target.children.length === 0) target.children = [text];
  become(target, 'a', { href });
}

const unwrapped: Component = () => undefined;

function dropSlot(target: Element, name: string): void {
  target.children = target.children.filter((child) => !isElement(child) || slotName(child) !== name);
}

/** By their names without hyphens, since Vue takes `AutoFitText` and `auto-fit-text` alike. */
const COMPONENTS = new Map<string, Component>(
  Object.entries<Component>({
    arrow: (target) =>
      drawArrow(
        target,
        ['x1', 'y1', 'x2', 'y2'].map((name) => numberIn(target, name)),
      ),
    autofittext(target) {
      if (target.children.length === 0) target.children = [target.attributes.get('modelvalue') ?? ''];
      become(target, 'div', {
        'data-fit': 'shrink',
        style: `font-size:${numberIn(target, 'max', 100)}px;white-space:nowrap`,
      });
    },
    lightordark: (target, { isDark }) => dropSlot(target, isDark ? 'light' : 'dark'),
    poweredbyslidev: (target) => linkTo(target, 'https://sli.dev', 'Powered by Slidev'),
    renderwhen: (target) => dropSlot(target, 'fallback'),
    slidevvideo: (target) => become(target, 'video'),
    toc: contents,
    transform(target) {
      const origin = target.attributes.get('origin') ?? 'top left';
      become(target, 'div', { style: `transform:scale(${numberIn(target, 'scale', 1)});transform-origin:${origin}` });
    },
    tweet(target) {
      const address = `x.com/i/status/${target.attributes.get('id') ?? ''}`;
      linkTo(target, `https://${address}`, address);
      setAttribute(target, 'data-placeholder');
    },
    vafter: unwrapped,
    vclick: unwrapped,
    vclickgap: unwrapped,
    vclicks: unwrapped,
    vdrag: (target, around) =>
      become(target, 'div', { style: `padding:4px;${placed(positionOf(target.attributes.get('pos'), around))}` }),
    vdragarrow(target, around) {
      const [x = 0, y = 0, width = 0, height = 0] = positionOf(target.attributes.get('pos'), around);
      drawArrow(target, [x, y, x + width, y + height]);
    },
    vlink: (target) => linkTo(target, linkOf(target), target.attributes.get('title') ?? ''),
    vswitch: unwrapped,
    youtube: (target) =>
      become(target, 'iframe', {
        class: 'youtube',
        src: `https://www.youtube.com/embed/${target.attributes.get('id') ?? ''}`,
      }),
  }),
);

const componentOf = ({ tag }: Element): Component | undefined => COMPONENTS.get(tag.replaceAll('-', ''));

export const isBuiltIn = (target: Element): boolean => componentOf(target) !== undefined;

export const nameOf = ({ tag, attributes }: Element): string => attributes.get('#spelled') ?? tag;

/** The attributes in which components are commonly given their text. */
const CAPTIONS = ['title', 'label', 'heading', 'text', 'subtitle', 'description', 'caption'];

function drawUnknown(target: Element): void {
  const { at, attributes, children } = target;
  const caption = [...new Set(CAPTIONS.flatMap((name) => attributes.get(name) || []))];
  const hasContent = children.some((child) => isElement(child) || child.trim());
  if (hasContent || caption.length > 0) {
    target.children = [
      ...caption.map((text) => element('strong', at, [text], new Map([['class', 'slidev-caption']]))),
      ...children,
    ];
    become(target, children.some(isBlock) ? 'div' : 'span', { class: 'slidev-component' });
  } else {
    target.children = [nameOf(target)];
    become(target, 'span', { 'data-placeholder': '' });
  }
}

export function drawComponent(target: Element, around: Surroundings): Node[] | undefined {
  const { attributes, at } = target;
  const icon = around.icons.get(iconNameOf(target) ?? '');
  const component = componentOf(target);
  component?.(target, around);
  if (component && isComponent(target)) {
    // Steps that an outer group gave it must not be lost with it.
    if (!attributes.has('data-steps')) return target.children;
    become(target, 'div', { style: 'display:contents' });
  } else if (!component && (icon || isSurelyIcon(target))) {
    target.children = [...(icon ? [raw(icon, at)] : []), ...target.children];
    if (isComponent(target)) become(target, 'span', { class: 'slidev-icon' });
    else become(target, target.tag, { class: 'slidev-icon-box' });
  } else if (isComponent(target) || (target.tag === 'img' && attributes.has(':src'))) drawUnknown(target);
  if (attributes.has('v-drag'))
    become(target, target.tag, { style: placed(positionOf(attributes.get('v-drag'), around)) });
  return undefined;
}

/** A template that no layout or component has taken shows its content. */
export const withoutTemplates = (nodes: Node[]): Node[] =>
  rewrite(nodes, (target) => (hasTag(target, 'template') ? target.children : undefined));
