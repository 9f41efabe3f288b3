import { parseColour } from '../../deck/colour.js';

/** A CSS colour as six hex digits. One that was chosen for a dark slide would vanish on white, and gives none. */
export function inkOf(colour: string): string | undefined {
  const parsed = parseColour(colour);
  return parsed && parsed.brightness() < 0.75 ? parsed.alpha(1).toHex().slice(1).toUpperCase() : undefined;
}
