// Who sees which display, as a pure state machine. The rule: when in doubt, the room gets no notes.
import type { ScreenCommand } from '../../../shared/show/commands.js';
import type { ScreensView } from '../../../shared/show/views.js';
import { choose, remembering, type Choice, type Memory, type Past } from './choice.js';
import { isSameLayout, pictureAt, pictures, type Monitor } from './monitors.js';

export interface ScreenState extends Past {
  /** The one display on which notes may be shown now. */
  readonly cleared?: number;
  /** Where the console's window really is. Unknown while it is hidden or on its way. */
  readonly consoleOn?: number;
  /** From a display event until the list of displays has been read again. */
  readonly isSettling: boolean;
  /** While the console is tried on another display: what holds again unless the speaker confirms. */
  readonly beforeTrial?: Pick<ScreenState, 'choice' | 'cleared'>;
  /** Counts while all displays show one picture: F5 asked for it, or two pictures became one. */
  readonly slidesAlone: 'asked' | 'forced' | false;
  readonly isWindowed: boolean;
  readonly isHidden: boolean;
  readonly hasDeck: boolean;
}

export type ScreenEvent =
  /** Something happened to the displays. Their list lags behind. */
  | { readonly type: 'displayEvent' }
  | { readonly type: 'displays'; readonly monitors: readonly Monitor[] }
  | { readonly type: 'consoleMoved'; readonly display: number | undefined }
  | { readonly type: 'opened'; readonly hasDeck: boolean; readonly windowed?: boolean }
  | ScreenCommand;

export const firstState = (memory: Memory): ScreenState => ({
  ...{ monitors: [], choice: { slides: [] }, memory },
  ...{ isSettling: false, slidesAlone: false, isWindowed: false, isHidden: false, hasDeck: false },
});

export const picturesOf = ({ monitors, own }: ScreenState): Monitor[] => pictures(monitors, own?.id);

export function modeOf(state: ScreenState): ScreensView['mode'] {
  const hasSeveral = picturesOf(state).length > 1;
  if (state.hasDeck && (hasSeveral ? state.choice.console === undefined : state.slidesAlone)) return 'slidesOnly';
  return state.isWindowed ? 'windowed' : hasSeveral ? 'projector' : 'rehearsal';
}

const withoutTrial = (state: ScreenState): ScreenState => ({ ...state, ...state.beforeTrial, beforeTrial: undefined });

function withDisplays(state: ScreenState, monitors: readonly Monitor[]): ScreenState {
  const [only, second] = pictures(monitors, state.own?.id);
  if (second) {
    const { choice, isSure } = choose(monitors, state);
    const own = isSure ? monitors.find(({ id }) => id === choice.console) : undefined;
    return { ...state, monitors, choice, own: own ?? state.own, cleared: own?.id, slidesAlone: false };
  }
  // A pulled cable, a closed lid and a mirror look alike on most systems.
  const isMirror = monitors.length > 1;
  const isAtStart = !isMirror && (state.monitors.length === 0 || !state.hasDeck);
  const wereOnShow = ['projector', 'slidesOnly'].includes(modeOf(state)) && state.hasDeck;
  const isForced = (isMirror || wereOnShow) && !state.isHidden && !state.isWindowed;
  const slidesAlone = state.slidesAlone || (isForced && 'forced');
  return {
    ...state,
    monitors,
    slidesAlone,
    own: state.own ?? (isAtStart ? only : undefined),
    cleared: isAtStart ? only?.id : undefined,
  };
}

/** After a demo or a call, a single display that the room may see gets the slides. */
const withSlidesBack = (state: ScreenState): ScreenState =>
  modeOf(state) === 'rehearsal' && !state.isHidden && state.cleared === undefined
    ? { ...state, slidesAlone: 'forced' }
    : state;

/** The choice with the console on another display. Slides that were there take the one that it leaves. */
const withConsoleOn = (display: number, { console, slides }: Choice, all: readonly Monitor[]): Choice => {
  const left = console ?? all.find(({ id }) => id !== display)?.id ?? display;
  return { console: display, slides: [...new Set(slides.map((id) => (id === display ? left : id)))] };
};

function confirmed(state: ScreenState, display: number): ScreenState {
  const { monitors, memory } = state;
  const cleared = { ...state, cleared: display, beforeTrial: undefined, slidesAlone: false } as const;
  if (picturesOf(state).length < 2) return cleared;
  const choice = withConsoleOn(display, state.choice, picturesOf(state));
  return {
    ...cleared,
    choice,
    own: monitors.find(({ id }) => id === display),
    memory: remembering(memory, monitors, choice),
  };
}

/** A console that stays where it is cleared needs no trial. */
function tried(state: ScreenState, choice: Choice): ScreenState {
  const settled = withoutTrial(state);
  if (choice.console !== undefined && choice.console === settled.cleared)
    return confirmed({ ...settled, choice }, choice.console);
  return { ...settled, choice, cleared: undefined, beforeTrial: { choice: settled.choice, cleared: settled.cleared } };
}

export function afterEvent(state: ScreenState, event: ScreenEvent): ScreenState {
  const mode = modeOf(state);
  const shown = picturesOf(state);
  switch (event.type) {
    case 'displayEvent':
      return { ...state, isSettling: true, consoleOn: undefined };
    case 'displays':
      if (isSameLayout(state.monitors, event.monitors))
        return { ...state, monitors: event.monitors, isSettling: false };
      return { ...withDisplays(withoutTrial(state), event.monitors), isSettling: false };
    case 'consoleMoved': {
      // Of a mirror, either display may be named.
      const monitor = state.monitors.find(({ id }) => id === event.display);
      return { ...state, consoleOn: state.isSettling ? undefined : monitor && pictureAt(monitor, shown)?.id };
    }
    case 'opened':
      return { ...state, hasDeck: event.hasDeck, isWindowed: state.isWindowed || event.windowed === true };
    case 'present':
      return {
        ...state,
        isHidden: false,
        slidesAlone: state.slidesAlone || (mode === 'rehearsal' && state.hasDeck && 'asked'),
      };
    case 'showConsole':
      if (mode !== 'slidesOnly' || state.isSettling || !shown[0]) return withoutTrial(state);
      return shown.length > 1
        ? tried(state, withConsoleOn(shown[0].id, state.choice, shown))
        : confirmed(state, shown[0].id);
    case 'toggleWindowed':
      // With the slides alone, it would bring the notes up in front of the room.
      return mode === 'slidesOnly' ? state : withSlidesBack({ ...state, isWindowed: !state.isWindowed });
    case 'toggleHidden':
      return mode === 'slidesOnly' ? state : withSlidesBack({ ...state, isHidden: !state.isHidden });
    case 'swapScreens': {
      const [first] = state.choice.slides;
      if (state.beforeTrial || mode !== 'projector' || !state.hasDeck || first === undefined)
        return withoutTrial(state);
      return tried(state, withConsoleOn(first, state.choice, shown));
    }
    case 'chooseScreens': {
      const ids = shown.map(({ id }) => id);
      const slides = ids.filter((id) => id !== event.console && event.slides.includes(id));
      return ids.includes(event.console) && slides.length > 0
        ? tried(state, { console: event.console, slides })
        : state;
    }
    case 'confirmScreen':
      return state.consoleOn === undefined || veilOf(state) === 'moving' ? state : confirmed(state, state.consoleOn);
    case 'endTrial':
      return withoutTrial(state);
  }
}

/** Why all that is private is hidden on the console, if it is. */
export function veilOf({ hasDeck, consoleOn, cleared, beforeTrial, choice }: ScreenState): ScreensView['veil'] {
  if (!hasDeck || (consoleOn !== undefined && consoleOn === cleared)) return null;
  if (consoleOn === undefined || (beforeTrial && consoleOn !== choice.console)) return 'moving';
  return beforeTrial ? 'trial' : 'unsure';
}

export interface Placement {
  /** Absent if the console must not be seen. */
  readonly console?: Monitor;
  readonly slides: readonly Monitor[];
}

export function placementOf(state: ScreenState): Placement {
  const { choice, hasDeck, isHidden } = state;
  const [mode, shown] = [modeOf(state), picturesOf(state)];
  if (mode === 'slidesOnly') return { slides: shown };
  const chosen = shown.length > 1 ? shown.filter(({ id }) => choice.slides.includes(id)) : [];
  const console = shown.find(({ id }) => id === choice.console) ?? shown[0];
  const slides = mode === 'windowed' ? [...chosen, ...shown].slice(0, 1) : chosen;
  return { console: state.isSettling ? undefined : console, slides: hasDeck && !isHidden ? slides : [] };
}
