// The images and media that one deck names. Windows can ask for these and nothing else, under names they cannot guess.
import { createHmac, randomBytes } from 'node:crypto';
import { pageIn, type Asset } from '../../shared/publish/slide.js';
import { isOnNetwork, localMedium, localPath, openMedium, type Medium } from './media.js';
import type { PageServer } from './page-server.js';

export class DeckAssets {
  private readonly secret = randomBytes(32);
  private readonly sources = new Map<string, string>();
  private readonly downloads = new Map<string, Promise<Medium | undefined>>();

  /** It is there once the user has allowed the deck's embedded pages. */
  pages: PageServer | undefined;

  constructor(
    public allowNetwork: boolean,
    private readonly onFile: (path: string) => void,
  ) {}

  /** The URL is relative to the page, and changes when the file does. */
  offer(src: string): Asset {
    const page = pageIn(src);
    if (page !== undefined) return this.offerPage(page);
    if (isOnNetwork(src)) return this.allowNetwork ? this.register(src, '') : { problem: 'blocked' };
    const path = localPath(src);
    if (path !== undefined) this.onFile(path);
    const medium = localMedium(src);
    if (!medium) return { problem: 'missing' };
    return this.register(src, 'path' in medium ? `?v=${Math.round(medium.modified)}-${medium.size}` : '');
  }

  async open(id: string): Promise<Medium | undefined> {
    const src = this.sources.get(id);
    if (src === undefined) return undefined;
    const pending = this.downloads.get(src) ?? openMedium(src, this.allowNetwork);
    if (isOnNetwork(src)) this.downloads.set(src, pending);
    const medium = await pending;
    if (!medium) this.downloads.delete(src);
    return medium;
  }

  private offerPage(src: string): Asset {
    if (!this.pages) return { problem: 'blocked' };
    const url = /^https?:\/\//i.test(src) ? src : this.pages.urlOf(src);
    return url ? { url } : { problem: 'missing' };
  }

  private register(src: string, version: string): Asset {
    const id = createHmac('sha256', this.secret).update(src).digest('hex').slice(0, 32);
    this.sources.set(id, src);
    return { url: `asset/${id}${version}` };
  }
}
