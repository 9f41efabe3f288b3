// Puts the sources and options of a call into the request that loading and presenting take.
import { delimiter, join, resolve } from 'node:path';
import { formatNamed } from '../../shared/readers/formats.js';
import { extensionOf } from '../../shared/text/paths.js';
import { causeOf, readPipe } from '../load/read-bytes.js';
import type { ServeRequest, SourceRequest } from '../load/request.js';
import type { NamedSource } from './call-reader.js';
import type { Surroundings } from './invocation.js';
import type { Options } from './options.js';
import { UsageError } from './usage-error.js';

export async function deckRequest(
  sources: readonly NamedSource[],
  options: Options,
  around: Surroundings,
): Promise<ServeRequest> {
  if (sources.filter(({ file }) => !file).length > 1) throw new UsageError('standard input (-) can be read only once');
  const { includelib = [], title, aspect, duration, theme } = options;
  const libraries = (trusted: boolean): string[] =>
    includelib.filter((library) => library.trusted === trusted).map(({ folder }) => folder);
  const settings = Object.entries({ title, aspect, duration, theme: theme?.name });
  return {
    sources: await Promise.all(sources.map((source) => sourceRequest(source, options, around))),
    read: {
      set: options.set,
      variables: { _STARTDIR: around.cwd },
      skipStreams: options.skipstream,
      docstreaming: options.docstreaming,
      filter: options.filter,
      encoding: options.encoding,
      slideLevel: options['slide-level'],
      sections: options.sections,
    },
    activeContents: options['active-contents'],
    includePath: [...libraries(true), ...perlPointLib(around)],
    untrustedIncludePath: libraries(false),
    allowRead: options['allow-read'],
    allowNetwork: options['allow-remote'],
    notesStreams: options['notes-stream'],
    settings: Object.fromEntries(settings.filter((setting): setting is [string, string] => setting[1] !== undefined)),
    themeFile: theme?.file,
    windowed: options.windowed,
    geometry: options.geometry,
    port: options.port,
    host: options.host,
  };
}

/** PerlPoint parts its folders with semicolons on every system. The system's own separator works too. */
function perlPointLib({ env, cwd }: Surroundings): string[] {
  const folders = (env.PERLPOINTLIB ?? '').split(';').flatMap((part) => part.split(delimiter));
  return folders.filter((folder) => folder.trim() !== '').map((folder) => resolve(cwd, folder.trim()));
}

async function sourceRequest(
  { written, file, imported }: NamedSource,
  { from }: Options,
  { cwd, stdin }: Surroundings,
): Promise<SourceRequest> {
  const format = (imported ? formatNamed(extensionOf(written)) : undefined) ?? from;
  if (imported && !format) throw new UsageError(`the extension of ${written} names no format; give it with --from`);
  if (file) return { file, format };
  const bytes = await readPipe(stdin()).catch((error: unknown) => {
    throw new UsageError(`standard input ${causeOf(error)}`);
  });
  return { file: join(cwd, '<stdin>'), format, piped: bytes.toString('base64') };
}
