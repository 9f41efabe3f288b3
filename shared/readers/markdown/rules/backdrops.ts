// Backgrounds that a deck gives as CSS values.
import type { Backdrop, Slide } from '../slide.js';

export const isColour = (value: string): boolean => /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([^()]*\))$/i.test(value);

/** From a colour, `url(…)` or a bare path. Of a gradient, the first colour is kept. */
export function setBackground(slide: Slide, value: string | undefined, size?: string): Backdrop | undefined {
  if (!value || /^(?:none|false|transparent)$/.test(value)) return undefined;
  const url = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^()]*))/.exec(value);
  if (!url && (isColour(value) || value.includes('gradient('))) {
    slide.background = isColour(value) ? value : /#[\da-f]{3,8}|rgba?\([^()]*\)/i.exec(value)?.[0];
    return undefined;
  }
  const src = url ? (url[1] ?? url[2] ?? url[3] ?? '').trim() : value;
  const backdrop: Backdrop = { src, at: slide.at, fit: !size || size === 'cover' ? 'cover' : 'contain' };
  slide.backdrops.push(backdrop);
  return backdrop;
}
