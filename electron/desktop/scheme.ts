// Windows load from lectern://speaker/ and lectern://audience/, which serve the renderer and the deck's assets alone.
import { protocol } from 'electron';
import { Readable } from 'node:stream';
import type { DeckAssets } from '../load/deck-assets.js';
import { replyTo, type Reply } from '../server/pages.js';

const SCHEME = 'lectern';

export type WindowRole = 'speaker' | 'audience';

export const pageOf = (role: WindowRole | 'print'): string => `${SCHEME}://${role}/`;

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, stream: true } },
  ]);
}

export function respondWith(reply: (request: Request) => Promise<Reply>): void {
  protocol.handle(SCHEME, async (request) => {
    const { status, headers, body } = await reply(request);
    return new Response((body instanceof Readable ? Readable.toWeb(body) : body) as BodyInit, { status, headers });
  });
}

export function servePages(assets: () => DeckAssets | undefined): void {
  respondWith(({ url, headers }) => {
    const { host, pathname } = new URL(url);
    const role = host === 'speaker' ? 'speaker' : 'audience';
    return replyTo({ role, path: pathname.slice(1), range: headers.get('range') }, assets());
  });
}
