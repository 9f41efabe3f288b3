// Each rule for windows in docs/trust.md, tried with a deck or a page that breaks it.
import { expect } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test } from '../support/app.js';
import { expectPlace, lecternIn, press, SECRET } from '../support/talk.js';

test('no note text reaches the audience window', async ({ talk: { app, speaker, audience } }) => {
  await app.electron.evaluate(({ webContents }) => {
    const contents = webContents.getAllWebContents().find((each) => each.getURL().includes('audience'))!;
    const send = contents.send.bind(contents);
    const sent: unknown[] = (Reflect.set(globalThis, 'sent', []), Reflect.get(globalThis, 'sent'));
    contents.send = (...message) => (sent.push(message), send(...message));
  });
  await audience.reload();
  await expectPlace(audience, '1.1.0');
  await expect(speaker.getByRole('region', { name: 'notes' })).toContainText(SECRET);
  await audience.evaluate(`lecternBridge.send({ id: -1, message: { type: 'search', query: 'breathe' } })`);
  while ((await lecternIn(speaker, 'currentChapterNr()')) !== 6) {
    await lecternIn(speaker, 'next()');
    expect(await audience.content()).not.toContain(SECRET);
  }
  await expectPlace(audience, '6.1.0');
  const sent = await app.electron.evaluate(() => JSON.stringify(Reflect.get(globalThis, 'sent')));
  for (const shown of ['Welcome', 'Point number 45', 'Caching', 'may not send']) expect(sent).toContain(shown);
  expect(sent).not.toContain(SECRET);
});

test('a deck runs no script and reaches no network until the user allows its images', async ({ launch, scratch }) => {
  const requests: string[] = [];
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="77" height="7"><script>top.ran = true</script></svg>';
  const server = createServer(({ url }, response) => response.end((requests.push(url!), svg)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  scratch.write('secret.png', 'not an image');
  const app = await launch(
    scratch.write(
      'talk.pp',
      `=<img src=x onerror="window.ran = true">

\\IMAGE{src="${site}/image"} \\IMAGE{src="secret.png"}

\\EMBED{lang=html}<script>window.ran = true</script><img src=x onerror="window.ran = true">
<link rel=stylesheet href="${site}/sheet"><iframe src="${site}/frame"></iframe><meta http-equiv=refresh content="0;${site}/refresh">
<p style="background: url(${site}/style)">Embedded</p>\\END_EMBED

~notes

\\EMBED{lang=html}<svg onload="window.ran = true"></svg>\\END_EMBED`,
    ),
  );
  const [speaker, audience] = [await app.page('speaker'), await app.page('audience')];
  await expect(audience.locator('[data-slide]')).toContainText('Embedded');
  await expect(audience.locator('[data-slide]')).toContainText('<img src=x');
  expect(
    await audience.evaluate(
      (url) =>
        fetch(url).then(
          () => 'fetched',
          () => 'refused',
        ),
      `${site}/fetch`,
    ),
  ).toBe('refused');
  expect(requests).toEqual([]);

  await speaker.getByRole('button', { name: 'Allow for this deck' }).click();
  await expect(audience.locator('[data-slide] img[src^="asset/"]')).toHaveJSProperty('naturalWidth', 77);
  expect(requests).toEqual(['/image']);
  for (const page of [speaker, audience]) expect(await page.evaluate('window.ran')).toBeUndefined();
  server.close();
});

test('windows have no Node, no permissions and nowhere to go', async ({ talk: { app, speaker, audience } }) => {
  await app.electron.evaluate(({ shell }) => {
    Reflect.set(globalThis, 'opened', []);
    shell.openExternal = async (url) => void Reflect.get(globalThis, 'opened').push(url);
  });
  for (const role of ['speaker', 'audience'] as const) {
    const tried = await app.evaluateIn(
      role,
      `(async () => {
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return [typeof require, typeof process, typeof ran, window.open('about:blank'), await Notification.requestPermission()];
    })()`,
    );
    expect(tried).toEqual(['undefined', 'undefined', 'undefined', null, 'denied']);
  }
  for (const url of ['file:///etc/passwd', 'javascript:1', 'ms-word:x', 'mailto:a@example.org']) {
    await audience.evaluate(`lecternBridge.send({ id: -1, message: { type: 'openLink', url: '${url}' } })`);
  }
  await expect
    .poll(() => app.electron.evaluate(() => Reflect.get(globalThis, 'opened')))
    .toEqual(['mailto:a@example.org']);

  await app.evaluateIn('audience', `location.href = 'lectern://speaker/'`);
  await press(speaker, 'PageDown');
  await expect
    .poll(() => app.evaluateIn('audience', 'document.title + location.href'))
    .toBe('Steps – Lectern audiencelectern://audience/');
});
