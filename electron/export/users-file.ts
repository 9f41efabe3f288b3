import { decodeSource } from '../../shared/text/decode.js';
import { causeOf, readBytes } from '../load/read-bytes.js';

/** The text of a file that an option names. `what` is its name in a message, such as `preamble`. */
export async function readUsersFile(what: string, file: string): Promise<string> {
  const content = await readBytes(file, { pipes: true }).catch((error: unknown) => {
    throw new Error(`the ${what} ${file} ${causeOf(error)}`);
  });
  return decodeSource({ file, content });
}
