// window.lectern: the Backend's words for scripts that drive the show. A move resolves once it is made.
import { ask } from '../common/connection.js';

const lectern = {
  next: () => ask({ type: 'next' }),
  previous: () => ask({ type: 'previous' }),
  move2chapter: (chapter: number) => ask({ type: 'move2chapter', chapter }),
  reset: () => ask({ type: 'first' }),
  toc: (chapter?: number, depth?: number) => ask({ type: 'toc', chapter, depth }),
  docstreams: () => ask({ type: 'docstreams' }),
  currentChapterNr: () => ask({ type: 'currentChapterNr' }),
  headlineNr: () => ask({ type: 'headlineNr' }),
};

export function offerScriptAccess(): void {
  Object.assign(window, { lectern });
}
