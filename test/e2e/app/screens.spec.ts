import { expect } from '@playwright/test';
import { test, type App } from '../support/app.js';
import { LAPTOP, PROJECTOR } from '../support/displays.js';
import { expectPlace, lecternIn, press, TALK } from '../support/talk.js';

const on = ({ width }: { width: number }, fullscreen = false) => ({ screenWidth: width, fullscreen });

const expectWindows = (app: App, speaker: object | null, audience: object | null) =>
  expect.poll(async () => [await app.window('speaker'), await app.window('audience')]).toEqual([speaker, audience]);

test('the slides fill a projector on the left, too', async ({ twoScreens, launch, scratch }) => {
  twoScreens.plugIn({ onTheLeft: true });
  const app = await launch(scratch.write('talk.pp', TALK));
  await expectWindows(app, on(LAPTOP), on(PROJECTOR, true));
  const slide = (await app.page('audience')).locator('[data-slide]');
  await expect.poll(() => slide.boundingBox()).toEqual({ ...PROJECTOR, x: 0 });
});

test('one key swaps the screens, and the choice is remembered', async ({ twoScreens: _, talk, launch }) => {
  await expectWindows(talk.app, on(LAPTOP), on(PROJECTOR, true));
  await press(talk.audience, 's');
  await expectWindows(talk.app, on(PROJECTOR), on(LAPTOP, true));
  await talk.app.electron.close();
  await expectWindows(await launch(talk.file), on(PROJECTOR), on(LAPTOP, true));
});

test('the cable is pulled and plugged in again in mid-talk', async ({
  twoScreens,
  talk: { app, speaker, audience },
}) => {
  await press(speaker, 'PageDown', 'PageDown');
  const elapsed = speaker.locator('.reading dd').first();
  await expect(elapsed).not.toHaveText('0:00');
  await press(speaker, 'p');
  await expect(speaker.getByText('Paused')).toBeVisible();
  const time = await elapsed.innerText();

  twoScreens.pullCable();
  await expectWindows(app, on(LAPTOP), null);
  await expect(speaker.getByText('no projector found')).toBeVisible();
  twoScreens.plugIn();
  await expectWindows(app, on(LAPTOP), on(PROJECTOR, true));
  await expectPlace(audience, '2.1.1');
  await expect(elapsed).toHaveText(time);
});

test('when the lid is closed, the projector does not get the console', async ({ twoScreens, talk: { app } }) => {
  await expectWindows(app, on(LAPTOP), on(PROJECTOR, true));
  twoScreens.closeLid();
  await expectWindows(app, null, on(PROJECTOR, true));
  twoScreens.plugIn();
  await expectWindows(app, on(LAPTOP), on(PROJECTOR, true));
});

test('a swap holds through a change of resolution, and the console never inherits the slides’ display', async ({
  twoScreens,
  talk,
}) => {
  await press(talk.speaker, 's');
  await expectWindows(talk.app, on(PROJECTOR), on(LAPTOP, true));
  twoScreens.shrinkProjector();
  await expectWindows(talk.app, on({ width: 1024 }), on(LAPTOP, true));
  twoScreens.pullCable();
  await expectWindows(talk.app, null, on(LAPTOP, true));
});

test('on one display, F5 presents, and only a deliberate key brings the notes back', async ({
  displays,
  launch,
  scratch,
}) => {
  displays.pullCable();
  const app = await launch(scratch.write('talk.pp', TALK));
  const [speaker, audience] = [await app.page('speaker'), await app.page('audience')];
  await expect(speaker.getByText('no projector found')).toBeVisible();
  await expectWindows(app, on(LAPTOP), null);
  await press(speaker, 'F5');
  await expectWindows(app, null, on(LAPTOP, true));

  // Real keys, which go wherever the window manager has put the focus.
  displays.run('xdotool', 'key', 'Escape', 'F5', 'o', 'slash', 's', 'v', 'n', 'Next');
  await expectPlace(audience, '2.1.0');
  await expectWindows(app, null, on(LAPTOP, true));
  displays.run('xdotool', 'key', 'ctrl+n');
  await expectWindows(app, on(LAPTOP), null);
  await expect(speaker.getByRole('dialog')).toHaveCount(0);
});

test('the slides hide for a demo, and go into a window for a call', async ({
  twoScreens: _,
  talk: { app, speaker },
}) => {
  await press(speaker, 'h');
  await expectWindows(app, on(LAPTOP), null);
  await press(speaker, 'h');
  await expectWindows(app, on(LAPTOP), on(PROJECTOR, true));
  await press(speaker, 'v');
  await expectWindows(app, on(LAPTOP), on(PROJECTOR));
});

test('a covered audience window keeps painting, and the display stays awake', async ({ displays, launch, scratch }) => {
  displays.pullCable();
  const app = await launch('--windowed', '--geometry', '640x360', scratch.write('talk.pp', TALK));
  const [speaker, audience] = [await app.page('speaker'), await app.page('audience')];
  await expectPlace(audience, '1.1.0');
  await lecternIn(speaker, 'next()');
  await expectPlace(audience, '2.1.0');
  expect(
    await audience.evaluate(() => new Promise((painted) => requestAnimationFrame(() => painted(innerWidth)))),
  ).toBe(640);
  expect(await app.electron.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0))).toBe(true);
});
