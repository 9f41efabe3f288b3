// The command line that opens a source at a line in the user's editor.
import { basename } from 'node:path';
import type { Position } from '../../shared/stream/tokens.js';
import { findProgram } from './programs.js';

const GOTO = ['--goto', '{file}:{line}'];
const COLON = ['{file}:{line}'];
const PLUS = ['+{line}', '{file}'];
const LINE = ['--line', '{line}', '{file}'];

/** Editors with a window of their own, in the order in which they are looked for. */
const WINDOWED = new Map(
  Object.entries({
    code: GOTO,
    codium: GOTO,
    zed: COLON,
    subl: COLON,
    idea: LINE,
    kate: LINE,
    mate: LINE,
    bbedit: PLUS,
    gedit: PLUS,
    'gnome-text-editor': PLUS,
    gvim: PLUS,
    mvim: PLUS,
    emacs: PLUS,
    emacsclient: PLUS,
  }),
);

function templateFrom(env: NodeJS.ProcessEnv): string[] | undefined {
  const [program, ...given] = (env.VISUAL || env.EDITOR || '').split(/\s+/).filter(Boolean);
  if (program) {
    const known = WINDOWED.get(basename(program));
    if (known) return [program, ...given, ...known];
    // vi, nano and their kin need a terminal, and so may any editor that is not known here.
    const terminal = findProgram('x-terminal-emulator', env);
    return [...(terminal ? [terminal, '-e'] : []), program, ...given, ...PLUS];
  }
  const installed = [...WINDOWED].find(([name]) => findProgram(name, env));
  return installed?.flat();
}

/** The system's default program is never used: for a `.pl` file, that may be Perl itself. */
export function editorCommand({ file, line }: Position, chosen?: readonly string[], env = process.env): string[] {
  const template = chosen ?? templateFrom(env);
  if (!template) throw new Error('No editor was found. Set VISUAL, or "editor" in the settings file.');
  return template.map((word) => word.replace(/\{(file|line)\}/g, (_, name) => (name === 'file' ? file : String(line))));
}
