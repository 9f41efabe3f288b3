import { expandTabs } from '../../text/characters.js';

/** Code as a slide shows it: tabs expanded, and without the indentation that only marks it as code. */
export function tidyCode(code: string): string {
  const lines = code.split('\n').map((line) => expandTabs(line).trimEnd());
  const indent = lines.reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}
