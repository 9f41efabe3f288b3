// Option values as authors write them.
import type { Alignment } from './content.js';

export const isOn = (value: string): boolean => !/^(?:0|off|no|false|none|)$/i.test(value.trim());

export const oneOf = <T extends string>(choices: readonly T[], value = ''): T | undefined =>
  choices.find((choice) => choice === value.trim().toLowerCase());

export const alignment = (value?: string): Alignment | undefined =>
  oneOf(['left', 'center', 'right', 'justify'], value);

export function numeric(value = ''): number | undefined {
  const number = parseFloat(value);
  return Number.isFinite(number) ? number : undefined;
}

const MAX_SPAN = 100;

/** Undefined for a cell that takes one column. */
export function columnSpan(value?: string): number | undefined {
  const span = Math.round(numeric(value) ?? 1);
  return span > 1 ? Math.min(span, MAX_SPAN) : undefined;
}

export const isHeaderRow = (cells: readonly { readonly header: boolean }[]): boolean =>
  cells[0]?.header === true && cells.every(({ header }) => header);
