// The one table behind the keys, the native menu and the sheet of keys.
import type { DeckCommand, DesktopCommand, Message } from './protocol.js';
import type { Effect, Move } from './commands.js';

type Command = Move | Effect | DeckCommand | DesktopCommand;

export const GROUPS = ['File', 'Go', 'Slide', 'Screens', 'Console'] as const;

export interface Action {
  readonly group: (typeof GROUPS)[number];
  readonly label: string;
  /** `Mod` is Command on macOS and Control elsewhere. */
  readonly keys: readonly string[];
  /** Without one, the console carries the action out itself. */
  readonly command?: Command;
  /** Whether it needs real windows, which a browser cannot give. */
  readonly desktopOnly?: boolean;
}

const action = (group: Action['group'], label: string, keys: string[], command?: Command): Action => ({
  group,
  label,
  keys,
  command,
});
const desktop = (...given: Parameters<typeof action>): Action => ({ ...action(...given), desktopOnly: true });

// prettier-ignore
export const ACTIONS = {
  open: desktop('File', 'Open…', ['Mod+o'], { type: 'chooseFile' }),
  edit: action('File', 'Edit this chapter', ['Mod+e'], { type: 'editSource' }),
  followEdits: action('File', 'Follow edits', ['Mod+Shift+e']),
  problems: action('File', 'Problems in the deck', ['!']),

  next: action('Go', 'Next step', ['ArrowRight', 'ArrowDown', 'Space', 'PageDown'], { type: 'next' }),
  previous: action('Go', 'Previous step', ['ArrowLeft', 'ArrowUp', 'Shift+Space', 'PageUp'], { type: 'previous' }),
  nextSlide: action('Go', 'Next slide', ['Shift+ArrowRight', 'Shift+ArrowDown'], { type: 'nextSlide' }),
  previousSlide: action('Go', 'Previous slide', ['Shift+ArrowLeft', 'Shift+ArrowUp'], { type: 'previousSlide' }),
  nextSection: action('Go', 'Next top-level chapter', [']'], { type: 'nextSection' }),
  previousSection: action('Go', 'Previous top-level chapter', ['['], { type: 'previousSection' }),
  first: action('Go', 'First chapter', ['Home'], { type: 'first' }),
  last: action('Go', 'Last chapter', ['End'], { type: 'last' }),
  back: action('Go', 'Back from a jump', ['Backspace'], { type: 'back' }),
  search: action('Go', 'Search', ['/', 'Mod+f']),
  overview: action('Go', 'Overview', ['o']),

  black: action('Slide', 'Black', ['b', '.'], { type: 'blank', colour: 'black' }),
  white: action('Slide', 'White', ['w', ','], { type: 'blank', colour: 'white' }),
  freeze: action('Slide', 'Freeze', ['f'], { type: 'freeze' }),
  pointer: action('Slide', 'Pointer', ['l']),
  spotlight: action('Slide', 'Spotlight', ['Shift+l']),
  pen: action('Slide', 'Pen', ['d']),
  erase: action('Slide', 'Erase the drawing', ['Shift+d'], { type: 'erase' }),
  zoom: action('Slide', 'Zoom', ['z']),
  playMedia: action('Slide', 'Play or pause media', ['m'], { type: 'toggleMedia' }),
  restartMedia: action('Slide', 'Restart media', ['Shift+m'], { type: 'restartMedia' }),

  present: desktop('Screens', 'Present', ['F5', 'Shift+F5'], { type: 'present' }),
  showConsole: desktop('Screens', 'Back to the console', ['Mod+n'], { type: 'showConsole' }),
  swapScreens: desktop('Screens', 'Swap screens', ['s'], { type: 'swapScreens' }),
  windowed: desktop('Screens', 'Slides in a window', ['v'], { type: 'toggleWindowed' }),
  hideSlides: desktop('Screens', 'Hide slides for a demo', ['h'], { type: 'toggleHidden' }),
  remote: action('Screens', 'Phone remote', ['r']),

  timer: action('Console', 'Start or pause the timer', ['p'], { type: 'toggleTimer' }),
  resetTimer: action('Console', 'Reset the paused timer', ['Mod+Backspace'], { type: 'resetTimer' }),
  times: action('Console', 'Time spent by chapter', ['t']),
  notesFirst: action('Console', 'Notes first', ['n']),
  largerNotes: action('Console', 'Larger notes', ['+', '=', 'Mod++', 'Mod+=']),
  smallerNotes: action('Console', 'Smaller notes', ['-', 'Mod+-']),
  notesDown: action('Console', 'Scroll notes down', ['j']),
  notesUp: action('Console', 'Scroll notes up', ['k']),
  keys: action('Console', 'Keys', ['?', 'F1']),
} satisfies Record<string, Action>;

export type ActionName = keyof typeof ACTIONS;

export const ACTION_NAMES = Object.keys(ACTIONS) as ActionName[];

/** What to send the show for an action that did not begin in the console. */
export const messageFor = (name: ActionName): Message => ACTIONS[name].command ?? { type: 'toConsole', action: name };
