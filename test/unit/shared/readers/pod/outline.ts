// Reads a source and writes its tokens on one line, such as `TEXT(a B(b))`, so that a test shows the whole result.
import { expect } from 'vitest';
import { FORMATS } from '../../../../../shared/readers/formats.js';
import { formatOf } from '../../../../../shared/readers/recognise.js';
import { FatalError, type Diagnostic } from '../../../../../shared/diagnostics.js';
import type { ReadOptions, Source } from '../../../../../shared/stream/reader.js';
import { isLeaf, type Token } from '../../../../../shared/stream/tokens.js';

/** The reader's own tokens, before any later pass. */
export async function readTokens(source: Source, options: ReadOptions = {}, missing: string[] = []) {
  const diagnostics: Diagnostic[] = [];
  const reader = await FORMATS[formatOf(source)].load();
  const unused = () => Promise.reject(new Error('not expected'));
  const tokens = await reader(source, {
    options,
    files: { include: unused, exists: async (path) => !missing.includes(path) },
    report: (diagnostic) => diagnostics.push(diagnostic),
    read: unused,
  });
  return { tokens, warnings: diagnostics.map(({ at, message }) => `${at.line}: ${message}`) };
}

function written(token: Token): string {
  if (token.phase === 'complete') return ')';
  switch (token.directive) {
    case 'SIMPLE':
      return token.text;
    case 'VARSET':
      return '';
    case 'DSTREAM_ENTRYPOINT':
      return `~${token.name}~`;
    case 'HEADLINE':
      return `H${token.level}(`;
    case 'OLIST':
      return `OLIST{${token.number}}(`;
    case 'VERBATIM':
      return token.language ? `VERBATIM{${token.language}}(` : 'VERBATIM(';
    case 'TAG': {
      const options = Object.entries(token.options).map(([name, value]) => `${name}=${value.split(';base64')[0]}`);
      return options.length > 0 ? `${token.name}{${options.join(' ')}}(` : `${token.name}(`;
    }
    default:
      return `${token.directive}(`;
  }
}

export const outline = (tokens: readonly Token[]) => tokens.map(written).join('');

export const variablesIn = (tokens: readonly Token[]) =>
  Object.fromEntries(tokens.flatMap((token) => (token.directive === 'VARSET' ? [[token.variable, token.value]] : [])));

/** Whatever the source, it is refused with a `FatalError` or gives a stream that keeps the rules. */
export async function expectSoundStream(source: Source, options?: ReadOptions) {
  const { tokens } = await readTokens(source, options).catch((error) => {
    if (error instanceof FatalError) return { tokens: [] };
    throw error;
  });
  const open: string[] = [];
  const faults: string[] = [];
  for (const token of tokens) {
    const name = token.directive === 'TAG' ? `\\${token.name}` : token.directive;
    if (token.phase === 'complete') {
      if (open.pop() !== name) faults.push(`${name} closes something else`);
      continue;
    }
    if (['HEADLINE', 'DSTREAM_ENTRYPOINT'].includes(name) && open.length > 0) faults.push(`${name} is in ${open[0]}`);
    if (isLeaf(token)) continue;
    if (!(token.at!.line >= 1)) faults.push(`${name} has no line`);
    open.push(name);
  }
  expect([...faults, ...open]).toEqual([]);
}
