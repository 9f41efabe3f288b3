// How long the projector shows the notes when the displays change, by a recording of the screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { PROJECTOR, type Displays } from '../e2e/support/displays.js';
import { lectern } from './electron-tools.js';
import type { Figures } from './figures.js';
import { settle } from './processes.js';
import { Session, type Tool } from './session.js';

/** The notes are lines of a colour that nothing else has. A thin strip across them is cheap to record. */
const NOTES = `~notes\n\n\\EMBED{lang=html}<div style="background-image:linear-gradient(#f0f,#f0f);height:2000px">.</div>\\END_EMBED\n\n`;
const STRIP = { x: 700, width: 2, height: 800 };
const RECORDED_MS = 3000;

const withNotes: Tool = { ...lectern, deck: (slides) => lectern.deck(slides).replace(/~notes\n\n/, NOTES) };

interface Change {
  /** Where the projector lies afterwards. */
  readonly x: number;
  before(displays: Displays): void;
  make(displays: Displays, session: Session): unknown;
}

const [pluggedIn, alone] = [(displays: Displays) => displays.plugIn(), (displays: Displays) => displays.pullCable()];

export const CHANGES: Record<string, Change> = {
  'closing the lid': { x: 0, before: pluggedIn, make: (displays) => displays.closeLid() },
  'plugging in on the left': { x: 0, before: alone, make: (displays) => displays.plugIn({ onTheLeft: true }) },
  'plugging in as primary': { x: PROJECTOR.x, before: alone, make: (displays) => displays.plugIn({ asPrimary: true }) },
  mirroring: { x: 0, before: pluggedIn, make: (displays) => displays.mirror() },
  'a swap': { x: PROJECTOR.x, before: pluggedIn, make: (_, { keyboard }) => keyboard.press('s') },
};

function hasNotes(pixels: Buffer) {
  for (let at = 0; at < pixels.length; at += 3)
    if (pixels[at]! > 200 && pixels[at + 1]! < 60 && pixels[at + 2]! > 200) return true;
  return false;
}

/** Starts recording the strip of a display. What it returns ends that, and gives each frame's time. */
async function record(displays: Displays, x: number, folder: string) {
  const [pixels, times] = [join(folder, `${x}.rgb`), join(folder, `${x}.txt`)];
  const input = `-f x11grab -draw_mouse 0 -framerate 200 -video_size ${STRIP.width}x${STRIP.height} -copyts -i ${displays.name}+${x + STRIP.x},0`;
  const output = (format: string) =>
    `-fps_mode passthrough -enc_time_base 1:1000000 -pix_fmt rgb24 -f ${format}`.split(' ');
  const args = ['-v', 'error', '-y', ...input.split(' '), ...output('rawvideo'), pixels, ...output('framecrc'), times];
  const ffmpeg = spawn('ffmpeg', args, { stdio: ['pipe', 'ignore', 'inherit'], timeout: 60_000 });
  await delay(RECORDED_MS);
  return async () => {
    ffmpeg.stdin.end('q');
    await once(ffmpeg, 'close');
    const [all, size] = [readFileSync(pixels), STRIP.width * STRIP.height * 3];
    return [...readFileSync(times, 'utf8').matchAll(/^0, *\d+, *(\d+),/gm)].map(([, time], i) => ({
      time: Number(time) / 1000,
      hasNotes: hasNotes(all.subarray(i * size, (i + 1) * size)),
    }));
  };
}

async function exposureOf({ x, before, make }: Change, displays: Displays, session: Session) {
  before(displays);
  await session.start();
  await settle(session.programs);
  const { folder } = session.scratch;
  const [ofLaptop, ofProjector] = await Promise.all([
    record(displays, 0, folder),
    x === 0 ? undefined : record(displays, x, folder),
  ]);
  const began = Date.now();
  await make(displays, session);
  await delay(RECORDED_MS);
  const laptop = await ofLaptop();
  if (!laptop.findLast(({ time }) => time < began)?.hasNotes)
    throw new Error('The recording does not show the notes on the laptop.');
  const frames = (await ofProjector?.()) ?? laptop;
  if (frames.at(-1)!.time < began + RECORDED_MS / 2) throw new Error('The recording ended too early.');
  // A frame counts until the next one.
  const shownFor = ({ time }: { time: number }, i: number) =>
    Math.max((frames[i + 1]?.time ?? time) - Math.max(time, began), 0);
  return frames.reduce((sum, frame, i) => sum + (frame.hasNotes ? shownFor(frame, i) : 0), 0);
}

export async function measureExposure(figures: Figures, displays: Displays, slides: number) {
  for (const [name, change] of Object.entries(CHANGES)) {
    console.error(`Lectern, ${slides}: ${name}`);
    const session = new Session(withNotes, slides, displays);
    try {
      figures.add(['Lectern', `notes exposed by ${name}`, slides], await exposureOf(change, displays, session));
    } finally {
      await session.stop();
      displays.plugIn();
    }
  }
}
