// Pandoc's `::: name` and MDC's `::name` blocks become the `div` elements that they stand for.
import { asHtmlBlock, matches, type Line } from '../source/lines.js';
import { asHtmlAttributes } from './braces.js';

const FENCE =
  /^ {0,3}:{2,}\s*(?:\.?([A-Za-z][\w-]*|(?:speaker|presenter) notes?)\s*)?(?:\{([^{}<>]*)\}\s*)?(?::+\s*)?$/i;

export function withFencedDivs(lines: readonly Line[]): readonly Line[] {
  if (!lines.some(({ text }) => text.includes('::'))) return lines;
  return lines.flatMap((line) => {
    if (!matches(line, FENCE)) return line;
    const [, name, braced] = FENCE.exec(line.text) ?? [];
    const attributes = asHtmlAttributes(`${name ? `.${name.replace(' ', '-')}` : ''} ${braced ?? ''}`);
    return asHtmlBlock(line, (name ?? braced) ? `<div fenced ${attributes}>` : '</div>');
  });
}
