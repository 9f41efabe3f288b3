// Which of a deck's URLs and CSS values a page may be given.

/** The URL, if a link may lead there. */
export const linkTarget = (url: string): string | undefined =>
  /^(?:https?:\/\/|mailto:)\S/i.test(url.trim()) ? url.trim() : undefined;

/** An address as a placeholder shows it. */
export const shortAddress = (url: string): string => url.replace(/^\w+:\/\/(?:[^/]*@)?|[?#].*/g, '');

const OWN_URL = /url\(\s*(?:"(?:data:|#)[^"\\\n]*"|'(?:data:|#)[^'\\\n]*'|(?:data:|#)[^\s"'()\\]*)\s*\)/gi;
/** The functions that fetch, and an escape that could spell the name of one. */
const FETCH = /(?:url|src|image|image-set|expression)\(|\\(?:[\da-f]{1,6}\s?|.)[\w-]{0,12}\(/i;

/** Whether CSS may fetch something. `data:` URLs and references within the page do not. */
export const mayFetch = (css: string): boolean => FETCH.test(css.replace(OWN_URL, ''));

const WINDOW_LENGTH = /url\([^)]*\)|"[^"]*"|(?<![\w.#])(\d+(?:\.\d+)?|\.\d+)[dsl]?(rem|vh|vw|vmin|vmax)\b/gi;

/** Turns lengths that depend on the window into pixels of the slide, so that it is laid out alike everywhere. */
export function withSlideLengths(css: string, { width, height } = { width: 1280, height: 720 }, rem = 24): string {
  const [vw, vh] = [width / 100, height / 100];
  const pixels: Record<string, number> = { rem, vw, vh, vmin: Math.min(vw, vh), vmax: Math.max(vw, vh) };
  return css.replace(WINDOW_LENGTH, (whole, amount?: string, unit?: string) =>
    unit ? `${Math.round(Number(amount) * (pixels[unit.toLowerCase()] ?? 1) * 100) / 100}px` : whole,
  );
}
