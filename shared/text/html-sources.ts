import { decodeHTMLAttribute } from 'entities/decode';
import { beside } from './paths.js';

const SRC_ATTRIBUTE = /<img\b[^<>]*?\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

/** The path or URL of each image in HTML that stands in `file`, by its `src`. */
export function sourcesInHtml(html: string, file: string): Record<string, string> {
  const names = [...html.matchAll(SRC_ATTRIBUTE)].map(([, a, b, c]) => decodeHTMLAttribute(a ?? b ?? c ?? ''));
  return Object.fromEntries(names.map((name) => [name, beside(file, name)]));
}
