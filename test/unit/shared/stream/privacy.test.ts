import { describe, expect, test } from 'vitest';
import { read, type ReadSetup } from '../../../../shared/readers/read.js';
import { privateStreams } from '../../../../shared/stream/privacy.js';
import { walkTokens } from '../../../../shared/stream/walk-tokens.js';

/** Whether the room sees the word SECRET, and the lines of the warnings, with `!` for those that say it may. */
async function outcome(file: string, content: string, setup?: ReadSetup) {
  const { stream, diagnostics } = await read({ file, content }, setup);
  const docstream = [...walkTokens(stream)].find(({ text }) => text.includes('SECRET'))?.docstream;
  const fate = docstream === undefined ? 'lost' : privateStreams()(docstream) ? 'private' : 'shown';
  return [fate, ...diagnostics.map(({ at, mayShowNotes }) => `${at.line}${mayShowNotes ? '!' : ''}`)].join(' ');
}

describe('in PerlPoint', () => {
  test.each([
    ...['Speaker Notes', 'speaker-notes', 'presenter_notes:', '"notes"', '“Note”', "speaker's notes"].map((name) => [
      `~${name}\n\nSECRET`,
      'private',
    ]),
    ['~notes：SECRET', 'private'],
    ['<<E\na\n\n~"notes"\n\nSECRET', 'private 3'],
    ['* a\n ~notes\nSECRET', 'private 4'],
    ['  ~notes\n  SECRET', 'private 3'],
    ['  code\n\n ~notes\n\nSECRET', 'private 5'],
    ['~notes\n\n  code\n  ~notes\n  SECRET', 'private'],
    ['～notes\n\nSECRET', 'private 3'],
    ['  code\n  ~notes\n  SECRET', 'shown 4!'],
    ['  code\n\n  ~notes\n\n  SECRET', 'shown 5!'],
    ['a\n~Notizen\nSECRET', 'shown 4!'],
    ['～备注\n\nSECRET', 'shown 3!'],
    ['\\NOTES<SECRET>', 'shown 3!'],
    ...['speaker', 'Notizen', 'notas', '备注', '発表者ノート', 'Заметки', 'ntoes', 'nots', 'notes for me'].map(
      (name) => [`~${name}\n\nSECRET`, 'shown 3!'],
    ),
    ...['left', 'nodes', 'votes', 'quotes', 'footnotes', 'notebook'].map((name) => [`~${name}\n\nSECRET`, 'shown']),
    ['\\~notes SECRET', 'shown'],
    ['  =An example\n\n  ~notes\n\n  SECRET', 'shown'],
    ['<<E\n ~notes\nSECRET\nE', 'shown'],
  ])('%j is %s', async (text, expected) => expect(await outcome('a.pp', `=A\n\n${text}`)).toBe(expected));

  test('a doubtful name is a risk as a subchapter too, but not when it is left out', async () => {
    const deck = '=A\n\n~speaker\n\nSECRET';
    expect(await outcome('a.pp', deck, { docstreaming: 'headlines' })).toBe('shown 3!');
    expect(await outcome('a.pp', deck, { skipStreams: ['speaker'] })).toBe('lost');
  });
});

describe('in POD', () => {
  test.each([
    ['=for Notes: SECRET', 'private'],
    ['=for speaker notes SECRET', 'private'],
    ['=Begin "notes"\n\nSECRET\n\n=End "notes"', 'private'],
    ['=begin speaker notes\n\nSECRET\n\n=end speaker notes', 'private'],
    ['= for notes SECRET', 'private'],
    [' =for notes SECRET', 'private 3'],
    ['a\n =for notes SECRET', 'private 4'],
    [' =begin notes\n\n SECRET\n\n =end notes', 'private 3'],
    ['=for notes\n\na\n\n=over\n\n=item SECRET\n\n=back', 'private 3'],
    ['=for notes\n\n=head1 SECRET', 'shown'],
    ['=over\n\n=item a\n\n=for notes\n\nb\n\n=item SECRET\n\n=back', 'shown 7'],
    [' =head1 B\n\n =for notes SECRET', 'shown 5!'],
    ['=begin code\n\n =for notes SECRET\n\n=end code', 'shown'],
    ['=notes\n\nSECRET', 'shown 3!'],
    ['=for speaker\n\nSECRET', 'shown 3!'],
    ['=for Notizen SECRET', 'lost 3'],
  ])('%j is %s', async (text, expected) => expect(await outcome('a.pod', `=head1 A\n\n${text}`)).toBe(expected));
});

describe('most of a deck in its notes', () => {
  const slides = (slide: string) => `${slide}\n\n`.repeat(4);

  test('is reported where one marker took in further slides', async () => {
    const deck = `=head1 A\n\n=begin notes\n\n${slides('=head1 B\n\nSECRET')}=end notes`;
    expect(await outcome('a.pod', deck)).toBe('private 3');
  });

  test('is reported where nearly all slides are empty', async () => {
    expect(await outcome('a.pp', slides('=A\n\n~notes\n\n* SECRET'))).toBe('private 3');
    expect(await outcome('a.md', slides('<!-- SECRET -->\n\n---'))).toBe('private 1');
  });

  test.each(['=A\n\nb\n\n~notes\n\n* ', '=A\n\n~notes\n\n'])(
    'is no fault in a talk of slides like %j',
    async (slide) => {
      expect(await outcome('a.pp', slides(slide + 'SECRET '.repeat(200)))).toBe('private');
    },
  );
});
