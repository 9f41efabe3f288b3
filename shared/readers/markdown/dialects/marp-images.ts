// Marp's keywords in the text of an image: `![bg left:40% fit](a.png)`, `![w:200 A cat](cat.png)`.
import { isColour } from '../rules/backdrops.js';
import type { Backdrop, Slide } from '../slide.js';
import { setAttribute, type Element, type Node } from '../tree/element.js';

const FILTER = /^(?:blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)(?::|$)/;
const SIZE = /^(w|h)(?:idth|eight)?:(.+)$/;
const PERCENT = /^[\d.]+%$/;

function addBackdrop(slide: Slide, { at }: Element, src: string, words: readonly string[]): void {
  if (isColour(src)) return void (slide.background = src);
  const backdrop: Backdrop = { src, at, fit: 'cover' };
  for (const word of words) {
    const [, side, share] = /^(left|right)(?::([\d.]+%))?$/.exec(word) ?? [];
    if (side) Object.assign(backdrop, { side, share });
    else if (/^(?:fit|contain|auto)$/.test(word) || SIZE.test(word)) backdrop.fit = 'contain';
    else if (PERCENT.test(word) && parseFloat(word) <= 100) backdrop.fit = 'contain';
  }
  slide.backdrops.push(backdrop);
  // The last side that is named holds for all of a slide's backgrounds.
  const { side, share } = backdrop.side ? backdrop : (slide.backdrops[0] ?? backdrop);
  const moved = side === slide.backdrops[0]?.side && share === slide.backdrops[0]?.share ? [backdrop] : slide.backdrops;
  for (const each of moved) Object.assign(each, { side, share });
}

export function marpImage(image: Element, slide: Slide): Node[] | undefined {
  const words = image.attributes.get('keywords')?.split(/\s+/);
  if (!words) return undefined;
  const src = image.attributes.get('src') ?? '';
  if (words.includes('bg')) addBackdrop(slide, image, src, words);
  else if (src.startsWith('#') && isColour(src)) slide.colour = src;
  else {
    const alt = words.filter((word) => {
      const [, axis, length] = SIZE.exec(word) ?? [];
      if (axis && length !== 'auto') setAttribute(image, axis === 'w' ? 'width' : 'height', length);
      if (word === 'center') setAttribute(image, 'align', word);
      return !axis && word !== 'center' && !FILTER.test(word) && !PERCENT.test(word);
    });
    setAttribute(image, 'alt', alt.join(' '));
    return undefined;
  }
  return [];
}
