import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectSoundStream, outline, readTokens } from './outline.js';

const numRuns = Number(process.env.RUNS ?? 300);
const words = (list: string) => list.split(' ');

const commands = words('head1 head2 over item back begin end for cut pod encoding').map((name) => `\n\n=${name} `);
const piece = fc.oneof(
  fc.constantFrom(...commands, '\n\n', '\n', ' ', '\t', 'C<< ', ' >>'),
  fc.constantFrom(...words('B< L< E< X< S< G< Z< > > | / " * 1. <br> <b> </b> &amp; a.png http://a \ud800')),
  fc.constantFrom(...words('note note perl html :html !:man lectern comment __proto__ constructor a=b pause')),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const soup = fc.array(piece, { maxLength: 80, size: 'max' }).map((pieces) => pieces.join(''));

it('gives a sound stream for any mix of POD', () =>
  fc.assert(
    fc.asyncProperty(soup, fc.constantFrom('a.pod', 'a.pm'), fc.option(fc.nat(6)), (content, file, slideLevel) =>
      expectSoundStream({ file, content }, { slideLevel: slideLevel ?? undefined }),
    ),
    { numRuns },
  ));

it('gives a sound stream for any bytes', () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array(), (bytes) =>
      expectSoundStream({ file: 'a.pod', content: Buffer.concat([Buffer.from('=head1 '), bytes]) }),
    ),
    { numRuns },
  ));

it('gives a sound stream for a talk with random edits', () => {
  const talk = readFileSync('examples/regexes.pod', 'utf8');
  const edits = fc.array(fc.tuple(fc.nat(talk.length), fc.nat(30), piece), { maxLength: 30, size: 'max' });
  return fc.assert(
    fc.asyncProperty(edits, (changes) => {
      const content = changes.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), talk);
      return expectSoundStream({ file: 'a.pod', content });
    }),
    { numRuns },
  );
});

it('keeps a note from the room, whatever stands around it', () =>
  fc.assert(
    fc.asyncProperty(soup, soup, fc.constantFrom('\n', '\n\n'), async (before, after, gap) => {
      const content = `=pod\n\n${before}${gap}=begin note${gap}SECRET${gap}=end note${gap}${after}`;
      const { tokens } = await readTokens({ file: 'a.pod', content });
      expect(outline(tokens).replace(/~notes~.*?~main~/gs, '')).not.toContain('SECRET');
    }),
    { numRuns },
  ));
