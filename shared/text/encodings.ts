// Recognises and decodes character encodings, where `TextDecoder` alone falls short.

export type Decoder = (bytes: Uint8Array) => string;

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
  [/^latin-?7$/, 'iso-8859-13'],
  [/^latin-?8$/, 'iso-8859-14'],
  [/^latin-?10$/, 'iso-8859-16'],
  [/^latin-/, 'latin'],
  [/^iso[-_ ]?8859[-_]?(\d+)$/, 'iso-8859-$1'],
  [/^(?:ibm|dos)-?(\d{3})$/, 'cp$1'],
  [/^(?:cp|win|windows)-?(874|125\d)$/, 'windows-$1'],
  [/^mac-?roman$/, 'macintosh'],
  [/^mac-?(?:cyrillic|ukrainian)$/, 'x-mac-cyrillic'],
  [/^maccentraleurroman$/, 'maccenteuro'],
  [/^macicelandic$/, 'maciceland'],
  [/^macr[ou]manian$/, 'macromania'],
  [/^(?:7bit-jis|jis|iso-2022-jp-1)$/, 'iso-2022-jp'],
  [/^(?:shiftjis|cp932|macjapanese)$/, 'shift_jis'],
  [/^(?:euc-?cn|cp936|macchinesesimp)$/, 'gbk'],
  [/^(?:euckr|cp949|mackorean)$/, 'euc-kr'],
  [/^(?:big5-?eten|cp950|macchinesetrad)$/, 'big5'],
  [/^(?:eucjp|ujis)$/, 'euc-jp'],
];

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node leave Latin-1's control characters there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Those that `TextDecoder` lacks, and iconv-lite has. */
const RARE = new Set(
  `cp437 cp737 cp775 cp850 cp852 cp855 cp856 cp857 cp858 cp860 cp861 cp862 cp863 cp864 cp865 cp869 hp-roman8 iso-8859-16
  maccenteuro maccroatian macgreek maciceland macromania macthai macturkish utf-7 utf-32 utf-32be utf-32le viscii`.split(
    /\s+/,
  ),
);

const labelOf = (name: string): string =>
  SPELLINGS.reduce((label, [from, to]) => label.replace(from, to), name.trim().toLowerCase());

/** The standard name of an encoding, if `decodeAs` can decode it. */
export function platformEncoding(name: string): string | undefined {
  try {
    return new TextDecoder(labelOf(name)).encoding;
  } catch {
    return undefined;
  }
}

/** The standard name of an encoding, if there is a decoder for it. */
export const standardEncoding = (name: string): string | undefined =>
  RARE.has(labelOf(name)) ? labelOf(name) : platformEncoding(name);

export async function loadDecoder(name: string): Promise<Decoder | undefined> {
  const encoding = standardEncoding(name);
  if (!encoding) return undefined;
  if (!RARE.has(encoding)) return (bytes) => decodeAs(encoding, bytes);
  const { default: iconv } = await import('iconv-lite');
  return (bytes) => iconv.decode(bytes, encoding);
}

/** A character for each byte, with the byte's value. */
export const byteText = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(new Uint16Array(bytes));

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
  return encoding === 'windows-1252' ? text.replace(/[\x80-\x9f]/g, westernCharacter) : text;
}

const westernCharacter = (control: string): string => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80);

const ANY_UTF8 = /((?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf])|[\x80-\x9f]/g;
/** Accented letters and punctuation, whose bytes make no sense in Windows-1252. */
const WESTERN_UTF8 = /((?:[\xc2\xc3]|\xe2[\x80-\x84])[\x80-\xbf])|[\x80-\x9f]/g;

/** UTF-8 if it is that, else Windows-1252. A file in either may hold text that was pasted in from the other. */
export function decodeUnmarked(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd') || isUtf8(bytes)) return text;
  return byteText(bytes).replace(
    isMostlyUtf8(bytes) ? ANY_UTF8 : WESTERN_UTF8,
    (found, sequence: string | undefined, at: number) =>
      sequence ? utf8.decode(bytes.subarray(at, at + found.length)) : westernCharacter(found),
  );
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Whether more characters beyond ASCII come out right than as replacement characters. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decodeAs('utf-8', bytes);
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
