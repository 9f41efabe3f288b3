import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startServing } from '../../../../electron/server/browser-mode.js';
import { scratchFolder } from '../../scratch.js';
import { GIF } from '../../gif.js';

async function served() {
  const { folder, write } = scratchFolder();
  write('a.gif', GIF);
  write('settings.json', '{"remoteHost": "127.0.0.1"}');
  const file = write('talk.pp', '=One\n\n\\IMAGE{src="a.gif"}\n\n~notes\n\nwhisper\n\n=Two\n');
  const { urls, close } = await startServing({ sources: [{ file }] }, folder);
  onTestFinished(close);
  return urls!;
}

async function statusOf(url: string, path = '', headers = {}) {
  const [response] = (await once(request(url, { path: new URL(url).pathname + path, headers }).end(), 'response')) as [
    IncomingMessage,
  ];
  return response.resume().statusCode;
}

async function socketAt(url: string, origin?: string) {
  const socket = new WebSocket(`${url}show`, { origin });
  const heard: string[] = [];
  socket.on('message', (data) => heard.push(String(data)));
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  const found = (pattern: RegExp) =>
    vi.waitFor(() => heard.flatMap((text) => pattern.exec(text)?.[0] ?? []).at(-1) ?? expect.unreachable(), 20_000);
  return { socket, heard, found, send: (message: object) => socket.send(JSON.stringify({ id: 1, message })) };
}

it("serves the deck's images under a secret, and no other file", async () => {
  const { audience } = await served();
  expect(audience).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{22}\/$/);
  const asset = await (await socketAt(audience)).found(/asset\/\w+/);
  expect(await statusOf(audience, asset)).toBe(200);
  for (const path of [
    'talk.pp',
    'a.gif',
    'asset/talk.pp',
    'app/../../../package.json',
    'app/..%2f..%2f..%2fpackage.json',
    'speaker.html',
  ]) {
    expect([path, await statusOf(audience, path)]).toEqual([path, 404]);
  }
  expect(await statusOf(new URL('/guess/', audience).href, asset)).toBe(404);
});

it('refuses other hosts and origins', async () => {
  const { speaker } = await served();
  expect(await statusOf(speaker, '', { host: 'rebound.example' })).toBe(403);
  expect(await statusOf(speaker, '', { origin: 'http://other.example' })).toBe(403);
  await expect(socketAt(speaker, 'http://other.example')).rejects.toThrow('403');
});

it("takes no command through the audience's link, and outlives nonsense", async () => {
  const urls = await served();
  const [room, clumsy, speaker] = [
    await socketAt(urls.audience),
    await socketAt(urls.speaker),
    await socketAt(urls.speaker),
  ];
  room.send({ type: 'last' });
  clumsy.socket.send('{');
  await once(clumsy.socket, 'close');
  speaker.send({ type: 'currentChapterNr' });
  expect(await speaker.found(/"answer":\d/)).toBe('"answer":1');
});

it('gives the phone and the room links of their own, which can be revoked', async () => {
  const speaker = await socketAt((await served()).speaker);
  const linkTo = async (link: string) => {
    speaker.send({ type: 'share', link, on: true });
    return speaker.found(new RegExp(`(?<="${link}":")[^"]+`));
  };
  const [remoteUrl, followUrl] = [await linkTo('remote'), await linkTo('follow')];
  const phone = await socketAt(remoteUrl);
  const room = await Promise.all(Array.from({ length: 200 }, () => socketAt(followUrl)));
  await phone.found(/whisper/);
  phone.send({ type: 'last' });
  for (const follower of room) await follower.found(/"plainTitle":"Two"/);
  expect(room.flatMap(({ heard }) => heard).join()).not.toContain('whisper');

  speaker.send({ type: 'share', link: 'remote', on: false });
  await phone.found(/revoked/);
  await expect(socketAt(remoteUrl)).rejects.toThrow('403');
});
