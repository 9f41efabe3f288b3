import { colord } from 'colord';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inkOn, opaque, recolour } from '../../../../renderer/slide/look/colours.js';

const LIGHT = {
  background: '#ffffff',
  text: '#1b2130',
  muted: '#5b6478',
  accent: '#2455d3',
  surface: '#f5f5f6',
  contrast: 5.4,
};
const colour = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);

test('any text colour on any background comes out legible', () => {
  fc.assert(
    fc.property(colour, colour, (text, background) => {
      const palette = recolour(LIGHT, { text, background }).palette!;
      for (const ink of [palette.text, palette.muted, palette.accent]) {
        expect(colord(ink).contrast(background)).toBeGreaterThanOrEqual(4.5);
        expect(colord(ink).contrast(palette.surface)).toBeGreaterThanOrEqual(4.5);
      }
    }),
    { numRuns: 500 },
  );
});

test('a legible colour is left alone, another keeps its hue, and black on dark turns white', () => {
  expect(inkOn(LIGHT, 'navy')).toBe('#000080');
  expect(colord(inkOn(LIGHT, 'yellow')!).hue()).toBe(60);
  expect(inkOn({ ...LIGHT, background: '#12151d' }, 'black')).toBe('#ffffff');
});

test('what is no colour is ignored', () => {
  expect(['CC0000', 'constructor', '__proto__', 'url(a)', 'transparent', ''].map(opaque)).toEqual([
    '#cc0000',
    ...Array(5),
  ]);
});
