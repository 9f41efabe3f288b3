// From the bytes of a file, however it was saved, to the one form of text that readers know.
import { FatalError } from '../diagnostics.js';
import { LIMITS, megabytes } from '../limits.js';
import { decodeAs, decodeUnmarked, markedEncoding, platformEncoding, type Decoder } from './encodings.js';

export interface FileContent {
  /** The path that positions name and that includes and images are relative to. */
  readonly file: string;
  readonly content: string | Uint8Array;
  /** Set once the encoding is settled, so that all who read the bytes get the same text. */
  readonly decoder?: Decoder;
}

export const TOO_LARGE = `is larger than the limit of ${megabytes(LIMITS.fileBytes)}`;

/** Editors leave these lines behind, and they look empty. Readers take lines of plain spaces as empty themselves. */
const LINE_OF_NO_BREAK_SPACES = /^[ \t]*[\u00a0\u2007\u202f][ \t\u00a0\u2007\u202f]*$/gm;
/** Joining files leaves their byte order marks at the start of lines. */
const BYTE_ORDER_MARKS = /^\ufeff+/gm;
const DOS_END_OF_FILE = '\x1a';
/** Output that is pasted from a terminal brings along its colours, cursor moves, titles and links. */
// eslint-disable-next-line no-control-regex
const TERMINAL_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([0B]|[78=>])/g;

/** The text of a source, with `\n` for every line end. Throws `FatalError` if it is no text. */
export function decodeSource({ file, content, decoder }: FileContent, encoding?: string): string {
  if (content.length > LIMITS.fileBytes) throw FatalError.inFile(file, `the file ${TOO_LARGE}`);
  let text = typeof content === 'string' ? content : decodeBytes(file, content, decoder, encoding);
  if (text.includes('\x1b')) text = text.replace(TERMINAL_CODES, '');
  if (text.endsWith(DOS_END_OF_FILE)) text = text.slice(0, -1);
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  if (text.includes('\ufeff')) text = text.replace(BYTE_ORDER_MARKS, '');
  return /[\u00a0\u2007\u202f]/.test(text) ? text.replace(LINE_OF_NO_BREAK_SPACES, '') : text;
}

function decodeBytes(file: string, bytes: Uint8Array, decoder?: Decoder, named?: string): string {
  const encoding = markedEncoding(bytes) ?? (decoder || named === undefined ? undefined : knownEncoding(file, named));
  const text = encoding ? decodeAs(encoding, bytes) : (decoder ?? decodeUnmarked)(bytes);
  if (looksBinary(text)) {
    throw FatalError.inFile(
      file,
      'the file is binary, not text',
      '"lectern --help" lists the formats; --from names one.',
    );
  }
  return text;
}

export const unknownEncoding = (file: string, name: string): FatalError =>
  FatalError.inFile(file, `the encoding "${name}" is unknown`, 'Save the file as UTF-8.');

function knownEncoding(file: string, name: string): string {
  const encoding = platformEncoding(name);
  if (!encoding) throw unknownEncoding(file, name);
  return encoding;
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 8000);
  if (sample.includes('\0') || sample.startsWith('%PDF-')) return true;
  // eslint-disable-next-line no-control-regex -- those that no text holds, unlike tabs, escapes and form feeds
  const controls = sample.match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 2 && controls > sample.length / 25;
}
