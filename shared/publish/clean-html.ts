import { toHtml } from 'hast-util-to-html';
import type { Embed } from '../deck/content.js';
import { sanitiseHtml, withoutPrivate } from './sanitise-html.js';

/** The embed without what a page would not show, but a reader of its source could find. */
export function cleanHtml(embed: Embed, nameOf: (src: string) => string): Embed {
  const names: string[] = [];
  const code = toHtml(sanitiseHtml(embed, (src) => names[names.push(nameOf(src)) - 1]));
  return { ...embed, code, sources: Object.fromEntries(names.map((name) => [name, name])) };
}

/** The code as it was written, unless it holds notes or hidden elements. */
export function publicHtml(code: string): string {
  const tree = withoutPrivate(code);
  return tree ? toHtml(tree) : code;
}
