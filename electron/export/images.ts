import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { LIMITS } from '../../shared/limits.js';
import { isUrl } from '../../shared/text/paths.js';
import { slug } from '../../shared/text/characters.js';
import { isPlainPath, type ImageDemands } from '../../shared/writers/writer.js';
import { isOnNetwork } from '../load/media.js';
import { extensionFor, mediaTypeOf } from '../load/media-type.js';
import { realPath } from '../load/file-policy.js';

/** pdfLaTeX stops at a file that is cut short, so it must have its end. */
const ENDS = new Map([
  ['image/png', 'IEND'],
  ['image/jpeg', '\xff\xd9'],
]);

function imageTypeOf(bytes: Buffer): string | undefined {
  const type = mediaTypeOf(bytes);
  return type?.startsWith('image/') && bytes.includes(ENDS.get(type) ?? '', 0, 'latin1') ? type : undefined;
}

function bytesOf(src: string): Buffer | undefined {
  const [header] = /^data:[^,]*,/i.exec(src) ?? [];
  try {
    if (header?.endsWith(';base64,')) return Buffer.from(src.slice(header.length), 'base64');
    if (header) return Buffer.from(decodeURIComponent(src.slice(header.length)));
    const status = statSync(src);
    return status.isFile() && status.size <= LIMITS.sourceBytes ? readFileSync(src) : undefined;
  } catch {
    return undefined;
  }
}

/** Tells a document how to find each image. One that has no file, or no name that the target takes, gets a copy. */
export class ImageLocator {
  /** By their paths from the output's folder. */
  readonly copies = new Map<string, Uint8Array>();
  private readonly folder: string;

  /** Without an `output`, paths start from the current folder, and nothing can be copied. */
  constructor(private readonly output?: string) {
    this.folder = realPath(output ? dirname(output) : process.cwd());
  }

  locate(src: string, demands?: ImageDemands): string | undefined {
    const isData = /^data:/i.test(src);
    if (src === '' || (isUrl(src) && !isData)) return isOnNetwork(src) ? src : undefined;
    const path = isData ? undefined : this.pathTo(src);
    if (!demands && (path !== undefined || !this.output)) return path ?? src;

    const bytes = bytesOf(src);
    const type = bytes && imageTypeOf(bytes);
    if (!bytes || !type || demands?.types?.includes(type) === false) return undefined;
    const isNamedForType = path?.replace(/\.jpeg$/, '.jpg').endsWith(`.${extensionFor(type)}`);
    if (path && isNamedForType && (!demands?.plainPath || isPlainPath(path))) return path;
    if (!this.output) return undefined;

    const digest = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
    const name = (path && slug(parse(path).name)) || 'image';
    const copy = `${slug(parse(this.output).name) || 'talk'}-images/${name}-${digest}.${extensionFor(type)}`;
    this.copies.set(copy, bytes);
    return copy;
  }

  /** `..` leads out of the real folder, not out of a link to it. */
  private pathTo(file: string): string {
    return relative(this.folder, join(realPath(dirname(file)), basename(file)))
      .split(sep)
      .join('/');
  }
}
