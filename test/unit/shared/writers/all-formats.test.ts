import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../../electron/export/formats.js';
import { write, type TextFormat } from '../../../../shared/writers/write.js';
import { convert, special, streamOf } from './decks.js';

const FORMATS = EXPORT_FORMATS.filter(({ makes }) => makes === 'text').map(({ name }) => name as TextFormat);

describe.each(FORMATS)('%s', (format) => {
  test('has the notes only if they are asked for', async () => {
    const locateImage = (src: string) => (src.endsWith('secret.png') ? 'SECRET.png' : src);
    const source = `${special()}\n~notes\n\n\\IMAGE{src="secret.png"}`;
    expect(await convert(source, format, { locateImage })).not.toMatch(/secret/i);
    expect(await convert(source, format, { notes: true })).toMatch(/SECRET point/);
  });

  test('keeps a docstream private that the user names', async () => {
    const stream = await streamOf('=T\n\nseen\n\n~Cues\n\nhidden\n\n~aside\n\nbeside');
    const written = await write(stream, format, { notesStreams: ['cues'] });
    expect(written).toMatch(/seen.*beside/s);
    expect(written).not.toMatch(/hidden|cues/i);
  });

  test('ends in one line end, and holds no control character of the deck', async () => {
    const written = await convert('=head1 aE<27>[2Jb\n\nc E<7>d\n', format, { from: 'pod' });
    // eslint-disable-next-line no-control-regex
    expect(written).not.toMatch(/[\0-\x08\x0b-\x1f]/);
    expect(written).toMatch(/[^\n]\n$/);
  });

  test('takes names of Object.prototype as any others', async () => {
    const source = '=constructor\n\n\\A{name=__proto__}\\XREF{name=__proto__}<toString>\n\n~__proto__\n\nvalueOf';
    expect(await convert(source, format)).toMatch(/constructor.*toString.*valueOf/s);
  });
});

describe.each(FORMATS.filter((format) => format !== 'pp'))('%s', (format) => {
  const source = `=T\n\n\\EMBED{lang=${format}}RAW\\END_EMBED\n\nText.\n\n\\EMBED{lang=other}FOREIGN\\END_EMBED`;

  test('leaves out code in its own language, and says so', async () => {
    const messages: string[] = [];
    expect(await convert(source, format, { report: ({ message }) => messages.push(message) })).not.toContain('RAW');
    expect(messages).toEqual([`embedded ${format} code is left out`]);
  });

  test('passes it on if that is allowed, but no code for another target', async () => {
    const written = await convert(source, format, { allowRaw: true });
    expect(written).toMatch(/^RAW$/m);
    expect(written).not.toContain('FOREIGN');
  });

  test('keeps the text of HTML, and nothing that acts', async () => {
    const html = '<p onclick="alert(1)">kept<script>alert(2)</script> <a href="javascript:alert(3)">too</a></p>';
    const links = '\\L{url="javascript:alert(4)"}<a> \\L{url=" JavaScript:alert(5)"}<b>';
    const written = await convert(`=T\n\n\\EMBED{lang=html}${html}\\END_EMBED\n\n${links}`, format);
    expect(written).toContain('kept too');
    expect(written).not.toContain('alert');
  });
});

test('an unknown format is refused', () =>
  expect(convert('=T', 'constructor' as TextFormat)).rejects.toThrow('There is no writer for "constructor".'));
