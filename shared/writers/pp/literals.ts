import { VARIABLE_USE } from '../../readers/perlpoint/variables.js';
import { printable } from '../../text/characters.js';

const STAND_INS = new Map(Object.entries({ '\\': '_backslash', $: '_dollar', '"': '_quote', '~': '_tilde' }));
const PREDECLARED = ['CONVERTER_NAME', 'CONVERTER_VERSION', '_PARSER_VERSION', '_SOURCE_LEVEL', '_STARTDIR'];
const USES = new RegExp(VARIABLE_USE.source, 'g');

/**
 * Writes options and embedded code, where a backslash guards next to nothing. A character that would be
 * misread there comes from a variable.
 */
export class Literals {
  private readonly variables = new Set([...PREDECLARED, ...STAND_INS.values()]);
  private readonly needed = new Set<string>();

  declare(variable: string): void {
    this.variables.add(variable);
  }

  option(value: string): string {
    const line = printable(value).replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
    const literal = this.literal(line, /\\$|\\"|"(?=\s*\}|\s+\w+=)/).replaceAll('"', '\\"');
    return /^\w+$/.test(literal) ? literal : `"${literal}"`;
  }

  code(code: string): string {
    return this.literal(printable(code), /\\(?:END_)?EMBED|\n~/);
  }

  /** The paragraphs that must open the document. */
  assignments(): string[] {
    return [...this.needed].map((character) => `$${STAND_INS.get(character)}=\\${character}`);
  }

  private literal(text: string, misread: RegExp): string {
    const usesVariable = [...text.matchAll(USES)].some(([, bare, braced]) => this.variables.has(bare ?? braced ?? ''));
    if (!usesVariable && !misread.test(text)) return text;
    return text.replace(/[\\$"~]/g, (character) => {
      this.needed.add(character);
      return `\${${STAND_INS.get(character)}}`;
    });
  }
}
