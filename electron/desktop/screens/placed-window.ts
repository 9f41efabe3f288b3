// Moves one window to where it should be, and leaves it alone while it is there.
import type { BrowserWindow } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Area } from './monitors.js';

export interface Spot {
  /** The window stays while this is the same, however the work area changes. */
  readonly display: Area;
  readonly bounds: Area;
  readonly fill: 'fullscreen' | 'maximised' | 'none';
}

/** A window manager changes a window's state in its own time, and ignores new bounds until then. */
const MANAGER_MS = 120;

function setFullscreen(window: BrowserWindow, on: boolean): void {
  // The native kind on macOS makes a space of its own, with a slow animation.
  if (process.platform === 'darwin') window.setSimpleFullScreen(on);
  else window.setFullScreen(on);
}

export class PlacedWindow {
  private spot: Spot | undefined;

  constructor(readonly window: BrowserWindow) {}

  isAt(spot: Spot | undefined): boolean {
    return isDeepStrictEqual([spot?.display, spot?.fill], [this.spot?.display, this.spot?.fill]);
  }

  /** Fullscreen takes no display, so a window must leave it before it can move. */
  async vacate(): Promise<void> {
    const { window, spot } = this;
    if (!spot) return;
    this.spot = undefined;
    if (spot.fill === 'fullscreen') setFullscreen(window, false);
    else window.unmaximize();
    await delay(MANAGER_MS);
    this.hide();
  }

  /** At once. */
  hide(): void {
    this.spot = undefined;
    if (!this.window.isDestroyed()) this.window.hide();
  }

  take(spot: Spot): void {
    const { window } = this;
    this.spot = spot;
    if (window.isMaximized()) window.unmaximize();
    window.setBounds(spot.bounds);
    window.showInactive();
    window.setBounds(spot.bounds);
    if (spot.fill === 'fullscreen') setFullscreen(window, true);
    else if (spot.fill === 'maximised') window.maximize();
  }
}
