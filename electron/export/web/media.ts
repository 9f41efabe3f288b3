// The images and media that an export carries, under names that tell nothing of where they lay.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import {
  inlineMedia,
  isOnNetwork,
  localPath,
  mediaFile,
  download,
  type MediaBytes,
  type MediaFile,
} from '../../load/media.js';
import { extensionFor } from '../../load/media-type.js';

export type Medium = MediaFile | MediaBytes;

export const sizeOf = (medium: Medium): number => ('path' in medium ? medium.size : medium.bytes.length);

export const bytesOf = async (medium: Medium): Promise<Buffer> =>
  'path' in medium ? readFile(medium.path) : Buffer.from(medium.bytes);

/** The same for the same content. */
export const fileNameFor = (bytes: Uint8Array, type: string): string =>
  `${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.${extensionFor(type)}`;

/** Only what really is an image or a medium is ever read. */
export async function openMedium(src: string, allowNetwork = false): Promise<Medium | 'blocked' | 'missing'> {
  if (isOnNetwork(src)) return allowNetwork ? ((await download(src)) ?? 'missing') : 'blocked';
  const path = localPath(src);
  return (path === undefined ? inlineMedia(src) : mediaFile(path)) ?? 'missing';
}
