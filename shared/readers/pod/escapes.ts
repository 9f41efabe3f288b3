import { decodeEntity } from '../../text/entity.js';

const POD_NAMES = new Map([
  ['lchevron', '«'],
  ['rchevron', '»'],
]);

function numberOf(name: string): number | undefined {
  if (/^0?x[\da-f]+$/i.test(name)) return parseInt(name.replace(/^0?x/i, ''), 16);
  if (/^0[0-7]+$/.test(name)) return parseInt(name, 8);
  return /^\d+$/.test(name) ? Number(name) : undefined;
}

const isCharacter = (code: number): boolean => code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

/** What `E<name>` stands for: an HTML entity, or a code point in decimal, octal or hexadecimal. */
export function escapedCharacter(name: string): string | undefined {
  const code = numberOf(name);
  if (code !== undefined) return isCharacter(code) ? String.fromCodePoint(code) : undefined;
  if (!/^\w+$/.test(name)) return undefined;
  const decoded = POD_NAMES.get(name) ?? decodeEntity(name);
  return decoded === name ? undefined : decoded;
}
