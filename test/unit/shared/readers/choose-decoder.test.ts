import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read, type ReadSetup } from '../../../../shared/readers/read.js';
import { problems, sketch } from './perlpoint/reading.js';

async function outcome(file: string, content: Uint8Array, setup?: ReadSetup) {
  const reading = await read({ file, content }, setup);
  return [sketch(reading), ...problems(reading)];
}

describe('a file that is not UTF-8', () => {
  test.each([
    ['shift_jis', '今日は緑茶の入れ方を話します。'],
    ['euc-jp', '今日は緑茶の入れ方を話します。'],
    ['gb18030', '今天我们来谈谈怎样泡绿茶。'],
    ['big5', '今天我們來談談怎樣泡綠茶。'],
    ['euc-kr', '오늘은 녹차를 우리는 방법을 이야기합니다.'],
    ['windows-1251', 'Сегодня мы поговорим о зелёном чае.'],
    ['koi8-r', 'Сегодня мы поговорим о зеленом чае.'],
    ['iso-8859-2', 'Świeżą wodę należy zagotować, a liście zalać.'],
    ['windows-1250', 'Čerstvou vodu přiveďte k varu a šálky předehřejte.'],
    ['windows-1254', 'Çayı yavaşça demleyin, bardağı ısıtın.'],
  ])('is read as %s, with a warning until that is confirmed', async (encoding, text) => {
    const content = iconv.encode(`=Tea\r\n\r\n${text}`, encoding);
    const shown = `H1(Tea)TEXT(${text})`;
    const warning = `3:1 warning: the file is not UTF-8, and is read as ${encoding}`;
    expect(await outcome('a.pp', content)).toEqual([shown, warning]);
    expect(await outcome('a.pp', content, { encoding })).toEqual([shown]);
  });

  test.each(['Größe', 'Zoë and José', '« Déjà vu »', '20 °C ± 2, 3 µm', 'It’s “good” – 5 €', 'Ærø ·······'])(
    'stays quiet with %s in Windows-1252',
    async (text) => expect(await outcome('a.pp', iconv.encode(text, 'cp1252'))).toEqual([`TEXT(${text})`]),
  );

  test.each([undefined, 'cp866'])('is included and quoted as it is read, with the encoding %s', async (encoding) => {
    const content = iconv.encode('Сегодня мы поговорим о \\ЧАЕ \\NOSUCH', 'cp866');
    const files = { exists: async () => true, include: async () => ({ file: 'b.pp', content }) };
    const reading = await read({ file: 'a.pp', content: '\\INCLUDE{file=b.pp}' }, { files, encoding });
    expect(sketch(reading)).toContain('Сегодня');
    expect(reading.diagnostics.at(-1)?.sourceLine).toContain('Сегодня');
  });
});

describe('=encoding', () => {
  const podOf = (name: string, bytes: number[]) =>
    Buffer.concat([Buffer.from(`=pod\r\n\r\n=encoding ${name}\r\n\r\n`), Buffer.from(bytes)]);
  const decoded = (name: string, bytes: number[]) => outcome('a.pod', podOf(name, bytes));

  test.each([
    ['utf8', [0xc3, 0xa9], 'é'],
    ['latin1', [0xe9], 'é'],
    ['latin2', [0xb3], 'ł'],
    ['iso-8859-16', [0xba], 'ș'],
    ['koi8-r', [0xc4, 0xc1], 'да'],
    ['shiftjis', [0x82, 0xa0], 'あ'],
    ['7bit-jis', [0x1b, 0x24, 0x42, 0x24, 0x22, 0x1b, 0x28, 0x42], 'あ'],
    ['big5-eten', [0xaf, 0xf9], '茶'],
    ['cp437', [0x82, 0xe3], 'éπ'],
    ['cp850', [0x9b], 'ø'],
    ['MacCentralEurRoman', [0xb8], 'ł'],
    ['UTF-16', [0xc3, 0xa9], 'é'],
  ])('%s decodes %j', async (name, bytes, text) => expect(await decoded(name, bytes)).toEqual([`TEXT(${text})`]));

  test('warns if the file was saved in another', async () => {
    const warning = '3:1 warning: the file is not saved in utf8, so some letters may be wrong';
    expect(await decoded('utf8', [0xe9])).toEqual(['TEXT(é)', warning]);
  });

  test('reads on after an unknown name', async () => {
    expect(await decoded('runes', [0x61])).toEqual(['TEXT(a)', '3:1 warning: the encoding "runes" is unknown']);
  });

  test('holds for the lines that diagnostics quote', async () => {
    const { diagnostics } = await read({ file: 'a.pod', content: podOf('cp850', [0x42, 0x3c, 0x9b]) });
    expect(diagnostics).toMatchObject([{ sourceLine: 'B<ø' }]);
  });
});
