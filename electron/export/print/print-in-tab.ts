// Takes a talk through the print page, in whichever browser shows it.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Size } from '../../../shared/deck/content.js';
import type { PrintOrder, PrintPage, Sheet } from '../../../shared/export/print.js';
import type { MediaFile } from '../../load/media.js';
import { replyTo, type Reply } from '../../server/pages.js';

/** Plain data, since it may travel to another process. */
export interface PrintTask {
  readonly order: PrintOrder;
  /** The page finds each at `asset/INDEX`. */
  readonly media: readonly MediaFile[];
  /** Asks for a PNG file a sheet that fits in this size, instead of PDF. */
  readonly pictureSize?: Size;
  /** A temporary folder, for the browser's profile and the results. */
  readonly folder: string;
}

export interface Printed {
  /** The PDF of each part of the talk, or the picture of each sheet. */
  readonly files: readonly string[];
  readonly sheets: readonly Sheet[];
}

/** A browser's tab with the print page loaded. */
export interface Tab {
  /** A command of the DevTools protocol. */
  send<Result>(method: string, params: object): Promise<Result>;
  print(): Promise<Uint8Array>;
}

/** Printing shows no progress, and its memory grows with the pages. Each part repeats the glyphs that it uses. */
const SHEETS_IN_A_PART = 100;
const STUCK_MS = 300_000;

export const replyToPrintPage = ({ media }: PrintTask, url: string, range?: string | null): Promise<Reply> =>
  replyTo(
    { role: 'print', path: new URL(url).pathname.slice(1), range },
    { open: (id) => Promise.resolve(media[Number(id)]) },
  );

export function unlessStuck<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('the browser has stopped answering')), STUCK_MS).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function call<Name extends keyof PrintPage>(
  tab: Tab,
  name: Name,
  ...args: Parameters<PrintPage[Name]>
): Promise<Awaited<ReturnType<PrintPage[Name]>>> {
  const { result, exceptionDetails } = await unlessStuck(
    tab.send<{ result: { value: never; description?: string }; exceptionDetails?: object }>('Runtime.evaluate', {
      expression: `lecternPrint.${name}(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    }),
  );
  if (exceptionDetails) throw new Error(`the slides cannot be drawn: ${result.description?.split('\n')[0]}`);
  return result.value;
}

async function photograph(tab: Tab): Promise<Uint8Array> {
  const { data } = await tab.send<{ data: string }>('Page.captureScreenshot', { format: 'png' });
  return Buffer.from(data, 'base64');
}

/** `progress` is told how many chapters are done. */
export async function printInTab(tab: Tab, task: PrintTask, progress: (chapters: number) => void): Promise<Printed> {
  const { order, pictureSize, folder } = task;
  const { width, height } = await call(tab, 'open', JSON.stringify(order));
  const scale = pictureSize ? Math.min(pictureSize.width / width, pictureSize.height / height) : 1;
  await tab.send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: scale, mobile: false });

  const [files, sheets]: [string[], Sheet[]] = [[], []];
  async function take(end: number): Promise<void> {
    sheets.push(...(await call(tab, 'draw', sheets.length, end)));
    const file = join(folder, `part-${files.length}`);
    await writeFile(file, await unlessStuck(pictureSize ? photograph(tab) : tab.print()));
    files.push(file);
  }

  const { length: last } = order.deck.chapters;
  for (let chapter = 1; chapter <= last; chapter++) {
    const measured = await call(tab, 'measureNext');
    while (sheets.length < measured) {
      if (pictureSize) await take(sheets.length + 1);
      else if (measured - sheets.length >= SHEETS_IN_A_PART || chapter === last) await take(measured);
      else break;
      progress(chapter - 1);
    }
    progress(chapter);
  }
  return { files, sheets };
}
