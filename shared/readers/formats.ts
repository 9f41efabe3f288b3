// Which reader a name stands for. Each reader is loaded when a deck first needs it.
import { extensionOf } from '../text/paths.js';
import type { Format, Reader } from '../stream/reader.js';

export const EXTENSIONS: Readonly<Record<Format, readonly string[]>> = {
  perlpoint: ['pp'],
  pod: ['pod', 'pm', 'pl'],
  markdown: ['md', 'markdown', 'mdown', 'mkd'],
  opendocument: ['odp', 'odt', 'sxi', 'sxw', 'fodp', 'fodt'],
};

/** The format with this name or extension, in any case. */
export function formatNamed(name: string): Format | undefined {
  const wanted = name.toLowerCase();
  return (Object.keys(EXTENSIONS) as Format[]).find(
    (format) => format === wanted || EXTENSIONS[format].includes(wanted),
  );
}

const OFFICE_LOOKALIKES = ['ppt', 'pptx', 'doc', 'docx', 'key'];

/** PerlPoint has no fixed extension, so it is what remains. The OpenDocument reader explains other office files. */
export function formatOf(file: string): Format {
  const extension = extensionOf(file);
  return formatNamed(extension) ?? (OFFICE_LOOKALIKES.includes(extension) ? 'opendocument' : 'perlpoint');
}

export const READERS: Readonly<Record<Format, () => Promise<Reader>>> = {
  perlpoint: async () => (await import('./perlpoint/reader.js')).readPerlPoint,
  pod: async () => (await import('./pod/reader.js')).readPodTokens,
  markdown: async () => (await import('./markdown/reader.js')).readMarkdown,
  opendocument: async () => (await import('./opendocument/reader.js')).readOpenDocument,
};
