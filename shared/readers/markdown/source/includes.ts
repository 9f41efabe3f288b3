// Puts the lines of other files in the place of the lines that name them.
import { FatalError, messageOf } from '../../../diagnostics.js';
import { LIMITS } from '../../../limits.js';
import type { Position } from '../../../stream/tokens.js';
import { decodeSource } from '../../../text/decode.js';
import { linesOf, type Session } from '../session.js';
import { positionOf, type Line } from './lines.js';
import { frontMatter } from './properties.js';

/** A path that opens with `/` starts at the deck's folder. A failure is reported. */
export async function readIncluded(
  name: string,
  at: Position,
  session: Session,
): Promise<{ file: string; text: string } | undefined> {
  const { files, options, report } = session.context;
  try {
    const source = await files.include(name.replace(/^\//, ''), name.startsWith('/') ? session.file : at.file);
    session.repeat(source.content.length, at);
    return { file: source.file, text: decodeSource(source, options.encoding) };
  } catch (error) {
    if (error instanceof FatalError) throw error;
    report({ severity: 'error', message: `cannot include "${name}": ${messageOf(error)}`, at });
    return undefined;
  }
}

/** `nameIn` gives the file that a line asks for, if it does. Within a code block, that file is code. */
export async function withIncludes(
  lines: readonly Line[],
  nameIn: (line: Line) => string | undefined,
  session: Session,
  chain: readonly string[] = [session.file],
): Promise<Line[]> {
  async function included(name: string, line: Line): Promise<Line[]> {
    const at = positionOf(line, session.file);
    const source = await readIncluded(name, at, session);
    if (!source) return [];
    const { file, text } = source;
    if (line.code)
      return text
        .trimEnd()
        .split('\n')
        .map((row) => ({ ...line, text: row }));
    if (chain.includes(file)) {
      session.context.report({ severity: 'error', message: `"${name}" includes itself`, at });
      return [];
    }
    if (chain.length > LIMITS.includeDepth) {
      const message = `includes go more than ${LIMITS.includeDepth} files deep`;
      throw new FatalError({ severity: 'error', message, at });
    }
    const own = frontMatter(linesOf(text, { file, line: 1 }, session.context)).body.map((each) => ({ ...each, file }));
    session.parser.learn(file, own);
    return withIncludes([...own, { ...line, text: '' }], nameIn, session, [...chain, file]);
  }

  const parts: (Line | Line[])[] = [];
  for (const line of lines) {
    const name = nameIn(line);
    parts.push(name ? await included(name, line) : line);
  }
  return parts.flat();
}
