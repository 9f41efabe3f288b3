// The state of a running talk. Moves and effects are pure functions from one state to the next.
import type { Point, Pointer, Region } from './commands.js';
import { samePlace, startOf, type Place } from './place.js';
import { elapsed, READY_TIMER, type Timer } from './timer.js';

export interface Stroke {
  readonly chapter: number;
  readonly page: number;
  readonly points: readonly Point[];
}

export interface MediaState {
  /** Undefined until the speaker overrules the deck's `autoplay`. */
  readonly playing: boolean | undefined;
  readonly restarts: number;
}

export interface Show {
  readonly place: Place;
  /** Where jumps began, the latest last. */
  readonly origins: readonly Place[];
  readonly blank: 'black' | 'white' | null;
  /** What the room sees while the speaker moves on. */
  readonly frozen: Pick<Show, 'place' | 'zoom' | 'media' | 'ink'> | null;
  readonly pointer: Pointer | null;
  readonly zoom: Region | null;
  readonly ink: readonly Stroke[];
  readonly media: MediaState;
  readonly timer: Timer;
  /** Milliseconds by chapter, without the current visit. */
  readonly spent: ReadonlyMap<number, number>;
  /** What the timer read when the current visit began. */
  readonly enteredAt: number;
}

export const OPENING: Show = {
  place: startOf(1),
  origins: [],
  blank: null,
  frozen: null,
  pointer: null,
  zoom: null,
  ink: [],
  media: { playing: undefined, restarts: 0 },
  timer: READY_TIMER,
  spent: new Map(),
  enteredAt: 0,
};

/** Milliseconds by chapter, with the current visit. */
export function timeSpent({ spent, place, timer, enteredAt }: Show, now: number): Map<number, number> {
  const visit = elapsed(timer, now) - enteredAt;
  return new Map(spent).set(place.chapter, (spent.get(place.chapter) ?? 0) + visit);
}

/** The same show in a deck whose chapters have other numbers. */
export function renumbered(show: Show, newNumber: (chapter: number) => number): Show {
  const moved = <T extends { chapter: number }>(item: T): T => ({ ...item, chapter: newNumber(item.chapter) });
  const spent = new Map<number, number>();
  for (const [before, time] of show.spent) {
    const chapter = newNumber(before);
    spent.set(chapter, (spent.get(chapter) ?? 0) + time);
  }
  const { place, origins, ink, frozen } = show;
  return {
    ...show,
    place: moved(place),
    origins: origins.map(moved),
    ink: ink.map(moved),
    frozen: frozen && { ...frozen, place: moved(frozen.place), ink: frozen.ink.map(moved) },
    spent,
  };
}

/** Whether the speaker has moved or started the timer. */
export const hasBegun = ({ place, timer }: Pick<Show, 'place' | 'timer'>): boolean =>
  timer.state !== 'ready' || !samePlace(place, OPENING.place);
