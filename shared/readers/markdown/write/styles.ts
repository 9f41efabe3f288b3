// The tags and options that an element's name, attributes and classes stand for.
import type { TagOptions } from '../../../stream/tokens.js';
import { isColour } from '../rules/backdrops.js';
import { classesOf, styleOf, type Element } from '../tree/element.js';

export type Style = readonly [name: string, options?: TagOptions];

const SMALL: Style = ['F', { size: '-1' }];
const ELEMENTS: readonly [tags: string, style: Style][] = [
  ['b strong mark summary', ['B']],
  ['i em cite dfn var figcaption caption', ['I']],
  ['code kbd samp tt', ['C']],
  ['u ins', ['U']],
  ['s del strike', ['STRIKE']],
  ['sub', ['SUB']],
  ['sup rt', ['SUP']],
  ['small #definition', SMALL],
  ['big', ['F', { size: '+1' }]],
];
const TAGS = new Map(ELEMENTS.flatMap(([tags, style]) => tags.split(' ').map((tag) => [tag, [style]])));

const COLOUR_CLASS = /^(?:text-)?(red|green|blue|orange|purple|teal|gray|grey)(?:-\d00)?$/;
/** These were chosen for a background that may not be there. */
const GROUND_COLOUR = /^(?:white|black|inherit|transparent|#(?:f{3}|f{6}|0{3}|0{6}))$/i;

function attributeStyles(target: Element): Style[] {
  const { tag, attributes } = target;
  const styles: Style[] = [];
  const classes = classesOf(target);
  const colour =
    styleOf(target, 'color') ??
    attributes.get('color') ??
    classes.map((name) => COLOUR_CLASS.exec(name)?.[1]).find(Boolean);
  const [url, anchor] = [attributes.get('href'), attributes.get('#xref')];
  if (anchor) styles.push(['XREF', { name: anchor }]);
  else if (tag === 'a' && url && !/^\s*(?:javascript|vbscript|data):/i.test(url)) styles.push(['L', { url }]);
  if (colour && isColour(colour) && !GROUND_COLOUR.test(colour)) styles.push(['F', { color: colour }]);
  if (classes.some((name) => /^(?:font-)?bold$/.test(name)) || styleOf(target, 'font-weight') === 'bold')
    styles.push(['B']);
  if (classes.includes('italic') || styleOf(target, 'font-style') === 'italic') styles.push(['I']);
  if (classes.some((name) => /^(?:footnote|small|text-xs|text-sm)$/.test(name))) styles.push(SMALL);
  const size = attributes.get('#size');
  if (size) styles.push(['F', { size }]);
  return styles;
}

export function stylesOf(target: Element): readonly Style[] {
  const own = TAGS.get(target.tag) ?? [];
  return target.attributes.size === 0 ? own : [...own, ...attributeStyles(target)];
}

export function alignmentOf(target: Element): string | undefined {
  if (target.tag === 'center') return 'center';
  if (target.attributes.size === 0) return undefined;
  const named = classesOf(target).find((name) => /^(?:center|text-center|text-right)$/.test(name));
  const align = target.attributes.get('align') ?? styleOf(target, 'text-align') ?? named?.replace('text-', '');
  return align && /^(?:left|center|right|justify)$/.test(align) ? align : undefined;
}

/** From an attribute, the style, or a utility class such as `w-40`, which counts in steps of four pixels. */
export function lengthOf(target: Element, axis: 'width' | 'height'): string | undefined {
  const given = target.attributes.get(axis) ?? styleOf(target, axis);
  if (given) return /^[\d.]/.test(given) ? given.replace(/px$/, '') : undefined;
  const utility = new RegExp(`^${axis[0]}-?\\[?([\\d.]+)(px|%|r?em|/\\d+)?\\]?$`);
  const names = [...classesOf(target), ...target.attributes.keys()];
  const [, amount, unit] = names.map((name) => utility.exec(name)).find(Boolean) ?? [];
  if (!amount) return undefined;
  if (unit?.startsWith('/')) return `${Math.round((100 * Number(amount)) / (Number(unit.slice(1)) || 1))}%`;
  return unit ? amount + unit.replace('px', '') : String(4 * Number(amount));
}
