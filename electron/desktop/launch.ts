// What the app was started for: by the `lectern` command, or with arguments of its own, as from the desktop.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PrintTask } from '../export/print/print-in-tab.js';
import type { PresentRequest } from '../load/request.js';
import { PACKAGE_ROOT } from '../system/folders.js';
import { LAUNCH_VARIABLE, STARTED } from '../system/runtime.js';

export type Launch = { readonly present: PresentRequest } | { readonly print: PrintTask };

/** Meant for Chromium or Node, or added by the system. */
const FOREIGN_SWITCH =
  /^(?:--(?:no-sandbox|inspect|remote-debugging|ozone-|disable-|enable-|force-|use-|gtk-|user-data-dir|password-store|lang=)|-psn_)/;

/** A Linux desktop may name a file by its URL. */
const asPath = (word: string): string => (word.startsWith('file://') ? fileURLToPath(word) : word);

const launchFile = process.env[LAUNCH_VARIABLE];
// An editor that is started from here may run Lectern in turn.
Reflect.deleteProperty(process.env, LAUNCH_VARIABLE);

export async function readLaunch(): Promise<Launch> {
  if (launchFile) return JSON.parse(readFileSync(launchFile, 'utf8')) as Launch;
  const isApp = (word: string): boolean => [PACKAGE_ROOT, resolve(__dirname, 'main.cjs')].includes(resolve(word));
  const words = process.argv.slice(1).filter((word) => !FOREIGN_SWITCH.test(word) && !isApp(word));
  const { parseInvocation } = await import('../cli/invocation.js');
  const { command, request } = await parseInvocation(words.map(asPath));
  if (command !== 'present') throw new Error(`The app only presents. For "${command}", use the lectern command.`);
  return { present: request };
}

export function reportStart(): void {
  if (launchFile) process.stdout.write(STARTED);
}
