// Turns the arguments of a call into what it asks for. It neither prints nor exits, since the app uses it too.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { realPath } from '../load/file-policy.js';
import type { ServeRequest } from '../load/request.js';
import { CallReader, type CallState, type NamedSource } from './call-reader.js';
import { COMMANDS, type Command } from './commands.js';
import { deckRequest } from './deck-request.js';
import { appliesTo, specOf, type Options } from './options.js';
import { Origin } from './origin.js';
import { nearest, UsageError } from './usage-error.js';

export interface Surroundings {
  readonly cwd: string;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Called only if `-` is among the sources. */
  stdin(): AsyncIterable<Uint8Array>;
}

export interface Invocation {
  readonly command: Command | 'help' | 'version';
  /** The command that help is wanted for. */
  readonly topic?: Command;
  readonly request: ServeRequest;
  /** All options that apply to the command, for those that are no part of the request. */
  readonly options: Options;
  /** What was ignored, and why. */
  readonly warnings: readonly string[];
}

const START_UP_FILE = '.lectern';

/** Rejects with a `UsageError` if the call is wrong. `args` are those after the program's name. */
export async function parseInvocation(
  args: readonly string[],
  around: Partial<Surroundings> = {},
): Promise<Invocation> {
  const { cwd = process.cwd(), home = homedir(), env = process.env, stdin = () => process.stdin } = around;
  const call: CallState = { optionFiles: new Set(), warnings: [] };
  const typed = new CallReader(new Origin({ folder: cwd, home, trusted: true }), call);
  typed.readWords(args.map((text, index) => ({ text: index === 0 && text === 'help' ? '--help' : text })));

  const { warnings, command: topic } = call;
  const asked = (['help', 'version'] as const).find((wanted) => typed.options.some(({ name }) => name === wanted));
  if (asked) return { command: asked, topic, request: { sources: [] }, options: {}, warnings };

  if (!topic) refuseMistypedCommand(typed.sources[0]);
  const command = (call.command ??= 'present');
  const misplaced = typed.options.find(({ name }) => !appliesTo(name, command));
  if (misplaced) throw new UsageError(`--${misplaced.name} is not an option of "lectern ${command}"`);

  const readers = [readPersonalFile(home, call), readFolderFile(cwd, home, call), typed].filter((reader) => !!reader);
  const options = merge(readers, command, env);
  const sources = readers.findLast((reader) => reader.sources.length > 0)?.sources ?? [];
  if (sources.length === 0 && command !== 'present') throw new UsageError(`name a file: lectern ${command} FILE`);
  return { command, options, warnings, request: await deckRequest(sources, options, { cwd, home, env, stdin }) };
}

function refuseMistypedCommand(first?: NamedSource): void {
  if (!first?.file || !/^[a-z]+$/i.test(first.written) || existsSync(first.file)) return;
  const meant = nearest(first.written.toLowerCase(), Object.keys(COMMANDS));
  if (meant) throw new UsageError(`there is no file or command "${first.written}"; did you mean "lectern ${meant}"?`);
}

/** Its paths start from the home folder: in the current one, they would give a stranger's files the user's voice. */
function readPersonalFile(home: string, call: CallState): CallReader {
  const file = join(home, START_UP_FILE);
  const reader = new CallReader(new Origin({ folder: home, home, trusted: true }), call);
  if (existsSync(file)) reader.readFile(file);
  return reader;
}

/** It may have come with the deck, so it can grant nothing, and a fault in it cannot keep the talk from starting. */
function readFolderFile(cwd: string, home: string, call: CallState): CallReader | undefined {
  const file = join(cwd, START_UP_FILE);
  if (!existsSync(file) || call.optionFiles.has(realPath(file))) return undefined;
  const reader = new CallReader(new Origin({ folder: cwd, home, trusted: false }), call);
  try {
    if (realPath(file) !== join(realPath(dirname(file)), START_UP_FILE)) throw new UsageError('it is a symbolic link');
    reader.readFile(file);
    return reader;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    call.warnings.push(`${START_UP_FILE} is ignored: ${error.message}`);
    return undefined;
  }
}

/** Later readers override earlier ones. A start-up file may hold options of other commands. */
function merge(readers: readonly CallReader[], command: Command, env: Surroundings['env']): Options {
  const options: Record<string, unknown> = /^\d+$/.test(env.SCRIPTDEBUG ?? '')
    ? { trace: Number(env.SCRIPTDEBUG) }
    : {};
  for (const { name, value } of readers.flatMap((reader) => reader.options)) {
    if (!appliesTo(name, command)) continue;
    if (specOf(name).many) ((options[name] ??= []) as unknown[]).push(value);
    else options[name] = value;
  }
  return options;
}
