// Ties a chapter to its original: the page as its author's tool draws it. The tokens themselves stay plain data.
import type { Stream } from './stream.js';
import type { Token } from './tokens.js';

export interface StyleSheet {
  readonly css: string;
  /** The file that its addresses start from, if that is not the slide's. */
  readonly file?: string;
}

/** A page as an engine made it. Nothing in it is safe to show yet. docs/architecture.md lists its `data-` attributes. */
export interface Draft {
  /** A document, or the content of its body. */
  readonly html: string;
  /** In CSS pixels. */
  readonly size: { readonly width: number; readonly height: number };
  /** What all slides share, as the same objects. */
  readonly sheets: readonly StyleSheet[];
  readonly isDark: boolean;
  /** The path or URL that an address stands for. */
  resolve(address: string, from?: string): string;
  /** The anchor that a link within the deck leads to. */
  anchorOf(href: string): string | undefined;
}

const originals = new WeakMap<Token, (() => Draft) | undefined>();

/** Without `draw`, it only says that the chapter could have an original. */
export const setOriginal = (headline: Token, draw?: () => Draft): void => void originals.set(headline, draw);

export function originalOf({ tokens, headlines }: Stream, chapter: number): (() => Draft) | undefined {
  const headline = tokens[headlines[chapter - 1] ?? -1];
  return headline && originals.get(headline);
}

export const LOOKS = ['original', 'lectern'] as const;
export type Look = (typeof LOOKS)[number];

/** The look that a deck was read in, if it has two. */
export function lookOf({ tokens, headlines }: Stream): Look | undefined {
  const headline = headlines.map((offset) => tokens[offset]).find((token) => token && originals.has(token));
  return headline && (originals.get(headline) ? 'original' : 'lectern');
}
