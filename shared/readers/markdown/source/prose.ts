// Rewrites a tool's own marks where they count: outside code, comments and styles.
import type { Line } from './lines.js';

const LITERAL = /((?<!`)(`+)[^`]+\2|<!--[^]*?-->|<style\b[^]*?<\/style>)/;

export function inProse(line: Line, change: (text: string) => string): Line {
  if (line.code) return line;
  // Splitting gives the text between, the literal, and its backticks, in turn.
  const parts = line.text.split(LITERAL).map((part, i) => [change, String, () => ''][i % 3]?.(part));
  return { ...line, text: parts.join('') };
}

/** `==text==`, as HackMD and Obsidian have it. */
export const withMarks = (text: string): string =>
  text.replace(/(?<![=\w])==(?![\s=])([^=]+)(?<!\s)==(?![=\w])/g, '<mark>$1</mark>');

/** From `300`, `300x200` or `x200`, the attributes of a picture. */
export function sizeAttributes(size: string): string {
  const [width, height] = size.split('x');
  return [width && `width="${width}"`, height && `height="${height}"`].filter(Boolean).join(' ');
}
