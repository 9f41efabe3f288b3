// Fixtures for tests of browser mode.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { LECTERN, testWithScratch, type Scratch } from './scratch.js';

export interface Served {
  audience: string;
  speaker: string;
  stderr(): string;
  process: ChildProcess;
}

/** Runs `lectern ARGS` with no display, until it has printed its two URLs. */
function start(args: string[], scratch: Scratch, running: ChildProcess[]) {
  const env = { ...process.env, ...scratch.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const child = spawn(process.execPath, [LECTERN, ...args], { cwd: scratch.folder, env, timeout: 600_000 });
  running.push(child);
  let [out, err] = ['', ''];
  child.stderr.on('data', (data) => (err += data));
  return new Promise<Served>((resolve, reject) => {
    child.once('close', (code) => reject(new Error(`lectern ended with ${code}: ${err}`)));
    child.stdout.on('data', (data) => {
      const [, audience, speaker] = /^Audience: (\S+)\nSpeaker: (\S+)\n/.exec((out += data)) ?? [];
      if (audience && speaker) resolve({ audience, speaker, stderr: () => err, process: child });
    });
  });
}

export const test = testWithScratch.extend<{ lectern(...args: string[]): Promise<Served> }>({
  async lectern({ scratch }, use) {
    const running: ChildProcess[] = [];
    await use((...args) => start(args, scratch, running));
    for (const child of running) if (child.kill()) await once(child, 'close');
  },
});
