// Which of a deck's URLs and CSS values a page may be given.

/** The URL, if a link may lead there. */
export const linkTarget = (url: string): string | undefined =>
  /^(?:https?:\/\/|mailto:)\S/i.test(url.trim()) ? url.trim() : undefined;

const OWN_URL = /url\(\s*(?:"(?:data:|#)[^"\\\n]*"|'(?:data:|#)[^'\\\n]*'|(?:data:|#)[^\s"'()\\]*)\s*\)/gi;
/** The functions that fetch, and an escape that could spell the name of one. */
const FETCH = /(?:url|src|image|image-set|expression)\(|\\(?:[\da-f]{1,6}\s?|.)[\w-]{0,12}\(/i;

/** Whether CSS may fetch something. `data:` URLs and references within the page do not. */
export const mayFetch = (css: string): boolean => FETCH.test(css.replace(OWN_URL, ''));

const PIXELS_PER: Readonly<Record<string, number>> = { rem: 24, vh: 7.2, vmin: 7.2, vw: 12.8, vmax: 12.8 };
const WINDOW_LENGTH = /url\([^)]*\)|"[^"]*"|(?<![\w.#])(\d+(?:\.\d+)?|\.\d+)[dsl]?(rem|vh|vw|vmin|vmax)\b/gi;

/** Turns lengths that depend on the window into pixels of the slide, so that it is laid out alike everywhere. */
export const withSlideLengths = (css: string): string =>
  css.replace(WINDOW_LENGTH, (whole, amount?: string, unit?: string) =>
    unit ? `${Math.round(Number(amount) * (PIXELS_PER[unit.toLowerCase()] ?? 1) * 100) / 100}px` : whole,
  );
