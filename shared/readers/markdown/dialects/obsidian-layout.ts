// The layout of Obsidian's slides, as HTML and reveal.js's comments: `<grid>`, `<split>` and their short attributes.
import { attributesIn } from '../syntax/tags.js';

type Given = Readonly<Record<string, string | undefined>>;

const SHORT = /^(?:bg|pad|border|opacity|filter|rotate|frag|animate|drag|drop|flow|gap|left|middle|right|wrap)$/;

/** A bare number is a share of the slide. */
const length = (value: string): string => value.replace(/^-/, '').replace(/\d$/, '$&%');

function placeOnAxis(start: string, end: string, drop: string, offset?: string): string {
  if (offset) return `${offset.startsWith('-') ? end : start}:${length(offset)}`;
  const side = [start, end].find((name) => drop.includes(name));
  return side ? `${side}:0` : `${start}:0;${end}:0;margin-${start}:auto;margin-${end}:auto`;
}

function gridStyles({ drag = '50 100', drop = 'center', flow, align = 'center' }: Given): string[] {
  const numbers = (text: string): string[] => text.match(/-?[\d.]+(?:px)?/g) ?? [];
  const [[width = '50', height = '100'], [x, y]] = [numbers(drag), numbers(drop)];
  const towards = (start: string, end: string): string | undefined =>
    align.includes(start) ? 'flex-start' : align.includes(end) ? 'flex-end' : undefined;
  const [across, down] = [towards('left', 'right'), towards('top', 'bottom')];
  const spread = align === 'center' ? 'center' : 'space-evenly';
  return [
    `position:absolute;width:${length(width)};height:${length(height)};display:flex`,
    placeOnAxis('left', 'right', drop, x),
    placeOnAxis('top', 'bottom', drop, y),
    flow === 'row'
      ? `align-items:${down ?? 'center'};justify-content:${spread}`
      : `flex-direction:column;align-items:${across ?? 'center'};justify-content:${down ?? spread}`,
    `text-align:${/left|right|justify/.exec(align)?.[0] ?? 'inherit'}`,
  ];
}

function stylesOf({ bg, pad, border, opacity, filter, rotate, gap, left, middle, right, wrap }: Given): string[] {
  const values = {
    'background-color': bg,
    'box-sizing': (pad ?? border) && 'border-box',
    padding: pad,
    border,
    opacity,
    filter,
    transform: rotate && `rotate(${parseFloat(rotate)}deg)`,
    '--gap': gap && `${gap}em`,
    '--left': left,
    '--middle': middle,
    '--right': right,
    '--wrap': wrap,
  };
  return Object.entries(values).flatMap(([name, value]) => (value ? `${name}:${value}` : []));
}

const written = (attributes: Given): string =>
  Object.entries(attributes)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${value.replaceAll('"', "'")}"`))
    .join(' ');

function elementAttributes(kind: string, given: Given): string {
  const isGrid = kind === 'grid' || given.drop !== undefined;
  const classes = [
    isGrid && `lectern-grid reset-margin flow-${given.flow ?? 'col'}`,
    isGrid && given.align === 'stretch' && 'stretched',
    kind === 'split' && 'lectern-split',
    given.frag && 'fragment',
    given.class,
  ];
  const styles = [...(isGrid ? gridStyles(given) : []), kind === 'split' && 'display:flex', ...stylesOf(given)];
  return written({
    ...Object.fromEntries(Object.entries(given).filter(([name]) => !SHORT.test(name))),
    ...(given.frag && { 'data-fragment-index': given.frag }),
    ...(isGrid && { align: undefined }),
    class: classes.filter(Boolean).join(' ') || undefined,
    style: [...styles, given.style].filter(Boolean).join(';') || undefined,
  });
}

function slideAttributes({ bg, skip, ...rest }: Given): string {
  const background = bg && { 'data-background': bg.replace(/^!?\[\[|\]\]$/g, '') };
  return written({ ...rest, ...background, ...(skip === 'true' && { 'data-visibility': 'hidden' }) });
}

const givenIn = (text: string): Given => Object.fromEntries(attributesIn(text));

export const withRevealComments = (text: string): string =>
  text.replace(/<!--\s*\.?(slide|element)\b:?((?:(?!<!--)[^])*?)-->/g, (_, kind: string, rest: string) => {
    const given = givenIn(rest);
    return `<!-- .${kind}: ${kind === 'slide' ? slideAttributes(given) : elementAttributes(kind, given)} -->`;
  });

export const withLayoutElements = (text: string): string =>
  text
    .replace(/<(grid|split)\b([^<>]*?)(\/?)>/g, (_, kind: string, rest: string, slash: string) => {
      return `<div ${elementAttributes(kind, givenIn(rest))}>${slash && '</div>'}`;
    })
    .replace(/<\/(?:grid|split)>/g, '</div>');
