import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import { expect, it, onTestFinished } from 'vitest';
import { DeckAssets } from '../../../../electron/load/deck-assets.js';
import { mediaTypeOf } from '../../../../electron/load/media-type.js';
import { replyTo } from '../../../../electron/server/pages.js';
import { scratchFolder } from '../../scratch.js';
import { GIF } from '../../gif.js';

const newAssets = () => new DeckAssets(false, () => undefined);

function get(assets: DeckAssets, src: string, range?: string) {
  const { url } = assets.offer(src) as { url: string };
  return replyTo({ role: 'audience', path: url.replace(/\?.*/, ''), range }, assets);
}

it.each([
  [
    '\ufeff<?xml version="1.0"?>\n<!-- made by hand -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg xmlns="">',
    'image/svg+xml',
  ],
  ['<html><svg>', undefined],
  ['BMW owners, your passwords are below', undefined],
  ['-----BEGIN PRIVATE KEY-----', undefined],
])('takes %j for %s', (text, type) => expect(mediaTypeOf(Buffer.from(text))).toBe(type));

it('offers only files that really are images', () => {
  const { folder, write } = scratchFolder();
  const sources = [
    write('key.png', 'a private key'),
    folder,
    '/dev/zero',
    '\\\\host\\share\\a.png',
    'file://host/a.png',
    'data:text/html,<script>',
  ];
  for (const src of sources) expect(newAssets().offer(src)).toEqual({ problem: 'missing' });
});

it('does not serve an image that has become something else', async () => {
  const { write } = scratchFolder();
  const assets = newAssets();
  const { url } = assets.offer(write('a.gif', GIF)) as { url: string };
  write('a.gif', 'a private key');
  expect((await replyTo({ role: 'audience', path: url.replace(/\?.*/, '') }, assets)).status).toBe(404);
});

it.each([
  ['bytes=1-3', 1, 4],
  ['bytes=30-', 30, undefined],
  ['bytes=-2', -2, undefined],
  ['bytes=5-9999', 5, undefined],
])('serves %s', async (range, from, to) => {
  const { status, body } = await get(newAssets(), scratchFolder().write('a.gif', GIF), range);
  expect([status, await buffer(body as Readable)]).toEqual([206, GIF.subarray(from, to)]);
});

it('fetches nothing until that is allowed', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(++requests === 1 ? GIF : ''));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const src = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a.gif`;
  const assets = newAssets();
  expect([assets.offer(src), requests]).toEqual([{ problem: 'blocked' }, 0]);
  assets.allowNetwork = true;
  await get(assets, src);
  expect([(await get(assets, src)).body, requests]).toEqual([GIF, 1]);
});
