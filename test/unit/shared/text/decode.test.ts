import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../../../shared/text/decode.js';
import { FatalError } from '../../../../shared/diagnostics.js';
import { LIMITS } from '../../../../shared/limits.js';

const decode = (content: string | Uint8Array, encoding?: string) =>
  decodeSource({ file: 'talk.pp', content }, encoding);
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf32le = (text: string) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);

const TEXT = '=Grüße\n\n“Déjà vu” – 5\u00a0€\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16le(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16le(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16le(TEXT)],
  ['UTF-16BE without a mark', utf16le(TEXT).swap16()],
  ['UTF-32LE', utf32le(`\ufeff${TEXT}`)],
  ['UTF-32BE', utf32le(`\ufeff${TEXT}`).swap32()],
  ['Windows-1252', latin1('=Grüße\n\n\x93Déjà vu\x94 \x96 5\xa0\x80\n')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a DOS end of file', Buffer.from(`${TEXT}\x1a`)],
  ['a line of no-break spaces', Buffer.from(TEXT.replace('\n\n', '\n \u00a0\t\u00a0\n'))],
  ['two files with marks, joined', Buffer.from(`\ufeff${TEXT.replace('\n\n', '\n\n\ufeff')}`)],
  ['a string with a mark', `\ufeff${TEXT}`],
])('%s gives the same text', (_, content) => expect(decode(content)).toBe(TEXT));

test('a line in Windows-1252 does not spoil a file in UTF-8', () => {
  expect(decode(Buffer.concat([Buffer.from('größer\n'), latin1('café\n'), Buffer.from('süß')]))).toBe(
    'größer\ncafé\nsüß',
  );
});

test('a stray byte does not spoil its line, and neither does a word in UTF-8', () => {
  expect(decode(latin1('Zo\xeb caf\xc3\xa9 \xe8\x8c\xb6'))).toBe('Zoë café 茶');
  expect(decode(latin1('Zo\xeb \x93caf\xc3\xa9\x94'))).toBe('Zoë “café”');
});

test('what a terminal would obey is taken out', () => {
  const pasted = '\x1b[1;38;5;208mok\x1b(B\x1b[m\x1b[2K \x1b]8;;https://a.example\x1b\\link\x1b]8;;\x07 [0m';
  expect(decode(pasted)).toBe('ok link [0m');
});

test('Latin-1 that looks like UTF-8 in one place stays Latin-1', () => {
  expect(decode(latin1('Grüße für\nGruß»'))).toBe('Grüße für\nGruß»');
});

test.each([
  ['koi8-r', '\xcd\xc9\xd2', 'мир'],
  ['CP1251', '\xec\xe8\xf0', 'мир'],
  ['latin-9', '\xa4', '€'],
  ['Latin-1', '\xe9\x80', 'é€'],
  ['MacRoman', '\x8e', 'é'],
  ['shiftjis', '\x93\xfa', '日'],
  ['UCS-2BE', '\x65\xe5', '日'],
])('the encoding %s can be named', (name, bytes, text) => expect(decode(latin1(bytes), name)).toBe(text));

test('a byte order mark outranks a named encoding', () => {
  expect(decode(Buffer.from('\ufeffмир'), 'koi8-r')).toBe('мир');
});

test('an empty file is empty text, as an include may be', () => expect(decode(new Uint8Array())).toBe(''));

test.each([
  ['an image', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0'), undefined, 'binary'],
  ['zeros', new Uint8Array(100), undefined, 'binary'],
  ['a PDF', latin1('%PDF-1.7\n1 0 obj'), undefined, 'binary'],
  ['an unknown encoding', latin1('text'), 'klingon', '"klingon" is unknown'],
  ['too much', new Uint8Array(LIMITS.fileBytes + 1), undefined, 'limit of 256 MB'],
])('%s is refused with its cause', (_, bytes, encoding, cause) => {
  expect(() => decode(bytes, encoding)).toThrow(cause);
});

test('any bytes give text without carriage returns, or a fatal error', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      try {
        return !decode(bytes).includes('\r');
      } catch (error) {
        return error instanceof FatalError;
      }
    }),
  );
});

test('any text survives UTF-8 and UTF-16', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (rest) => {
      const text = `=${rest}`;
      for (const bytes of [Buffer.from(text), utf16le(`\ufeff${text}`)]) expect(decode(bytes)).toBe(text);
    }),
  );
});
