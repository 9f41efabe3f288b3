// Tells images and media by their first bytes. A deck may name any file as an image, and a name proves nothing.

/** Enough for the comments that drawing programs put before `<svg`. */
export const SNIFFED_BYTES = 4096;

const SIGNATURES: readonly (readonly [type: string, offset: number, bytes: string])[] = [
  ['image/png', 0, '\x89PNG\r\n'],
  ['image/jpeg', 0, '\xff\xd8\xff'],
  ['image/gif', 0, 'GIF87a'],
  ['image/gif', 0, 'GIF89a'],
  ['image/webp', 8, 'WEBPVP8'],
  ['image/avif', 4, 'ftypavi'],
  ['image/x-icon', 0, '\0\0\x01\0'],
  ['audio/mp4', 4, 'ftypM4A'],
  ['video/mp4', 4, 'ftyp'],
  ['video/webm', 0, '\x1a\x45\xdf\xa3'],
  ['video/ogg', 0, 'OggS\0'],
  ['audio/wav', 8, 'WAVE'],
  ['audio/flac', 0, 'fLaC'],
  ['audio/mpeg', 0, 'ID3\x02'],
  ['audio/mpeg', 0, 'ID3\x03'],
  ['audio/mpeg', 0, 'ID3\x04'],
  ['audio/mpeg', 0, '\xff\xfb'],
  ['audio/mpeg', 0, '\xff\xf3'],
];

const XML_PROLOGUE = /^(?:\xef\xbb\xbf|\s|<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\])?\s*>)*/;

export function mediaTypeOf(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString('latin1');
  if (head.startsWith('BM') && head.startsWith('\0\0\0\0', 6)) return 'image/bmp';
  if (/^<svg[\s>]/.test(head.replace(XML_PROLOGUE, ''))) return 'image/svg+xml';
  return SIGNATURES.find(([, offset, signature]) => head.startsWith(signature, offset))?.[0];
}

const EXTENSIONS: Readonly<Record<string, string>> = {
  'image/jpeg': 'jpg',
  'image/svg+xml': 'svg',
  'image/x-icon': 'ico',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
};

export const extensionFor = (type: string): string => EXTENSIONS[type] ?? type.replace(/.*\//, '');
