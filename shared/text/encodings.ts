// Recognises and decodes character encodings, where `TextDecoder` alone falls short.

const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Spellings of Perl and iconv that `TextDecoder` does not know. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^utf-?8-(?:strict|sig)$/, 'utf-8'],
  [/^(?:utf-?16|ucs-?2)-?([lb]e)$/, 'utf-16$1'],
  [/^latin-?9$/, 'iso-8859-15'],
  [/^latin-/, 'latin'],
  [/^(?:cp|win|windows)-?(874|125\d)$/, 'windows-$1'],
  [/^mac-?roman$/, 'macintosh'],
  [/^(?:shiftjis|cp932)$/, 'shift_jis'],
  [/^(?:euc-cn|cp936)$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^cp950$/, 'big5'],
];

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node leave Latin-1's control characters there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The standard name of an encoding, if it can be decoded. */
export function standardEncoding(name: string): string | undefined {
  const label = SPELLINGS.reduce((label, [from, to]) => label.replace(from, to), name.trim().toLowerCase());
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a file gives away: by a byte order mark, or by the zero in every other byte of UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  const pairs = Math.min(bytes.length >> 1, 2000);
  let even = 0;
  let odd = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) even++;
    if (bytes[2 * pair + 1] === 0) odd++;
  }
  if (Math.max(even, odd) <= pairs / 8 || Math.min(even, odd) > Math.max(even, odd) / 10) return undefined;
  if (bytes.length % 2 === 1) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** UTF-8 if it is that, else Windows-1252. A UTF-8 file may hold lines that were pasted in from the other. */
export function decodeUnmarked(bytes: Uint8Array): string {
  const text = decodeAs('utf-8', bytes);
  if (!text.includes('\ufffd') || isUtf8(bytes)) return text;
  if (!isMostlyDecoded(text)) return decodeAs('windows-1252', bytes);
  let start = 0;
  const lines = text.split('\n').map((line) => {
    const end = bytes.indexOf(0x0a, start);
    const lineBytes = bytes.subarray(start, end < 0 ? undefined : end);
    start = end + 1;
    return line.includes('\ufffd') && !isMostlyDecoded(line) ? decodeAs('windows-1252', lineBytes) : line;
  });
  return lines.join('\n');
}

/**
 * The first line of an unmarked file that is neither UTF-8 nor likely to be Windows-1252: Western words do not
 * consist of accented letters alone, as Cyrillic, Greek or East Asian ones would in that reading.
 */
export function firstForeignLine(bytes: Uint8Array): number | undefined {
  if (markedEncoding(bytes) || isUtf8(bytes)) return undefined;
  const text = decodeUnmarked(bytes);
  // POD says what it is.
  const at = /^=encoding\s/m.test(text) ? -1 : text.search(/[\xa1-\xff]{3}(?!(.)\1)[\xa1-\xff]{2}/);
  return at < 0 ? undefined : text.slice(0, at).split(/\r\n?|\n/).length;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether more characters beyond ASCII came out right than as replacement characters. */
function isMostlyDecoded(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = view.getUint32(4 * index, littleEndian);
    return String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }).join('');
}
