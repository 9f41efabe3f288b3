// The formats that Lectern reads. Nothing else lists them. Each reader is loaded when a deck first needs it.
import type { Reader } from '../stream/reader.js';
import { extensionOf } from '../text/paths.js';

interface FormatEntry {
  /** As prose spells it. */
  readonly label: string;
  readonly extensions: readonly string[];
  /** Those of kindred files that it cannot read. Its reader says what to do with them. */
  readonly refuses?: readonly string[];
  /** A binary source has no encoding, and no lines to quote. */
  readonly isBinary?: boolean;
  load(): Promise<Reader>;
}

const TABLE = {
  perlpoint: {
    label: 'PerlPoint',
    extensions: ['pp'],
    load: async () => (await import('./perlpoint/reader.js')).readPerlPoint,
  },
  pod: {
    label: 'POD',
    extensions: ['pod', 'pm', 'pl'],
    load: async () => (await import('./pod/reader.js')).readPodTokens,
  },
  markdown: {
    label: 'Markdown',
    extensions: ['md', 'markdown', 'mdown', 'mkd'],
    load: async () => (await import('./markdown/reader.js')).readMarkdown,
  },
  opendocument: {
    label: 'OpenDocument',
    extensions: ['odp', 'odt', 'sxi', 'sxw', 'fodp', 'fodt'],
    refuses: ['ppt', 'pptx', 'doc', 'docx', 'key'],
    isBinary: true,
    load: async () => (await import('./opendocument/reader.js')).readOpenDocument,
  },
} satisfies Record<string, FormatEntry>;

export type Format = keyof typeof TABLE;

export const FORMATS: Readonly<Record<Format, FormatEntry>> = TABLE;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
export const EXTENSIONS: readonly string[] = FORMAT_NAMES.flatMap((name) => FORMATS[name].extensions);

/** The format with this name or extension, in any case. */
export const formatNamed = (name: string): Format | undefined =>
  FORMAT_NAMES.find((format) => [format, ...FORMATS[format].extensions].includes(name.toLowerCase()));

/** PerlPoint has no fixed extension, so it is what remains. */
export function formatOf(file: string): Format {
  const extension = extensionOf(file);
  return (
    formatNamed(extension) ?? FORMAT_NAMES.find((name) => FORMATS[name].refuses?.includes(extension)) ?? 'perlpoint'
  );
}
