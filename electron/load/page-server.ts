// Serves the pages that a deck embeds from its own folder, on an origin of their own, to this machine alone.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { lookup } from 'mrmime';
import { deckRoot, permittedPath, realPath, stepsBelow } from './file-policy.js';
import { localPath } from './media.js';
import { readBytes } from './read-bytes.js';

/** A browser gives a frame's keys to nobody else, so the page passes a clicker's on. */
const CLICKER = `<script>addEventListener('keydown', (event) => {
  if (event.key !== 'PageDown' && event.key !== 'PageUp') return;
  event.preventDefault();
  top.postMessage({ lecternKey: event.key }, '*');
}, true)</script>`;

export class PageServer {
  /** The host's name is the secret, so that a page's paths from the root work. Browsers keep `.localhost` here. */
  private readonly name = `${randomBytes(16).toString('hex')}.localhost`;
  private readonly http = createServer((request, response) => void this.respond(request, response));
  private readonly sources: readonly string[];
  private readonly root: string;
  /** Where each page that was offered lies. Its address names no folder, since followers get it too. */
  private readonly pages: string[] = [];

  constructor(sources: readonly string[]) {
    this.sources = sources.map(realPath);
    this.root = deckRoot(realPath(dirname(sources[0] ?? '')));
  }

  async listen(): Promise<this> {
    await once(this.http.listen(0, '127.0.0.1').unref(), 'listening');
    return this;
  }

  /** Nothing for a page outside the deck's root. */
  urlOf(src: string): string | undefined {
    const path = localPath(src);
    const steps = path === undefined ? undefined : stepsBelow(this.root, realPath(path));
    if (!steps) return undefined;
    const location = `/${steps.map(encodeURIComponent).join('/')}`;
    if (!this.pages.includes(location)) this.pages.push(location);
    return `http://${this.name}:${(this.http.address() as AddressInfo).port}/.page/${this.pages.indexOf(location)}`;
  }

  close(): void {
    this.http.close();
    this.http.closeAllConnections();
  }

  private async respond({ url = '', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      if (headers.host?.replace(/:\d+$/, '') !== this.name) throw new Error('It is meant for another host.');
      const { pathname, search } = new URL(url, 'http://page');
      const page = this.pages[Number(/^\/\.page\/(\d+)$/.exec(pathname)?.[1])];
      if (page) return void response.writeHead(302, { location: page + search }).end();
      const file = permittedPath(
        [this.root],
        join(this.root, decodeURIComponent(pathname).replace(/\/$/, '/index.html')),
      );
      if (this.sources.includes(file)) throw new Error('It holds the notes.');
      const [body, type = 'application/octet-stream'] = [await readBytes(file), lookup(file)];
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache', 'referrer-policy': 'same-origin' });
      response.end(type === 'text/html' ? Buffer.concat([body, Buffer.from(CLICKER)]) : body);
    } catch {
      response.writeHead(404).end();
    }
  }
}
