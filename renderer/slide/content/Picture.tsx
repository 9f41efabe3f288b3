import type { CSSProperties, ReactNode } from 'react';
import type { Image, Size } from '../../../shared/deck/content.js';
import { baseName } from '../../../shared/text/paths.js';
import { shownUrl } from '../load/images.js';
import { cssLength } from '../look/lengths.js';
import { heldBack, useDrawing, type Drawing } from './context.js';

/** The size given to an image whose own is not known. */
const DEFAULT_SIZE: Size = { width: 480, height: 300 };
const LONGEST_NAME = 80;
/** PerlPoint gives this to an image that has none. */
const DEFAULT_ALT = 'Image';

function sizeOf({ src }: Image, { imageSizes }: Drawing): Size | undefined {
  const size = imageSizes?.get(src);
  return typeof size === 'object' ? size : imageSizes && DEFAULT_SIZE;
}

/** Stands in for an image or medium that is missing or blocked. */
export function Placeholder({ src, alt }: { src: string; alt: string }): ReactNode {
  const name = baseName(src).slice(0, LONGEST_NAME);
  return (
    <span className="sl-placeholder">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <rect x="3" y="4" width="18" height="16" rx="2.5" />
        <circle cx="9" cy="10" r="1.5" />
        <path d="m5 19.5 9.5-7 6.5 5" />
      </svg>
      <span>{alt && alt !== DEFAULT_ALT ? alt : name}</span>
    </span>
  );
}

/** The custom properties from which the style sheet works out a box. An author's size keeps the image's shape. */
export function boxStyle({ width, height }: Size, asked: Pick<Image, 'width' | 'height'> = {}): CSSProperties {
  const ratio = width / height;
  const askedWidth = cssLength(asked.width)?.replace('%', 'cqw');
  const askedHeight = cssLength(asked.height)?.replace(/(.*)%/, (_, share: string) => `${Number(share) * 5}px`);
  const widths = [askedWidth, askedHeight && `${askedHeight} * ${ratio}`].filter(Boolean);
  return {
    '--sl-ratio': ratio,
    '--sl-width': widths.length > 0 ? `min(${widths.join(', ')})` : `calc(${width}px * var(--sl-enlarge))`,
  } as CSSProperties;
}

/** An image within a line of text. */
export function Picture({ image }: { image: Image }): ReactNode {
  const drawing = useDrawing();
  const url = shownUrl(image.src, drawing.assets, drawing.imageSizes);
  if (!url) return <Placeholder src={image.src} alt={image.alt} />;
  const size = sizeOf(image, drawing);
  const style = size ? boxStyle(size, image) : { width: cssLength(image.width), maxHeight: cssLength(image.height) };
  return (
    <img
      className={size ? 'sl-picture sl-sized' : 'sl-picture'}
      src={url}
      alt={image.alt}
      style={style}
      decoding="sync"
      draggable={false}
    />
  );
}

/** An image that is a block of its own. On a slide, it gives way before the text has to shrink. */
export function Figure({ image }: { image: Image & { step?: number } }): ReactNode {
  const drawing = useDrawing();
  const url = shownUrl(image.src, drawing.assets, drawing.imageSizes);
  const size = url ? sizeOf(image, drawing) : undefined;
  return (
    <figure
      className={size ? 'sl-figure sl-box' : 'sl-figure'}
      data-align={image.align}
      style={size && boxStyle(size, image)}
      {...heldBack(drawing, image.step)}
    >
      {size ? <img src={url} alt={image.alt} decoding="sync" draggable={false} /> : <Picture image={image} />}
    </figure>
  );
}
