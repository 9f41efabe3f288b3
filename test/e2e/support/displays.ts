// An X server with a laptop's screen and a projector that can be plugged in. Without root there is only the first.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export const LAPTOP = { x: 0, y: 0, width: 1280, height: 800 };
export const PROJECTOR = { x: 1280, y: 0, width: 1920, height: 1080 };

export const THIRD = { x: 3200, y: 0, width: 800, height: 600 };

const DESKTOP = '4000x1080';

const section = (name: string, ...lines: string[]) => [`Section "${name}"`, ...lines, 'EndSection\n'].join('\n');
const XORG_CONFIG = [
  section('ServerFlags', 'Option "AutoAddDevices" "off"'),
  section('Device', 'Identifier "card"', 'Driver "dummy"', 'VideoRam 65536'),
  section(
    'Screen',
    'Identifier "scratch"',
    'Device "card"',
    'DefaultDepth 24',
    'SubSection "Display"',
    `Virtual ${DESKTOP.replace('x', ' ')}`,
    'EndSubSection',
  ),
].join('');

export class Displays {
  readonly hasProjector = process.getuid?.() === 0;
  name = '';
  private readonly folder = mkdtempSync(join(tmpdir(), 'lectern-x-'));
  private readonly processes: ChildProcess[] = [];

  async start() {
    const config = join(this.folder, 'xorg.conf');
    writeFileSync(config, XORG_CONFIG);
    const [program, ...args] = this.hasProjector
      ? ['Xorg', '-config', config, '-logfile', join(this.folder, 'xorg.log'), '-sharevts', '-novtswitch']
      : ['Xvfb', '-screen', '0', `${LAPTOP.width}x${LAPTOP.height}x24`];
    const server = spawn(program!, [...args, '-noreset', '-nolisten', 'tcp', '-displayfd', '3'], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    });
    this.processes.push(server);
    const [number] = await once(server.stdio[3]!, 'data', { signal: AbortSignal.timeout(30_000) });
    this.name = `:${String(number).trim()}`;
    if (this.hasProjector) {
      for (const [output, { width, height }] of [LAPTOP, PROJECTOR, THIRD].entries()) {
        const timings = [width, width + 8, width + 16, width + 24, height, height + 1, height + 2, height + 3];
        this.run(
          'xrandr',
          '--newmode',
          `screen${output}`,
          ((60 * timings[3]! * timings[7]!) / 1e6).toFixed(2),
          ...timings.map(String),
        );
        this.run('xrandr', '--addmode', `DUMMY${output}`, `screen${output}`);
      }
      this.plugIn();
    }
    this.processes.push(spawn('openbox', { env: this.env, stdio: 'ignore' }));
    while (!this.run('xprop', '-root', '_NET_SUPPORTING_WM_CHECK').includes('window id')) await delay(50);
    return this;
  }

  get env() {
    return { ...process.env, DISPLAY: this.name };
  }

  run(program: string, ...args: string[]) {
    return execFileSync(program, args, { env: this.env, encoding: 'utf8', timeout: 20_000 });
  }

  plugIn({ onTheLeft = false, asPrimary = false, third = false } = {}) {
    const [laptop, projector] = onTheLeft ? [PROJECTOR.width, 0] : [0, PROJECTOR.x];
    const output = (n: number, x: number) =>
      `--output DUMMY${n} --mode screen${n} --pos ${x}x0${n === Number(asPrimary) ? ' --primary' : ''}`;
    this.xrandr(`${output(0, laptop)} ${output(1, projector)} ${third ? output(2, THIRD.x) : '--output DUMMY2 --off'}`);
  }

  mirror() {
    this.xrandr('--output DUMMY1 --mode screen1 --same-as DUMMY0');
  }

  pullCable() {
    if (this.hasProjector)
      this.xrandr('--output DUMMY1 --off --output DUMMY2 --off --output DUMMY0 --mode screen0 --pos 0x0 --primary');
  }

  /** As a projector does that settles on another resolution. */
  shrinkProjector() {
    this.run('xrandr', '--addmode', 'DUMMY1', '1024x768');
    this.run('xrandr', '--output', 'DUMMY1', '--mode', '1024x768');
  }

  closeLid() {
    this.xrandr('--output DUMMY0 --off --output DUMMY1 --pos 0x0');
  }

  /** What all screens show, as a PNG file. */
  photograph(file: string) {
    this.run('import', '-window', 'root', file);
  }

  private xrandr(words: string) {
    // The desktop keeps its size, or a recording of it would end.
    this.run('xrandr', '--fb', DESKTOP, ...words.split(' '));
    // The dummy driver calls an output connected only once it is asked.
    this.run('xrandr', '--query');
  }

  stop() {
    for (const child of this.processes.reverse()) child.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
