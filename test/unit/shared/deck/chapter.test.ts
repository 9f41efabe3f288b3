import { describe, expect, test } from 'vitest';
import { blocksOf, deckOf, linesOf } from './decks.js';

describe('text', () => {
  test('folds white space, decodes entities and nests tags', async () => {
    expect(await blocksOf('Gr\\E<uuml>\\E<223>e,\n   \\B<bold \\F{color=red size="+1"}<red>>')).toMatchObject([
      {
        children: [
          { text: 'Grüße, ' },
          { emphasis: 'bold', children: [{ text: 'bold ' }, { kind: 'font', colour: 'red', size: '+1' }] },
        ],
      },
    ]);
  });

  test('alignment holds across chapters until it is set again', async () => {
    const deck = await deckOf(['=A', '\\FORMAT{align=center}', '=B', 'one', '\\FORMAT{align=left}', 'two']);
    expect(deck.chapter(2).blocks).toMatchObject([{ align: 'center' }, { align: 'left' }]);
  });

  test('an image or embed alone is a block, and a video file is a medium', async () => {
    const html = '\\EMBED{lang=HTML}<img alt="" src="a&amp;b.png"><script src="x.js"></script>\\END_EMBED';
    const blocks = await blocksOf(
      '\\IMAGE{src="a.png" width=30}',
      'See \\IMAGE{src="a.png"}',
      '\\IMAGE{src="a.mp4"}',
      html,
    );
    expect(blocks).toMatchObject([
      { kind: 'image', src: '/talk/a.png', width: '30' },
      { kind: 'paragraph' },
      { kind: 'media', medium: 'video' },
      { kind: 'embed', language: 'html' },
    ]);
    expect(blocks[3]).toHaveProperty('sources', { 'a&b.png': '/talk/a&b.png' });
  });
});

describe('lists', () => {
  test('shifts nest, and the outer list goes on', async () => {
    expect(await blocksOf('* a', '>', '# b', '<', '* c')).toMatchObject([
      { style: 'bullets', items: [{ blocks: [{ kind: 'paragraph' }, { style: 'numbers' }] }, {}] },
    ]);
  });

  test('numbers go on over a pause, and start again after text', async () => {
    expect(await blocksOf('# a', '\\PAUSE', '# b', 'Text', '# c')).toMatchObject([
      { start: 1, items: [{}, { step: 1 }] },
      { kind: 'paragraph' },
      { start: 1, items: [{}] },
    ]);
  });
});

describe('steps', () => {
  test('a pause holds back all that follows, and STEP only its body', async () => {
    const blocks = await blocksOf('a', '\\STEP<b>', 'c', '\\PAUSE', 'd');
    expect(blocks.map(({ step }) => step)).toEqual([undefined, 1, undefined, 2]);
  });

  test('a pause within a paragraph holds back its rest', async () => {
    expect(await blocksOf('a \\PAUSE b')).toMatchObject([{ children: [{ text: 'a ' }, { kind: 'reveal', step: 1 }] }]);
  });

  test('points are steps by setting, but never in the notes', async () => {
    const deck = await deckOf(['$slideIncremental=1', '=A', '* a', '~notes', '* n', '\\PAUSE', '~main', '* b']);
    const { blocks, notes } = deck.chapter(1);
    expect(blocks).toMatchObject([{ items: [{ step: 1 }] }, { items: [{ step: 2 }] }]);
    expect(notes).toHaveLength(1);
    expect(JSON.stringify(notes)).not.toContain('step');
  });
});

describe('code', () => {
  test('takes its language from the here-document, or else from the setting', async () => {
    const blocks = await blocksOf('<<PERL\na\nPERL', '<<EOC\na\nEOC', '\\FORMAT{lang=C}', '<<EOC\na\nEOC');
    expect(blocks).toMatchObject([{ language: 'perl' }, { language: undefined }, { language: 'c' }]);
  });

  test("the talk's language is not its code's", async () => {
    expect(await blocksOf('$docLanguage=pl', '<<EOC\na\nEOC')).toMatchObject([{ language: undefined }]);
  });

  test('loses only the indentation that all lines share, also where tabs and spaces mix', async () => {
    expect(linesOf(await blocksOf('  a \\B<b\n    c>\n  d'))).toEqual(['a b', '  c', 'd']);
    expect(linesOf(await blocksOf('<<EOC\n    a\n\tb\nEOC'))).toEqual(['a', '    b']);
  });

  test('highlights are steps, for the next block only', async () => {
    const code = '<<EOC\na\nb\nc\nEOC';
    expect(await blocksOf('\\FORMAT{highlight="1|2-999999999|all"}', code, code)).toMatchObject([
      {
        highlights: [
          { step: 0, lines: [1] },
          { step: 1, lines: [2, 3] },
          { step: 2, lines: [] },
        ],
      },
      { highlights: [] },
    ]);
  });

  test('box colours add up until they are reset', async () => {
    const blocks = await blocksOf(
      '\\BOXCOLORS{bg=blue}',
      '\\BOXCOLORS{fg=white}',
      '  a',
      '\\BOXCOLORS{set=default}',
      '  b',
    );
    expect(blocks).toMatchObject([{ colours: { text: 'white', background: 'blue' } }, { colours: undefined }]);
  });
});

test.each([
  ['@|\na | b\nc | d', true],
  ['\\TABLE\na | b\nc | d\n\\END_TABLE', false],
  ['\\TABLE\n\\B<a> | \\B<b>\nc | d\n\\END_TABLE', true],
  ['\\TABLE{head_bgcolor=red}\na | b\nc | d\n\\END_TABLE', true],
])('the first row of %j is a header: %s', async (table, header) => {
  expect(await blocksOf(table)).toMatchObject([
    { rows: [{ cells: [{ header }, { header }] }, { cells: [{ header: false }, { header: false }] }] },
  ]);
});

test('keeps embeds that follow one another apart', async () => {
  const formula = '\\EMBED{lang=math}a\\END_EMBED';
  const blocks = await blocksOf(formula, '\\PAUSE', formula, '\\IMAGE{src="a.png"}', `${formula} and ${formula}`);
  expect(blocks.map(({ kind, step }) => `${kind} ${step ?? 0}`)).toEqual([
    'embed 0',
    'embed 1',
    'image 1',
    'paragraph 1',
  ]);
});

test('spells entities out in a plain title', async () => {
  expect((await deckOf(['=Result \\E<lt> \\B<\\E<Uuml>bung>'])).heading(1).title).toBe('Result < Übung');
});
