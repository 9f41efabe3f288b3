// Pandoc's `::: name` and MDC's `::name` blocks become the `div` elements that they stand for.
import { escapeUTF8 } from 'entities/escape';
import { asHtmlBlock, type Line } from '../source/lines.js';
import { asHtmlAttributes } from './braces.js';
import { attributesIn } from './tags.js';

const FENCE =
  /^ {0,3}:{2,}\s*(?:\.?([A-Za-z][\w-]*|(?:speaker|presenter) notes?)\s*)?(?:\{([^{}<>]*|(?:"[^"]*"|[^{}<>"])*)\}\s*)?(?::+\s*)?$/i;

/** The attributes of the block that a line opens, as HTML writes them. They are empty if the line closes a block. */
export function divFence(line: Line): string | undefined {
  const [fence, name, braced] = (!line.code && FENCE.exec(line.text)) || [];
  if (fence === undefined) return undefined;
  if ((name ?? braced) === undefined) return '';
  const given = attributesIn(asHtmlAttributes(`${name ? `.${name.replace(' ', '-')}` : ''} ${braced ?? ''}`));
  // They are written anew, since a stray quote would turn the whole tag into text.
  const written = [...given].map(([key, value]) => `${key}="${value.replace(/["<>]/g, escapeUTF8)}"`);
  return ['fenced', ...written].join(' ');
}

export function withFencedDivs(lines: readonly Line[]): readonly Line[] {
  if (!lines.some(({ text }) => text.includes('::'))) return lines;
  return lines.flatMap((line) => {
    const attributes = divFence(line);
    return attributes === undefined ? line : asHtmlBlock(line, attributes ? `<div ${attributes}>` : '</div>');
  });
}
