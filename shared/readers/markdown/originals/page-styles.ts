// The `style` and `link` elements of a tool that makes one web page of a deck: each holds for all its slides.
import type { Position } from '../../../diagnostics.js';
import type { StyleSheet } from '../../../stream/original.js';
import { isUrl, percentDecoded } from '../../../text/paths.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { matches, unfold } from '../source/lines.js';
import { attributesIn } from '../syntax/tags.js';
import { readStyleSheet, withImports } from './style-sheets.js';

const STYLING = /`[^`\n]+`|<!--[^]*?(?:-->|$)|<(link|style)\b([^<>]*)>(?:(?<=<style[^<>]*>)([^]*?)(?:<\/style>|$))?/gi;

/** The sheet at a web page's address, where `/` is the page's own folder. */
export const linkedSheet = (href: string, at: Position, session: Session): Promise<StyleSheet[]> =>
  readStyleSheet(isUrl(href) ? href : percentDecoded(href.replace(/^\/|[?#].*/g, '')), at, session);

export async function sheetsInHtml(html: string, at: Position, session: Session): Promise<StyleSheet[]> {
  const sheets: StyleSheet[] = [];
  for (const [, tag, text = '', css] of html.matchAll(STYLING)) {
    const { rel, href, media } = Object.fromEntries(attributesIn(text));
    if (!tag || media === 'print') continue;
    if (css !== undefined) sheets.push(...(await withImports({ css, file: at.file }, session)));
    // An address in braces is filled in by the tool, with a sheet that the engine has anyway.
    else if (rel === 'stylesheet' && href && !href.includes('{{'))
      sheets.push(...(await linkedSheet(href, at, session)));
  }
  return sheets;
}

export async function sheetsInSlides(slides: readonly Slide[], session: Session): Promise<StyleSheet[]> {
  const places = new Map<string, Position>();
  for (const { at, source } of slides) {
    for (const line of source.lines)
      if (matches(line, /<(?:style|link)\b/i)) places.set(line.text, { file: at.file, line: line.number });
  }
  const sheets: StyleSheet[] = [];
  for (const [text, at] of places) sheets.push(...(await sheetsInHtml(unfold(text), at, session)));
  return sheets;
}
