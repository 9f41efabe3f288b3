// Tells the format of a source by its name and by its content.
import type { FileContent } from '../text/decode.js';
import { byteText, decodeAs, markedEncoding } from '../text/encodings.js';
import { FORMAT_NAMES, formatByExtension, FORMATS, type Format } from './formats.js';

const SAMPLE_LENGTH = 2 ** 16;
/** What overrules the extension `.pp`: so many signs, and so many times those of PerlPoint. */
const PLAINLY = { signs: 2, factor: 5 };

/** A talk about one format may show it as code within another. The opener is kept, as a sign itself. */
const CODE = /^(?:(```|~~~)[^]*?^\1|(<<(\w+))$[^]*?(?:^\3$|(?![^])))|(\\EMBED\{)[^]*?(?:\\END_EMBED|(?![^]))/gm;

/** All signs are ASCII, so the encoding matters only where a mark tells it. */
function sampleOf(content: FileContent['content']): string {
  if (typeof content === 'string') return content.slice(0, SAMPLE_LENGTH);
  const bytes = content.subarray(0, SAMPLE_LENGTH);
  const encoding = markedEncoding(bytes);
  return encoding ? decodeAs(encoding, bytes) : byteText(bytes);
}

function weigh(format: Format, prose: string): number {
  const { signs, weakSigns } = FORMATS[format];
  return ((signs && prose.match(signs)?.length) ?? 0) + (weakSigns?.test(prose) ? 0.5 : 0);
}

/** PerlPoint has no fixed extension, and any text is valid as such. So it is what remains, and what is doubted. */
export function formatOf({ file, content }: FileContent): Format {
  const named = formatByExtension(file);
  if (named && named !== 'perlpoint') return named;
  const sample = sampleOf(content).replace(/\r\n?/g, '\n');
  const certain = FORMAT_NAMES.find((format) => FORMATS[format].magic?.test(sample));
  if (certain) return certain;

  const prose = sample.replace(CODE, '$1$2$4');
  const weights = FORMAT_NAMES.map((format) => weigh(format, prose));
  const [most, own] = [Math.max(...weights), weigh('perlpoint', prose)];
  const isOther = named ? most >= Math.max(PLAINLY.signs, own * PLAINLY.factor) : most > own;
  return (isOther && FORMAT_NAMES[weights.indexOf(most)]) || 'perlpoint';
}
