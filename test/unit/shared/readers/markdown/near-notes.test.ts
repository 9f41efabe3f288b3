import { describe, expect, it } from 'vitest';
import { publicText, readDeck } from './reading.js';

const DIALECTS = ['plain', 'marp', 'slidev', 'reveal', 'deckset', 'remark'];

/** The text starts in line 9. */
const deckWith = (text: string, dialect: string) =>
  readDeck(`---\ndialect: ${dialect}\n---\n\n# One\n\nPublic.\n\n${text}\n\n---\n\n# Two\n\nMore.`);

describe.each(DIALECTS)('in %s', (dialect) => {
  it.each([
    '::: Notes\nSECRET\n:::',
    '::: Speaker notes\t\nSECRET\n::: ',
    '<ASIDE CLASS="NOTES">SECRET</ASIDE>',
    '<aside class=“big notes”>SECRET</aside>',
    '<aside class="notes”>SECRET</aside>',
    '<div class=„notes“>SECRET</div>',
    '<aside\n  class="notes"\n>SECRET</aside\n>',
    '<SpeakerNotes>\n\nSECRET\n\n</SpeakerNotes>',
    '```notes\nSECRET\n```',
    'a <span hidden>SECRET</span>',
    '<div style="DISPLAY : None !important">\n\nSECRET\n\n</div>',
    '<p style="visibility:hidden">SECRET</p>',
    '<p style="opacity:0.0">SECRET</p>',
    '<p class="hidden">SECRET</p>',
    'a\n[//]: # (SECRET (really))',
  ])('%j is private', async (text) => {
    const shown = publicText((await deckWith(text, dialect)).tokens);
    expect(shown).not.toContain('SECRET');
    expect(shown).toContain('More.');
  });

  it.each([
    'Note : x',
    'Note\u00a0: x',
    'Notes： x',
    'Speaker notes: x',
    '**Presenter note:** x',
    '### Speaker Notes\nx',
    '<!— x —>',
    'a <!– x –>',
    '<!- x ->',
    '< !-- x -->',
    '<-- x -->',
    '\t<!-- x -->\n\ny',
    '    <aside class="notes">x</aside>',
    '    ???\nx',
    '<!--note-->\nx',
    '<!-- Speaker notes: -->\n\n- x',
    '<aside class="note">x</aside>',
    '::: note\nx\n:::',
    '::: notes x :::',
    '%% x %%',
    '？？？\nx',
  ])('%j is warned of', async (text) => {
    const { diagnostics } = await deckWith(text, dialect);
    expect(diagnostics).toMatchObject([
      { at: { line: 9 }, mayShowNotes: true, hint: expect.stringMatching(/To make it a note.*To keep it/) },
    ]);
  });

  it.each([
    '**Note:** x',
    '- Note : x',
    '> Notes: x',
    '### Notes',
    '**a** --> `b`\n--> *c*',
    'Note *this*',
    'Note that a --> b, and c <-- d',
    '`<!— x —>` and \\<!-- x',
    '\\???',
    '```\n\t<!-- x -->\nNote : x\n```',
    '<div class="note">x</div>',
    '<p aria-hidden="true" class="hidden md:block" style="opacity:0.5">x</p>',
    '<p class="fragment" style="opacity:0">x</p>',
    '<aside class="notes">Speaker notes: x</aside>',
    'x\n\n<!-- notes -->',
  ])('%j is not', async (text) => {
    expect((await deckWith(text, dialect)).problems).toEqual([]);
  });
});

it('names the marker of the dialect, and the line within a paragraph', async () => {
  const { diagnostics } = await deckWith('a\nb\nNote - x', 'reveal');
  expect(diagnostics).toMatchObject([{ at: { line: 11 }, hint: expect.stringContaining('"Note:"') }]);
});

it('gives hidden HTML to the speaker, and says so', async () => {
  const { slides, problems } = await deckWith('<div hidden>x</div>', 'marp');
  expect(slides[0]).toMatch(/~notes TEXT<x>$/);
  expect(problems).toEqual(['9: hidden HTML is moved to the notes']);
});

it('warns of a comment whose mistyped end swallows slides', async () => {
  const { problems } = await readDeck('# A\n\n<!-- a —>\n\n---\n\n# B\n\n<!-- b -->');
  expect(problems.slice(0, 1)).toEqual([expect.stringMatching(/^3: .*mistyped -->/)]);
});
