// Carries out the actions of the table that begin in the console, or are passed on to it.
import { ACTIONS, isConsoleAction, type ActionName, type ConsoleAction } from '../../shared/show/actions.js';
import { NOTES_SIZES, type Preferences } from '../../shared/show/preferences.js';
import { desktop, send } from '../common/connection.js';
import { takeTool, useConsole, type Overlay, type Tool } from './console-state.js';
import { scrollNotes } from './panes/Notes.js';
import { currentView } from './view.js';

const toggleOverlay = (overlay: Overlay) => (): void =>
  useConsole.setState((state) => ({ overlay: state.overlay === overlay ? null : overlay }));

const toggleTool = (tool: Tool) => (): void => takeTool(useConsole.getState().tool === tool ? null : tool);

const prefer = (change: (preferences: Preferences) => Partial<Preferences>) => (): void => {
  const preferences = currentView()?.preferences;
  if (preferences) send({ type: 'prefer', changes: change(preferences) });
};

const resizeNotes = (by: number): (() => void) =>
  prefer(({ notesSize }) => ({ notesSize: Math.min(Math.max(notesSize + by, NOTES_SIZES.least), NOTES_SIZES.most) }));

const OWN_ACTIONS: Record<ConsoleAction, () => void> = {
  search: toggleOverlay('search'),
  overview: toggleOverlay('overview'),
  keys: toggleOverlay('keys'),
  problems: toggleOverlay('problems'),
  remote: toggleOverlay('remote'),
  times: toggleOverlay('times'),
  screens: toggleOverlay('screens'),
  pointer: toggleTool('pointer'),
  spotlight: toggleTool('spotlight'),
  pen: toggleTool('pen'),
  zoom: () => (currentView()?.zoom ? send({ type: 'zoom', region: null }) : toggleTool('zoom')()),
  followEdits: prefer(({ followEdits }) => ({ followEdits: !followEdits })),
  notesFirst: prefer(({ notesFirst }) => ({ notesFirst: !notesFirst })),
  largerNotes: resizeNotes(2),
  smallerNotes: resizeNotes(-2),
  notesDown: () => scrollNotes(1),
  notesUp: () => scrollNotes(-1),
};

export const isAvailable = (name: ActionName): boolean => desktop !== undefined || !ACTIONS[name].desktopOnly;

export function perform(name: ActionName): void {
  if (!isAvailable(name)) return;
  if (!isConsoleAction(name)) send(ACTIONS[name].command);
  else if (!currentView()?.screens?.veil) OWN_ACTIONS[name]();
}
