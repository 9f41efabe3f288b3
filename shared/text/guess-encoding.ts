// Guesses the encoding of a text that is not UTF-8. The detector is large, so this module is loaded on demand.
import { detectAll } from 'jschardet';
import { byteText, decodeAs, loadDecoder, standardEncoding } from './encodings.js';

export interface Guess {
  readonly encoding: string;
  /** Otherwise it is only a little more likely than Windows-1252. */
  readonly isClear: boolean;
}

const WESTERN = 'windows-1252';
const CANDIDATES =
  `${WESTERN} windows-1250 iso-8859-2 windows-1251 koi8-r koi8-u cp866 iso-8859-5 windows-1253 iso-8859-7
  windows-1254 windows-1255 windows-1256 windows-1257 cp874 cp932 euc-jp gb18030 big5 cp949 macroman cp850`.split(
    /\s+/,
  );
const SAMPLE_LINES = 200;
/** Less than this many bytes may be just a name or a unit, and count less. */
const SENTENCE_LENGTH = 40;
/** In letters that differ from Windows-1252, each weighed by how far the detector prefers its choice. */
const EVIDENCE = { toWarn: 0.7, toRead: 1.4 };
const MAX_LEAD = 2;

/** What text seldom holds, unless it was decoded wrongly. */
const ODDITIES = new RegExp(
  [
    /[\x80-\x9f\ufffd]/,
    // A symbol within a word, or beside an accented letter.
    /(?<=\p{sc=Latin})[¡-¬®-³µ¶¸-¿÷†‡ˆ‰‹›„”‚˜™]\p{sc=Latin}/u,
    /[À-ÿ][¡-ª¬¯±µ¶¸¼-¿†‡ˆ‰˜]|[¢-ª¬-´¶¸-º¼-¾†‡ˆ‰˜][À-ÿ]/,
    /[À-ÿ]{4}|\p{Ll}(?![A-Z])\p{Lu}/u,
    // A word in two alphabets.
    /[A-Za-z][\u0370-\u0e7f]|[\u0370-\u0e7f][A-Za-z]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const odditiesIn = (text: string): number => text.match(ODDITIES)?.length ?? 0;

/** The lines that tell: a deck may be mostly code, or English. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const lines = byteText(bytes).split(/[\r\n]+/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).slice(0, SAMPLE_LINES);
  // A rule drawn of one character tells nothing.
  const sample = telling
    .join('\n')
    .slice(0, 2 ** 16)
    .replace(/(.)\1{3,}/g, ' ');
  return Uint8Array.from(sample, (byte) => byte.charCodeAt(0));
}

/** How many letters in the words of one reading do not occur in the other. The sign for micro is none. */
function lettersGained(text: string, other: string): number {
  const known = new Set(other);
  return [...(text.match(/[^\P{L}µ]{2,}/gu) ?? []).join('')].filter((letter) => !known.has(letter)).length;
}

/**
 * Undefined stands for Windows-1252. On a few accents or symbols the detector often names another code page, so its
 * choice must also read better, or differ in enough letters.
 */
export async function guessEncoding(bytes: Uint8Array): Promise<Guess | undefined> {
  const sample = sampleOf(bytes);
  const ranking = detectAll(sample, { detectEncodings: CANDIDATES, minimumThreshold: 0 });
  const [best] = ranking;
  const encoding = standardEncoding(best?.encoding ?? '');
  const decoder = encoding && (await loadDecoder(encoding));
  if (!best || !decoder) return undefined;

  const [text, western] = [decoder(sample), decodeAs(WESTERN, sample)];
  const cleaner = odditiesIn(western) - odditiesIn(text);
  if (cleaner !== 0) return cleaner > 0 ? { encoding, isClear: true } : undefined;
  const westernScore = ranking.find((it) => it.encoding?.toLowerCase() === WESTERN)?.confidence ?? 0;
  const lead = Math.min(best.confidence / westernScore - 1, MAX_LEAD);
  const letters = Math.min(lettersGained(text, western), lettersGained(western, text));
  const evidence = letters * lead * Math.min(sample.length / SENTENCE_LENGTH, 1);
  return evidence > EVIDENCE.toWarn ? { encoding, isClear: evidence > EVIDENCE.toRead } : undefined;
}
