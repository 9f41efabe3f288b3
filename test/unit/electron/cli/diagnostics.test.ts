import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../../../electron/cli/diagnostics.js';
import { printableJson } from '../../../../electron/cli/terminal.js';

const at = { file: resolve('part.pp'), line: 3, column: 6 };

test('a diagnostic shows its place, line, way and hint', () => {
  const via = [{ what: 'include', at: { file: resolve('talk.pp'), line: 9 } }];
  expect(
    formatDiagnostic({ severity: 'warning', message: 'odd', at, sourceLine: '\tSee \\Q', hint: 'use \\I', via }),
  ).toEqual([
    'part.pp:3:6: warning: odd',
    '  | \tSee \\Q',
    '  | \t    ^',
    '  via include at talk.pp:9:1',
    '  hint: use \\I',
  ]);
});

test('a long line is cut to the part around the column', () => {
  const sourceLine = `${'a'.repeat(5000)}X${'b'.repeat(5000)}`;
  const [, line, mark] = formatDiagnostic({ severity: 'error', message: '', at: { ...at, column: 5001 }, sourceLine });
  expect(line!.length).toBeLessThan(130);
  expect(line![mark!.indexOf('^')]).toBe('X');
});

test("a deck's text can neither steer the terminal nor forge a line", () => {
  const text = 'a\x1b]0;title\x07\x9b2J\r\nb\u202e';
  const place = { ...at, file: text };
  const lines = formatDiagnostic({
    severity: 'error',
    message: text,
    at: place,
    sourceLine: text,
    hint: text,
    via: [{ what: text, at: place }],
  });
  expect([...lines, printableJson(text)].join('')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(JSON.parse(printableJson(text))).toBe(text);
});
