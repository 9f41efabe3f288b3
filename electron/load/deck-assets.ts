// The images and media that one deck names. Windows can ask for these and nothing else, under names they cannot guess.
import { createHmac, randomBytes } from 'node:crypto';
import type { Asset } from '../../shared/publish/slide.js';
import { inlineMedia, isOnNetwork, localPath, mediaFile, download, type MediaBytes, type MediaFile } from './media.js';

export class DeckAssets {
  private readonly secret = randomBytes(32);
  private readonly sources = new Map<string, string>();
  private readonly downloads = new Map<string, Promise<MediaBytes | undefined>>();

  constructor(
    public allowNetwork: boolean,
    private readonly onFile: (path: string) => void,
  ) {}

  /** The URL is relative to the page, and changes when the file does. */
  offer(src: string): Asset {
    if (isOnNetwork(src)) return this.allowNetwork ? this.register(src, '') : { problem: 'blocked' };
    const path = localPath(src);
    if (path === undefined) return inlineMedia(src) ? this.register(src, '') : { problem: 'missing' };
    this.onFile(path);
    const file = mediaFile(path);
    return file ? this.register(src, `?v=${Math.round(file.modified)}-${file.size}`) : { problem: 'missing' };
  }

  async open(id: string): Promise<MediaFile | MediaBytes | undefined> {
    const src = this.sources.get(id);
    if (src === undefined) return undefined;
    if (isOnNetwork(src)) return this.download(src);
    const path = localPath(src);
    return path === undefined ? inlineMedia(src) : mediaFile(path);
  }

  private register(src: string, version: string): Asset {
    const id = createHmac('sha256', this.secret).update(src).digest('hex').slice(0, 32);
    this.sources.set(id, src);
    return { url: `asset/${id}${version}` };
  }

  private async download(src: string): Promise<MediaBytes | undefined> {
    const pending = this.downloads.get(src) ?? download(src);
    this.downloads.set(src, pending);
    const media = await pending;
    if (!media) this.downloads.delete(src);
    return media;
  }
}
