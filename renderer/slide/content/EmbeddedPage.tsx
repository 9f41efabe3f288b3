// A web page within a slide. Wherever it does not run, a placeholder links to it.
import { useEffect, type ReactNode } from 'react';
import type { Media, Stepped } from '../../../shared/deck/content.js';
import { shortAddress } from '../../../shared/publish/safe-values.js';
import { baseName } from '../../../shared/text/paths.js';
import { urlOf } from '../load/images.js';
import { heldBack, useDrawing } from './context.js';
import { Link } from './Link.js';
import { boxStyle } from './Picture.js';

/** It keeps its origin, which is never Lectern's. It can neither open windows nor lead this one elsewhere. */
export const FRAME = { sandbox: 'allow-scripts allow-same-origin allow-forms', allow: 'autoplay; encrypted-media' };

export function EmbeddedPage({ page }: { page: Media & Stepped }): ReactNode {
  const drawing = useDrawing();
  const { src, href = '', alt, step } = page;
  const url = drawing.media?.runsPages ? urlOf(drawing.assets, src) : undefined;
  const label = alt || shortAddress(href) || baseName(src);
  // A frame that goes away with the focus would leave the keys to nobody.
  useEffect(() => (url ? () => window.focus() : undefined), [url]);
  return (
    <figure className="sl-figure sl-box" style={boxStyle({ width: 1280, height: 720 })} {...heldBack(drawing, step)}>
      {url ? (
        <iframe className="sl-embedded-page" {...FRAME} src={url} title={label} />
      ) : (
        <span className="sl-embedded-page sl-placeholder">
          <Link url={href}>{label}</Link>
        </span>
      )}
    </figure>
  );
}
