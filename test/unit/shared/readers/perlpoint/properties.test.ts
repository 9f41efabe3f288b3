import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Perl } from '../../../../../shared/stream/reader.js';
import { faultOf } from '../../../../fuzz/faults.js';
import { filesOf, publicText, readDeck, sketch, sketched } from './reading.js';

// prettier-ignore
const PIECES = [
  '\n', '\n\n', '\n\n', ' ', 'word', '\\', '<', '>', '{', '}', '"', '|', '~', '=', '*', '#', ':', '-', '.', '//', '@|',
  '$a', '$a=', '+M:', '+M{b=1}:', '\\M', '\\M<', '__body__', '__b__', '<<E', '\nE\n', '||f||', '\\B<', '\\F{a="', '\\BR',
  '\\HIDE<', '\\TABLE{}', '\\END_TABLE', '\\EMBED{lang=html}', '\\EMBED{lang=pp}', '\\EMBED{lang=perl}', '\\END_EMBED',
  '\\REF{name=x occasion=1}<', '\\X<', '\\INDEXRELATIONS',
];
const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((all) => all.join(''));
const anyDeck = textOf([...PIECES, '\0', '? x', '\\READY', '\\INCLUDE{file=a}', '\\INCLUDE{file=a import=pod}']);

test('any text gives a balanced stream, whatever includes and Perl add to it', () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(anyDeck, fc.string({ unit: 'binary' })), anyDeck, anyDeck, async (deck, a, value) => {
      let evaluations = 0;
      const perl: Perl = { evaluate: async () => ({ ok: true, value: ++evaluations < 9 ? value : '', warnings: [] }) };
      expect(faultOf(await readDeck(deck, { files: filesOf({ a }), perl }))).toBeUndefined();
    }),
    { numRuns: 1000 },
  ));

test('no damage before an entry point shows the notes, or loses the next chapter', () =>
  fc.assert(
    fc.asyncProperty(textOf(PIECES), fc.constantFrom('\n', '\n\n'), async (damage, gap) => {
      const next = '=Next\n\n<<E\nx\nE\n\n\\TABLE{}a\\END_TABLE\n\n\\EMBED{lang=html}">}\\END_EMBED';
      const reading = await readDeck(`${damage}${gap}~notes\n\nSECRET\n\n${next}`);
      expect(publicText(reading)).not.toContain('SECRET');
      expect(sketch(reading)).toContain('H1(Next)');
    }),
    { numRuns: 1000 },
  ));

test('line ends, and spaces before them, make no difference', () =>
  fc.assert(
    fc.asyncProperty(textOf(PIECES), async (deck) => {
      expect(await sketched(deck.replaceAll('\n', ' \t\r\n'))).toBe(await sketched(deck));
    }),
    { numRuns: 1000 },
  ));

test('a text with each sign guarded reads as itself', () =>
  fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[!-~äß€]+$/), async (text) => {
      expect(publicText(await readDeck(`\\B<${text.replace(/\W/g, '\\$&')}>`))).toBe(text);
    }),
  ));
