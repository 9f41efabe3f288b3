// From the bytes of a file, however it was saved, to the one form of text that readers know.
import { FatalError } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import { decodeAs, decodeUnmarked, markedEncoding, standardEncoding } from './encodings.js';

export interface FileContent {
  /** The path that positions name and that includes and images are relative to. */
  readonly file: string;
  readonly content: string | Uint8Array;
}

export const TOO_LARGE = `is larger than the limit of ${LIMITS.sourceBytes / 2 ** 20} MB`;

/** Editors leave these lines behind, and they look empty. Readers take lines of plain spaces as empty themselves. */
const LINE_OF_NO_BREAK_SPACES = /^[ \t]*[\u00a0\u2007\u202f][ \t\u00a0\u2007\u202f]*$/gm;
/** Joining files leaves their byte order marks at the start of lines. */
const BYTE_ORDER_MARKS = /^\ufeff+/gm;
const DOS_END_OF_FILE = '\x1a';

/** The text of a source, with `\n` for every line end. Throws `FatalError` if it is no text. */
export function decodeSource({ file, content }: FileContent, encoding?: string): string {
  if (content.length > LIMITS.sourceBytes) throw FatalError.inFile(file, `the file ${TOO_LARGE}`);
  let text = typeof content === 'string' ? content : decodeBytes(file, content, encoding);
  if (text.endsWith(DOS_END_OF_FILE)) text = text.slice(0, -1);
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  if (text.includes('\ufeff')) text = text.replace(BYTE_ORDER_MARKS, '');
  return /[\u00a0\u2007\u202f]/.test(text) ? text.replace(LINE_OF_NO_BREAK_SPACES, '') : text;
}

function decodeBytes(file: string, bytes: Uint8Array, named?: string): string {
  const encoding = markedEncoding(bytes) ?? (named === undefined ? undefined : knownEncoding(file, named));
  const text = encoding ? decodeAs(encoding, bytes) : decodeUnmarked(bytes);
  if (looksBinary(text)) {
    throw FatalError.inFile(
      file,
      'the file is binary, not text',
      '"lectern --help" lists the formats; --from names one.',
    );
  }
  return text;
}

function knownEncoding(file: string, name: string): string {
  const encoding = standardEncoding(name);
  if (!encoding) throw FatalError.inFile(file, `the encoding "${name}" is unknown`, 'Save the file as UTF-8.');
  return encoding;
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 8000);
  if (sample.includes('\0') || sample.startsWith('%PDF-')) return true;
  // eslint-disable-next-line no-control-regex -- those that no text holds, unlike tabs, escapes and form feeds
  const controls = sample.match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 2 && controls > sample.length / 25;
}
