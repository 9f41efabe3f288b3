// Keeps the place and the timer on disk while a talk runs, and offers them again after a kill.
import { locate, type Identity } from '../../shared/show/identity.js';
import { samePlace } from '../../shared/show/place.js';
import { OPENING, timeSpent, type Show } from '../../shared/show/show.js';
import { elapsed } from '../../shared/show/timer.js';
import type { SpeakerView } from '../../shared/show/views.js';
import type { LiveShow } from './live-show.js';
import type { DeckRecord, SavedRun } from './storage/deck-record.js';

/** Late enough to stay out of the way of painting the slide. */
const SAVE_AFTER_MS = 60;
const HEARTBEAT_MS = 2000;
/** Whoever has talked this long from the start does not want the old place back. */
const OFFER_MS = 60_000;

function runOf({ show, version }: LiveShow, now: number): SavedRun {
  return {
    chapter: version.identity(show.place.chapter),
    page: show.place.page,
    step: show.place.step,
    timer: show.timer.state,
    elapsed: elapsed(show.timer, now),
    spent: [...timeSpent(show, now)].map(([chapter, time]) => ({
      chapter: version.identity(chapter),
      milliseconds: Math.max(time, 0),
    })),
  };
}

function showOf(run: SavedRun, identities: readonly Identity[], now: number): Show {
  const { chapter, found } = locate(run.chapter, identities);
  return {
    ...OPENING,
    place: found ? { chapter, page: run.page, step: run.step } : { ...OPENING.place, chapter },
    timer: { state: run.timer, banked: run.elapsed, since: now },
    spent: new Map(run.spent.map((visit) => [locate(visit.chapter, identities).chapter, visit.milliseconds])),
    enteredAt: run.elapsed,
  };
}

export class RunStore {
  private earlier: SavedRun | null;
  private saved: Pick<Show, 'place' | 'timer'> = OPENING;
  private soon: NodeJS.Timeout | undefined;
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref();

  constructor(
    private readonly live: LiveShow,
    private readonly record: DeckRecord,
  ) {
    const { run } = record.value;
    this.earlier = run && (run.timer !== 'ready' || run.chapter.chapter > 1) ? run : null;
  }

  offer(): SpeakerView['resumable'] {
    const { earlier, live } = this;
    if (!earlier) return null;
    return { chapter: locate(earlier.chapter, live.version.identities()).chapter, elapsed: earlier.elapsed };
  }

  answer(accepted: boolean): void {
    const { earlier, live } = this;
    if (!earlier) return;
    this.earlier = null;
    if (!accepted) this.record.update({ run: null });
    const resumed = accepted && showOf(earlier, live.version.identities(), Date.now());
    const origins = samePlace(live.show.place, OPENING.place) ? [] : [live.show.place];
    live.restore(resumed ? { ...resumed, origins } : live.show);
  }

  saveSoon(): void {
    this.soon ??= setTimeout(() => this.save(), SAVE_AFTER_MS).unref();
  }

  close(): Promise<void> {
    clearInterval(this.heartbeat);
    this.save();
    return this.record.saved();
  }

  private beat(): void {
    if (elapsed(this.live.show.timer, Date.now()) > OFFER_MS) this.answer(false);
    this.save();
  }

  private save(): void {
    clearTimeout(this.soon);
    this.soon = undefined;
    const { place, timer } = this.live.show;
    if (samePlace(place, this.saved.place) && timer === this.saved.timer && timer.state !== 'running') return;
    this.saved = { place, timer };
    this.record.update({ run: runOf(this.live, Date.now()) });
  }
}
