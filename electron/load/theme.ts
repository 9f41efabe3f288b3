import { readFile } from 'node:fs/promises';
import { decodeSource } from '../../shared/text/decode.js';
import { FatalError, messageOf, type Diagnostic } from '../../shared/diagnostics.js';

/** The user's style sheet, if one is named, or why it cannot be had. */
export async function readTheme(file: string | undefined): Promise<{ css?: string; problem?: Diagnostic }> {
  if (file === undefined) return {};
  try {
    return { css: decodeSource({ file, content: await readFile(file) }) };
  } catch (error) {
    return { problem: FatalError.inFile(file, `the theme cannot be read: ${messageOf(error)}`).diagnostic };
  }
}
