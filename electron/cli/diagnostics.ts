// Diagnostics as compilers print them, so that editors can jump to them.
import { isAbsolute, relative } from 'node:path';
import type { Diagnostic } from '../../shared/diagnostics.js';
import type { Position } from '../../shared/stream/tokens.js';
import { stepsBelow } from '../load/file-policy.js';
import type { Options } from './options.js';
import { printable, printLines } from './terminal.js';

const EXCERPT_WIDTH = 120;
const COLOURS = { error: 31, warning: 33 };

/** `file:line:column`, with the file as short as the current folder allows. */
export function placeOf({ file, line, column = 1 }: Position, cwd = process.cwd()): string {
  const shown = isAbsolute(file) && stepsBelow(cwd, file)?.length ? relative(cwd, file) : file;
  return printable(`${shown}:${line}:${column}`);
}

export function formatDiagnostic(diagnostic: Diagnostic, { colour = false } = {}): string[] {
  const { severity, message, at, sourceLine, hint, via = [] } = diagnostic;
  const label = colour ? `\x1b[1;${COLOURS[severity]}m${severity}\x1b[0m` : severity;
  const details = [
    ...(sourceLine?.trim() ? excerpt(sourceLine, at.column) : []),
    ...via.map((step) => `via ${step.what} at ${placeOf(step.at)}`),
    ...(hint ? [`hint: ${hint}`] : []),
  ];
  return [`${placeOf(at)}: ${label}: ${printable(message)}`, ...details.map((line) => `  ${printable(line)}`)];
}

/** The line, or the part of a long one around the column, with a mark under that. */
function excerpt(line: string, column?: number): string[] {
  const offset = Math.max(0, Math.min((column ?? 1) - 1, line.length));
  const start = offset < EXCERPT_WIDTH ? 0 : offset - EXCERPT_WIDTH / 2;
  const before = (start > 0 ? '…' : '') + line.slice(start, offset);
  const after = line.slice(offset, start + EXCERPT_WIDTH) + (line.length > start + EXCERPT_WIDTH ? '…' : '');
  return [`| ${before}${after}`, ...(column === undefined ? [] : [`| ${before.replace(/[^\t]/gu, ' ')}^`])];
}

/** Those that `--quiet` and `--nowarn` leave. */
export const wantedDiagnostics = (
  diagnostics: readonly Diagnostic[],
  { quiet, nowarn }: Options['call'],
): Diagnostic[] => diagnostics.filter(({ severity }) => severity === 'error' || !(quiet || nowarn));

export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  options: Options['call'],
  to: NodeJS.WriteStream = process.stderr,
): Promise<void> {
  const colour = to.isTTY && to.hasColors();
  return printLines(
    wantedDiagnostics(diagnostics, options).flatMap((diagnostic) => formatDiagnostic(diagnostic, { colour })),
    to,
  );
}
