// reveal.js scales a box of the deck's size into its window. The canvas is the window in which that scale is 1.
import type { Draft } from '../../../../stream/original.js';
import type { Properties } from '../../source/properties.js';

type Size = Draft['size'];

const USUAL_BOX: Size = { width: 960, height: 700 };
const USUAL_MARGIN = 0.04;
/** The window that a percentage is taken of. */
const PROJECTOR: Size = { width: 1920, height: 1080 };
const [SMALLEST, LARGEST] = [100, 8000];

export function canvasOf(options: Properties): { size: Size; box: Size } {
  const margin = parseFloat(options.get('margin') ?? '');
  const share = 1 - (margin >= 0 && margin < 0.9 ? margin : USUAL_MARGIN);
  const given = (side: keyof Size): number | undefined => {
    const value = options.get(side) ?? '';
    const pixels = parseFloat(value) * (value.endsWith('%') ? (PROJECTOR[side] * share) / 100 : 1);
    return pixels >= SMALLEST && pixels <= LARGEST ? pixels : undefined;
  };
  const [width, height] = [given('width'), given('height')];
  const box = { width: width ?? USUAL_BOX.width, height: height ?? USUAL_BOX.height };
  const isShaped = width && height && !`${options.get('width')}${options.get('height')}`.includes('%');
  const aspect = isShaped ? width / height : 16 / 9;
  const across = Math.max(box.width, box.height * aspect) / share;
  return { size: { width: Math.round(across), height: Math.round(across / aspect) }, box };
}
