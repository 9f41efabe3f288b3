// Settles the encoding of a file: by its mark, by its own word, by the user's, or else by a guess.
import { LIMITS } from '../limits.js';
import type { ReadContext, Source } from '../stream/reader.js';
import { unknownEncoding } from '../text/decode.js';
import {
  byteText,
  decodeUnmarked,
  isMostlyUtf8,
  isUtf8,
  loadDecoder,
  markedEncoding,
  type Decoder,
} from '../text/encodings.js';

/**
 * A file in which a declaration reads as ASCII is no longer in UTF-16. And editors save a file that says UTF-8 or
 * ASCII in their own code page without looking, so for all these the bytes decide.
 */
const UNRELIABLE = /^(?:utf(?!-?7)|ucs|(?:us-)?ascii)/i;

const isBinary = (bytes: Uint8Array): boolean => bytes.subarray(0, 8000).includes(0);

/** `declaration` finds the name that a text of this format gives to its encoding. Undefined leaves it to the bytes. */
export async function chooseDecoder(
  { file, content }: Source,
  declaration: RegExp | undefined,
  { options, report }: ReadContext,
): Promise<Decoder | undefined> {
  if (typeof content === 'string' || content.length > LIMITS.sourceBytes || markedEncoding(content)) return undefined;
  const warn = (offset: number, message: string, hint: string): void => {
    const line = byteText(content.subarray(0, offset)).split(/\r\n?|\n/).length;
    report({ severity: 'warning', message, hint, at: { file, line, column: 1 } });
  };

  const declared = declaration?.exec(byteText(content));
  if (declared) {
    const [, name = ''] = declared;
    const hint = 'Save the file as UTF-8, and write "=encoding utf8".';
    if (!UNRELIABLE.test(name)) {
      const decoder = await loadDecoder(name);
      if (decoder) return decoder;
      warn(declared.index, `the encoding "${name}" is unknown`, hint);
    } else if (isUtf8(content)) return decodeUnmarked;
    else warn(declared.index, `the file is not saved in ${name}, so some letters may be wrong`, hint);
  }

  if (options.encoding !== undefined) {
    const decoder = await loadDecoder(options.encoding);
    if (!decoder) throw unknownEncoding(file, options.encoding);
    return decoder;
  }

  if (isUtf8(content) || isBinary(content) || isMostlyUtf8(content)) return decodeUnmarked;
  const { guessEncoding } = await import('../text/guess-encoding.js');
  const guess = await guessEncoding(content);
  if (!guess) return decodeUnmarked;
  const { encoding, isClear } = guess;
  warn(
    content.findIndex((byte) => byte > 0x7f),
    `the file is not UTF-8, and is read as ${isClear ? encoding : `windows-1252, but may be ${encoding}`}`,
    `Save it as UTF-8. Or confirm the guess with --encoding ${encoding}, or name another encoding that way.`,
  );
  return isClear ? loadDecoder(encoding) : decodeUnmarked;
}
