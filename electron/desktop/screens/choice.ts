// Which of several displays gets the console and which the slides, and how a choice is remembered.
import type { Settings, StoredDisplay } from '../../show/storage/settings.js';
import { isBuiltIn, isMirrored, monitorName, pictures, pixelsOf, setUpName, type Monitor } from './monitors.js';

/** By the displays' ids. Without a display that may be the speaker's, there is no console. */
export interface Choice {
  readonly console?: number;
  readonly slides: readonly number[];
}

export type Memory = Pick<Settings['value'], 'screens' | 'swappedScreens'>;

/** What was known before the displays changed. */
export interface Past {
  /** None at the start. */
  readonly monitors: readonly Monitor[];
  readonly choice: Choice;
  /** The display that the speaker sits at, whether it is there now or not. */
  readonly own?: Monitor;
  readonly memory: Memory;
}

/** Ids may change between runs, so they only decide between displays of one name. */
function recalled({ screens, swappedScreens }: Memory, all: readonly Monitor[]): Choice | undefined {
  const find = ({ name, id }: StoredDisplay): number | undefined => {
    const named = all.filter((monitor) => monitorName(monitor) === name);
    return (named.length === 1 ? named[0] : named.find((monitor) => monitor.id === id))?.id;
  };
  const stored = screens[setUpName(all)];
  if (stored) return { console: find(stored.console), slides: stored.slides.flatMap((it) => find(it) ?? []) };
  if (!swappedScreens.includes(setUpName(all))) return undefined;
  const usual = all.find(isBuiltIn) ?? all.find(({ primary }) => primary) ?? all[0];
  return { console: all.findLast((monitor) => monitor !== usual)?.id, slides: usual ? [usual.id] : [] };
}

export function remembering(memory: Memory, all: readonly Monitor[], choice: Choice): Memory {
  const stored = (ids: readonly unknown[]): StoredDisplay[] =>
    all.filter(({ id }) => ids.includes(id)).map((monitor) => ({ name: monitorName(monitor), id: monitor.id }));
  const [console] = stored([choice.console]);
  if (!console) return memory;
  return { ...memory, screens: { ...memory.screens, [setUpName(all)]: { console, slides: stored(choice.slides) } } };
}

/** The display for the console, and whether it is sure that the room does not see it. */
function consoleDisplay(all: readonly Monitor[], past: Past, wanted?: number): [Monitor | undefined, isSure: boolean] {
  const atStart = past.monitors.length === 0;
  const unmirrored = all.filter((monitor) => !isMirrored(monitor, all));
  const free = unmirrored.filter(({ id }) => !past.choice.slides.includes(id));
  const own =
    unmirrored.find(({ id }) => id === past.own?.id) ??
    free.find((monitor) => monitor.label !== '' && past.own && monitorName(monitor) === monitorName(past.own));
  const builtIn = free.find(isBuiltIn);

  // Without a label, a display of the same size may as well be another room's projector.
  const chosen = unmirrored.find(({ id }) => id === wanted);
  if (chosen) return [chosen, atStart || chosen === own || chosen.label !== '' || isBuiltIn(chosen)];
  const isLidOpened = builtIn && !past.monitors.some(({ id }) => id === builtIn.id);
  const known = isLidOpened ? builtIn : (own ?? builtIn);
  if (known) return [known, true];
  // The primary display is usually the speaker's, but the largest may be a projector that has taken that role.
  const guess = free.find(({ primary }) => primary) ?? free[0];
  return [
    guess,
    atStart && guess?.primary === true && all.some((other) => other !== guess && pixelsOf(other) >= pixelsOf(guess)),
  ];
}

/** For displays that show two pictures or more. One that has just arrived is a projector. */
export function choose(all: readonly Monitor[], past: Past): { choice: Choice; isSure: boolean } {
  const stored = recalled(past.memory, all);
  const [console, isSure] = consoleDisplay(all, past, stored?.console);
  const others = pictures(all, past.own?.id).flatMap(({ id }) => (id === console?.id ? [] : id));
  const hasArrived = (id: number): boolean => past.monitors.length > 0 && past.monitors.every((old) => old.id !== id);
  const slides =
    stored && stored.console === console?.id
      ? others.filter((id) => stored.slides.includes(id))
      : others.filter((id) => !console || past.choice.slides.includes(id) || hasArrived(id));
  return { choice: { console: console?.id, slides: slides.length > 0 ? slides : others.slice(-1) }, isSure };
}
