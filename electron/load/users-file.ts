import { FatalError } from '../../shared/diagnostics.js';
import { decodeSource } from '../../shared/text/decode.js';
import { causeOf, readBytes } from './read-bytes.js';

/** The text of a file that an option names, if any. `what` is its name in a message, such as `preamble`. */
export async function readUsersFile(what: string, file?: string): Promise<string | undefined> {
  if (file === undefined) return undefined;
  const content = await readBytes(file, { pipes: true }).catch((error: unknown) => {
    throw FatalError.inFile(file, `the ${what} ${file} ${causeOf(error)}`);
  });
  return decodeSource({ file, content });
}
