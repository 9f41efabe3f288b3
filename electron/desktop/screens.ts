// Keeps the two windows on the right displays, whatever is plugged in or pulled out.
import { app, powerSaveBlocker, screen, type BrowserWindow } from 'electron';
import { setTimeout as delay } from 'node:timers/promises';
import type { WindowRequest } from '../load/request.js';
import type { ShowHost } from '../show/show-host.js';
import { setMenu } from './menu.js';
import { PlacedWindow, type Spot } from './placed-window.js';
import { centred, place, setUpName, type Monitor, type Placement } from './placement.js';
import type { WindowRole } from './scheme.js';
import { createWindow } from './window.js';

/** Display lists lag behind their events. */
const SETTLE_MS = 250;
/** By then the console has started. */
const STANDBY_MS = 1000;
/** A deck that is slow or broken must not keep the console away for longer. */
const HEAD_START_MS = 1500;
const WINDOWED_SIZE = { width: 1280, height: 720 };

function monitors(): Monitor[] {
  const primary = screen.getPrimaryDisplay().id;
  return screen.getAllDisplays().map(({ id, label, internal, bounds, workArea }) => ({
    id,
    label,
    internal,
    bounds,
    workArea,
    primary: id === primary,
  }));
}

export class Screens {
  private readonly windows: Partial<Record<WindowRole, PlacedWindow>> = {};
  private placement: Placement = { mode: 'rehearsal' };
  private windowed = false;
  private windowSize = WINDOWED_SIZE;
  private slidesOnly = false;
  private hidden = false;
  /** The ids of the displays while they are swapped. A projector that changes its resolution is still the same one. */
  private swappedIds: string | undefined;
  /** The display that the room looked at while there were two. */
  private projectorId: number | undefined;
  private arranging: Promise<void> = Promise.resolve();
  private awake: number | undefined;
  private quitting = false;

  constructor(private readonly showHost: ShowHost) {
    let settling: NodeJS.Timeout | undefined;
    const displaysChanged = (): void => {
      clearTimeout(settling);
      settling = setTimeout(() => void this.arrange(), SETTLE_MS);
    };
    screen
      .on('display-added', displaysChanged)
      .on('display-removed', displaysChanged)
      .on('display-metrics-changed', displaysChanged);
    app.on('before-quit', () => (this.quitting = true));
  }

  /** The console's window, unless the room could see it. */
  get console(): BrowserWindow | undefined {
    return this.placement.speaker && this.windows.speaker?.window;
  }

  /** Sets the windows up for a deck that is being opened. */
  setUp({ windowed, geometry }: WindowRequest = {}): Promise<void> {
    this.windowed ||= windowed === true;
    this.windowSize = geometry ?? this.windowSize;
    return this.arrange();
  }

  present(): Promise<void> {
    this.slidesOnly ||= !this.windowed;
    this.hidden = false;
    return this.arrange();
  }

  showConsole(): Promise<void> {
    this.slidesOnly = false;
    return this.arrange();
  }

  toggleWindowed(): Promise<void> {
    // It would bring the notes up in front of the room.
    if (this.placement.mode !== 'slidesOnly') this.windowed = !this.windowed;
    return this.arrange();
  }

  async toggleHidden(): Promise<void> {
    // With no console in sight, the task bar must be the way back.
    if (this.placement.mode === 'slidesOnly') return this.windows.audience?.window.minimize();
    this.hidden = !this.hidden;
    await this.arrange();
  }

  async swap(): Promise<void> {
    if (this.placement.mode !== 'projector') return;
    const { settings } = this.showHost.appState;
    const name = setUpName(monitors());
    const others = settings.value.swappedScreens.filter((other) => other !== name);
    settings.update({ swappedScreens: this.swappedIds ? others : [...others, name] });
    this.swappedIds = undefined;
    await this.arrange();
  }

  private arrange(): Promise<void> {
    const next = (): Promise<void> => this.moveWindows(this.decide());
    return (this.arranging = this.arranging.then(next, next));
  }

  private decide(): Placement {
    const all = monitors();
    const ids = all
      .map(({ id }) => id)
      .sort()
      .join();
    const swapped =
      ids === this.swappedIds || this.showHost.appState.settings.value.swappedScreens.includes(setUpName(all));
    this.swappedIds = swapped ? ids : undefined;
    // When the lid is closed, the display that remains is the projector.
    if (all.length === 1 && all[0]?.id === this.projectorId) this.slidesOnly = true;
    const hasDeck = this.showHost.deck !== undefined;
    const placement = place(all, { swapped, windowed: this.windowed, slidesOnly: this.slidesOnly && hasDeck });
    if (placement.mode !== 'slidesOnly') this.slidesOnly = false;
    this.projectorId =
      placement.speaker && placement.speaker !== placement.audience ? placement.audience?.id : undefined;
    return placement.speaker && (this.hidden || !hasDeck) ? { ...placement, audience: undefined } : placement;
  }

  private async moveWindows(placement: Placement): Promise<void> {
    if (this.quitting) return;
    this.placement = placement;
    const { mode, speaker, audience } = placement;
    this.showHost.appState.update({ screens: { mode, hidden: this.hidden } });
    if (this.showHost.deck) this.awake ??= powerSaveBlocker.start('prevent-display-sleep');

    const spots: Record<WindowRole, Spot | undefined> = {
      audience:
        audience &&
        (mode === 'windowed'
          ? { bounds: centred(this.windowSize, audience.workArea), fill: 'none' }
          : { bounds: audience.bounds, fill: 'fullscreen' }),
      speaker: speaker && { bounds: speaker.workArea, fill: 'maximised' },
    };
    const moving = (['audience', 'speaker'] as const).filter(
      (role) => !(this.windows[role]?.isAt(spots[role]) ?? !spots[role]),
    );
    await Promise.all(moving.map((role) => this.windows[role]?.vacate()));
    for (const role of moving) {
      const spot = spots[role];
      // At the start, the room's first slide gets the processor to itself.
      if (role === 'speaker' && audience && !this.windows.speaker)
        await Promise.race([this.showHost.drawn, delay(HEAD_START_MS)]);
      if (spot && !this.quitting) (this.windows[role] ??= this.newWindow(role, spot)).take(spot);
    }
    if (moving.length > 0 && !this.quitting) (this.console ?? this.windows.audience?.window)?.focus();
    if (!this.windows.audience && speaker && this.showHost.deck)
      setTimeout(() => this.prepareAudience(speaker), STANDBY_MS);
  }

  /** It waits unseen, so that F5 and a projector's cable show the slide at once. */
  private prepareAudience({ bounds }: Monitor): void {
    if (!this.quitting) this.windows.audience ??= this.newWindow('audience', { bounds, fill: 'none' });
  }

  private newWindow(role: WindowRole, { bounds }: Spot): PlacedWindow {
    const window = createWindow(role, this.showHost, bounds);
    if (role === 'speaker') setMenu(window, this.showHost);
    window.on('close', (event) => {
      if (this.quitting) return;
      event.preventDefault();
      if (role === 'audience' && this.console) void this.toggleHidden();
      else app.quit();
    });
    return new PlacedWindow(window);
  }
}
