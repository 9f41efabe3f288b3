// The text formats. Each writer is loaded when it is first needed.
import { publish } from '../publish/publication.js';
import { privateStreams } from '../stream/privacy.js';
import type { Stream } from '../stream/stream.js';
import type { LatexOptions } from './latex/document.js';
import type { ManOptions } from './man.js';
import type { PPresenterOptions } from './ppresenter.js';
import type { RnoOptions } from './rno.js';
import type { SdfOptions } from './sdf.js';
import type { TextOptions } from './text.js';
import type { Writer } from './writer.js';

/** Each writer takes those that mean something to it. */
export type WriterOptions = LatexOptions & ManOptions & TextOptions & SdfOptions & RnoOptions & PPresenterOptions;

const WRITERS = {
  latex: async () => (await import('./latex.js')).writeLatex,
  man: async () => (await import('./man.js')).writeMan,
  text: async () => (await import('./text.js')).writeText,
  pp: async () => (await import('./pp.js')).writePerlPoint,
  markdown: async () => (await import('./markdown.js')).writeMarkdown,
  pod: async () => (await import('./pod.js')).writePod,
  sdf: async () => (await import('./sdf.js')).writeSdf,
  axpoint: async () => (await import('./axpoint.js')).writeAxPoint,
  rno: async () => (await import('./rno.js')).writeRno,
  ppresenter: async () => (await import('./ppresenter.js')).writePPresenter,
};

export type TextFormat = keyof typeof WRITERS;

export async function loadWriter(format: TextFormat): Promise<Writer<WriterOptions>> {
  if (!Object.hasOwn(WRITERS, format)) throw new RangeError(`There is no writer for "${format}".`);
  return WRITERS[format]();
}

/** A stream as one document in a text format. `notesStreams` are private besides `notes` and `note`. */
export async function write(
  stream: Stream,
  format: TextFormat,
  options: WriterOptions & { readonly notesStreams?: readonly string[] } = {},
): Promise<string> {
  const writer = await loadWriter(format);
  return writer(await publish(stream, { isPrivate: privateStreams(options.notesStreams) }), options);
}
