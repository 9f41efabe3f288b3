import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The folder for all that Lectern keeps between runs. */
export function lecternHome(env: NodeJS.ProcessEnv = process.env): string {
  if (env.LECTERN_HOME) return resolve(env.LECTERN_HOME);
  if (process.platform === 'win32') return join(env.APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Lectern');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Lectern');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'lectern');
}
