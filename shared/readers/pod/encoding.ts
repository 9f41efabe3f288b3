import { LIMITS } from '../../limits.js';
import type { ReadContext, Source } from '../../stream/reader.js';
import { decodeSource } from '../../text/decode.js';
import { standardEncoding } from '../../text/encodings.js';

const UNDECODED = '\ufffd';

/** Decodes a source as its `=encoding` says. That command is ASCII, so it can be found before the text is decoded. */
export function decodePod(source: Source, { options, report }: ReadContext): string {
  const { file, content, firstLine = 1 } = source;
  const ascii = typeof content === 'string' ? '' : new TextDecoder().decode(content.subarray(0, LIMITS.sourceBytes));
  const declaration = /^=encoding[ \t]+(\S+)/m.exec(ascii);
  if (!declaration) return decodeSource(source, options.encoding);
  const [, name = ''] = declaration;
  const warn = (message: string): void => {
    const line = firstLine + ascii.slice(0, declaration.index).split(/\r\n?|\n/).length - 1;
    const hint = 'Save the file as UTF-8, and write "=encoding utf8".';
    report({ severity: 'warning', message, hint, at: { file, line, column: 1 } });
  };
  // A file in which the command reads as ASCII is no longer in UTF-16. And editors save a file that says UTF-8 or
  // ASCII in their own code page without looking, so for all these the bytes decide.
  if (/^(?:utf|ucs|(?:us-)?ascii)/i.test(name)) {
    if (!ascii.includes(UNDECODED)) return decodeSource(source);
    const text = decodeSource(source, options.encoding);
    if (!text.includes(UNDECODED)) warn(`the file is not saved in ${name}, so some letters may be wrong`);
    return text;
  }
  if (standardEncoding(name)) return decodeSource(source, name);
  warn(`the encoding "${name}" is unknown`);
  return decodeSource(source, options.encoding);
}
