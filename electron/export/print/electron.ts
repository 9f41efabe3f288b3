// Prints with an Electron of its own, which electron/desktop/printer.ts runs in.
import { runElectron } from '../../system/runtime.js';
import type { Printed, PrintTask } from './print-in-tab.js';

/** The app prints each as a line of JSON. */
export type PrintNews = { readonly chapters: number } | { readonly printed: Printed } | { readonly failure: string };

/** Resolves with the cause if Electron does not start, since another browser may. */
export async function printWithElectron(
  executable: string,
  task: PrintTask,
  progress: (chapters: number) => void,
): Promise<Printed | string> {
  let end: PrintNews = { failure: 'Electron ended before it had printed' };
  const outcome = await runElectron(executable, { print: task }, (line) => {
    if (!line.startsWith('{')) return;
    const news = JSON.parse(line) as PrintNews;
    if ('chapters' in news) progress(news.chapters);
    else end = news;
  });
  if (!outcome.started) return `Electron did not start (${outcome.cause})`;
  if ('printed' in end) return end.printed as Printed;
  throw new Error(end.failure);
}
