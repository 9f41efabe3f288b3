// What only the console knows. None of it reaches the room, and none of it matters after a crash.
import { create } from 'zustand';
import { send } from '../common/connection.js';

export type Overlay = 'search' | 'overview' | 'keys' | 'problems' | 'remote' | 'times' | 'screens';
export type Tool = 'pointer' | 'spotlight' | 'pen' | 'zoom';

interface ConsoleState {
  readonly overlay: Overlay | null;
  readonly tool: Tool | null;
}

export const useConsole = create<ConsoleState>(() => ({ overlay: null, tool: null }));

export const closeOverlay = (): void => useConsole.setState({ overlay: null });

export function takeTool(tool: Tool | null): void {
  if (useConsole.getState().tool) send({ type: 'point', pointer: null });
  useConsole.setState({ tool });
}

/** Ends private browsing by taking the room there. */
export function goTo(chapter: number): void {
  closeOverlay();
  send({ type: 'move2chapter', chapter });
}
