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

/** Node's own `toWeb` goes on writing after a request is cancelled, and throws where nobody can catch it. */
function webStreamOf(body: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array, undefined> = body[Symbol.asyncIterator]();
  return new ReadableStream({
    // What this throws ends the one stream, and means nothing to one that was cancelled.
    async pull(controller) {
      const { value } = await chunks.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
    cancel: () => void body.destroy(),
  });
}

export function respondWith(reply: (request: Request) => Promise<Reply>): void {
  protocol.handle(SCHEME, async (request) => {
    const { status, headers, body } = await reply(request);
    return new Response((body instanceof Readable ? webStreamOf(body) : body) as BodyInit, { status, headers });
  });
}

export function servePages(assets: () => DeckAssets | undefined): void {
  respondWith(({ url, headers }) => {
    const { host, pathname } = new URL(url);
    const role = host === 'speaker' ? 'speaker' : 'audience';
    return replyTo({ role, path: pathname.slice(1), range: headers.get('range') }, assets());
  });
}
