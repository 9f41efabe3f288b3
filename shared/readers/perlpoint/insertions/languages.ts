// What `\EMBED` and `\INCLUDE` have in common: the language of their text decides what becomes of it.
import type { TagOptions, Token } from '../../../stream/tokens.js';
import type { Place } from '../input/frame.js';
import type { Parser } from '../parser.js';
import type { Session } from '../session.js';

/** Whether the user's language filter lets a language pass. It never holds back PerlPoint or examples. */
export function isWanted(session: Session, place: Place, language: string): boolean {
  const { filter } = session.context.options;
  if (!filter || /^(?:pp|(?:parsed)?example)$/.test(language)) return true;
  try {
    return new RegExp(`^(?:${filter})$`, 'i').test(language);
  } catch {
    session.error(place, `the language filter "${filter}" is no regular expression`);
    return true;
  }
}

/** The format that an `import` option names. `import=1` stands for the file's extension. */
export function importFormat(session: Session, place: Place, name: string): string | undefined {
  const { formats, formatNamed } = session.context;
  const format = formatNamed(name);
  if (!format) session.error(place, `the format "${name}" cannot be imported`, `Name one of ${formats.join(', ')}.`);
  return format;
}

/** An input filter takes the place of an import. */
export const isImport = (options: TagOptions): boolean =>
  options.ifilter === undefined && options.import !== undefined && options.import !== '0';

export const languageOf = (options: TagOptions, named = 'pp'): string =>
  isImport(options) ? 'pp' : named.toLowerCase();

export function addEmbed({ content }: Parser, { at }: Place, options: TagOptions, code: readonly Token[]): void {
  content.enclose({ directive: 'TAG', phase: 'start', name: 'EMBED', options, at }, code);
}
