// A slide's `background-…` properties.
import type { Properties } from '../../source/properties.js';
import { attributesHtml } from '../html.js';

const SIDES = ['color', 'image', 'position', 'repeat', 'size'];

/**
 * Returns the slide's style, and HTML to close it with. A picture without a size is scaled down to fit but never up,
 * which only an image element can do.
 */
export function backgroundOf(properties: Properties): { style: string; html: string } {
  const given = new Map(SIDES.map((side) => [side, properties.get(`background-${side}`)?.replace(/;$/, '')]));
  const [, ...spellings] = /^url\( *(?:"([^"]*)"|'([^']*)'|([^"']*?)) *\)$/.exec(given.get('image') ?? '') ?? [];
  const src = given.get('size') || given.get('repeat') ? '' : spellings.join('');
  if (src) given.set('image', 'none');
  const picture = attributesHtml([
    ['src', src],
    [
      'style',
      `all:unset;position:absolute;inset:0;z-index:-1;width:100%;height:100%;object-fit:scale-down;object-position:${given.get('position') ?? 'center'}`,
    ],
  ]);
  return {
    style: [...given].flatMap(([side, value]) => (value ? `background-${side}:${value};` : [])).join(''),
    html: src && `<img${picture}>`,
  };
}
