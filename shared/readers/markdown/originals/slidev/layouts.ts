// The layouts of Slidev and of its default and seriph themes, and a stand-in for those of other themes.
import { isUrl } from '../../../../text/paths.js';
import { arranged, type Slot } from '../../dialects/slidev-slots.js';
import type { Properties } from '../../source/properties.js';
import { shows } from '../../tree/element.js';
import { attributesHtml, toHtml } from '../html.js';
import { utilitiesIn } from './uno.js';

const BUILT_IN =
  /^(?:default|center|cover|end|fact|full|intro|none|quote|section|statement|two-cols(?:-header)?|(?:image|iframe)(?:-left|-right)?)$/;
/** What the name of another layout tells of it. */
const LIKENESSES = [
  [/image.*left|left.*image/, 'image-left'],
  [/image.*right|right.*image/, 'image-right'],
  [/cover|^title(?:-slide)?$|^lead$/, 'cover'],
  [/intro/, 'intro'],
  [/section|chapter|divider/, 'section'],
  [/quote/, 'quote'],
  [/cent(?:er|re)|^end|outro|thank|closing/, 'center'],
] as const;

export const isBuiltInLayout = (name: string): boolean => BUILT_IN.test(name);

const div = (names: string, content = '', style?: string, more = ''): string =>
  `<div${attributesHtml([
    ['class', utilitiesIn(names).join(' ')],
    ['style', style],
  ])}${more}>${content}</div>`;

function ground(value: string | undefined, isDimmed: boolean, size = 'cover'): string | undefined {
  if (!value) return undefined;
  if (/^(?:#|rgb|hsl|[\w-]+-gradient\()/.test(value)) return `background:${value}`;
  const picture = `url(${JSON.stringify(value)}) center/${size} no-repeat`;
  // The colour keeps white text readable for as long as a remote picture is not allowed.
  const colour = isDimmed || (isUrl(value) && size === 'cover') ? ' #567' : '';
  return `color:white;background:${isDimmed ? 'linear-gradient(#0005,#0008),' : ''}${picture}${colour}`;
}

function frame(properties: Properties): string {
  const scale = Number(properties.get('scale')) || 1;
  const style = `width:${100 / scale}%;height:${100 / scale}%;max-width:none;scale:${scale};transform-origin:0 0`;
  return div(
    'slidev-frame',
    `<iframe${attributesHtml([
      ['src', properties.get('url')],
      ['style', style],
    ])}></iframe>`,
  );
}

/** All slots in source order, those that name a side in a row. */
function flow(slots: readonly Slot[]): string {
  const { above, columns, below } = arranged(slots);
  const each = (some: readonly Slot[]): string =>
    some
      .map(({ name, nodes }) =>
        name === 'default' && some !== columns ? toHtml(nodes) : div(`col-${name}`, toHtml(nodes)),
      )
      .join('');
  return each(above) + (columns.length > 0 ? div('slidev-columns', each(columns)) : '') + each(below);
}

export function layoutHtml(slots: readonly Slot[], properties: Properties): string {
  const given = properties.get('layout') ?? 'default';
  const isOwn = isBuiltInLayout(given);
  const name = isOwn ? given : (LIKENESSES.find(([pattern]) => pattern.test(given))?.[1] ?? 'default');
  const [own = '', image, size] = ['class', 'image', 'backgroundSize'].map((key) => properties.get(key));
  const layout = (names: string, content: string, style?: string): string =>
    div(
      `slidev-layout ${names}`,
      content,
      [style, properties.get('style')].filter(Boolean).join(';') || undefined,
      ' data-content',
    );
  const slot = (...names: string[]): string =>
    toHtml(slots.flatMap((each) => (names.includes(each.name) ? each.nodes : [])));
  const others = (...names: string[]): string =>
    flow(slots.filter((each) => !names.includes(each.name) && each.nodes.some(shows)));
  const column = (side: string, ...names: string[]): string => div(`col-${side} ${own}`, slot(side, ...names));
  const outer = properties.get('layoutClass') ?? '';

  if (name === 'two-cols')
    return layout(
      `two-columns ${outer}`,
      column('left', 'default') + column('right') + others('default', 'left', 'right'),
    );
  if (name === 'two-cols-header') {
    const header = div('col-header', slot('default') + others('default', 'left', 'right', 'bottom'));
    return layout(`two-cols-header ${outer}`, header + column('left') + column('right') + column('bottom'));
  }
  if (name === 'iframe') return frame(properties);
  const content = flow(slots);
  const side = /left|right/.exec(name)?.[0] ?? (!isOwn && name === 'default' && image ? 'right' : undefined);
  if (side) {
    const halves = [
      name.startsWith('iframe') ? frame(properties) : div('', '', ground(image, false, size)),
      layout(`default ${own}`, content),
    ];
    return div('slidev-halves', (side === 'left' ? halves : halves.reverse()).join(''));
  }
  if (name === 'none') return div(`slidev-bare ${own}`, content, undefined, ' data-content');
  if (name === 'image') return layout(own, content, ground(image, false, size));
  const background =
    name === 'cover' || !isOwn ? ground(properties.get('background') ?? (isOwn ? undefined : image), true) : undefined;
  const names = `${name} ${isOwn ? '' : given} ${own}`;
  if (name === 'end') return layout(names, content.trim() || 'END');
  return layout(names, name === 'default' || name === 'full' ? content : div('slidev-middle', content), background);
}
