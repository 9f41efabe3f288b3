import { decodeHTMLStrict } from 'entities/decode';

/** The character that the body of `\E` names: `auml`, `#228` or `228`. An unknown name stands for itself. */
export function decodeEntity(name: string): string {
  const entity = `&${/^\d+$/.test(name) ? '#' : ''}${name};`;
  const character = decodeHTMLStrict(entity);
  return character === entity ? name : character;
}
