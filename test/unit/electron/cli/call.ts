import { Readable } from 'node:stream';
import { parseInvocation } from '../../../../electron/cli/invocation.js';
import { scratch, type Tree } from '../../scratch.js';

/** Parses calls in the folder `talk` of a scratch tree, whose home folder is `home`. */
export function shell(tree: Tree = {}, env: Record<string, string> = {}, cwd = 'talk') {
  const at = scratch({ 'talk/deck.pp': '=Title', ...tree });
  const around = { cwd: at(cwd), home: at('home'), env, stdin: () => Readable.from([Buffer.from('=Piped')]) };
  const call = (line: string) => parseInvocation(line.split(' ').filter(Boolean), around);
  return { at, call };
}
