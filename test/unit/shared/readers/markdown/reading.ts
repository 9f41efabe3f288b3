// Reads Markdown from memory, and spells the stream in a short notation that tests can state in a line.
import { posix } from 'node:path';
import { read } from '../../../../../shared/readers/read.js';
import type { Token } from '../../../../../shared/stream/tokens.js';

export async function readDeck(content: string | Uint8Array, others: Record<string, string> = {}) {
  const held = new Map(Object.entries(others).map(([name, text]) => [posix.resolve('/talk', name), text]));
  const files = {
    async include(name: string, from: string) {
      const file = posix.resolve(posix.dirname(from), name);
      if (!held.has(file)) throw new Error('there is no such file');
      return { file, content: new TextEncoder().encode(held.get(file)) };
    },
    exists: async (path: string) => held.has(path),
  };
  const { stream, diagnostics, fatal } = await read({ file: '/talk/deck.md', content }, { files });
  const { tokens } = stream;
  return {
    tokens,
    fatal,
    diagnostics,
    problems: diagnostics.map(({ at, message }) => `${at.line}: ${message}`),
    settings: Object.fromEntries(tokens.flatMap((t) => (t.directive === 'VARSET' ? [[t.variable, t.value]] : []))),
    slides: tokens.map(spell).join('').split('\0').slice(1),
  };
}

export const slidesOf = async (...args: Parameters<typeof readDeck>) => (await readDeck(...args)).slides;

/** What a slide holds after its title. */
export const bodyOf = async (markdown: string, head = '', others?: Record<string, string>) =>
  (await slidesOf(`${head}\n## T\n\n---\n\n## T\n\n${markdown}`, others))[1]!.replace('1<T>', '');

function spell(token: Token): string {
  if (token.directive === 'DOCUMENT' || token.directive === 'VARSET') return '';
  if (token.phase === 'complete') return '>';
  switch (token.directive) {
    case 'SIMPLE':
      return token.text;
    case 'HEADLINE':
      return `\0${token.level}<`;
    case 'DSTREAM_ENTRYPOINT':
      return token.name === 'main' ? '' : `~${token.name}${token.width ? `=${token.width}` : ''} `;
    case 'TAG': {
      const options = Object.entries(token.options).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
      return `${token.name}${options.length > 0 ? `{${options.join(' ')}}` : ''}<`;
    }
    case 'VERBATIM':
      return `CODE{${[token.language, token.highlight, token.lineNumbers && 'numbered'].filter(Boolean).join(' ')}}<`;
    case 'ULIST':
    case 'OLIST':
      return `${token.directive}${token.incremental ? '+' : ''}<`;
    case 'UPOINT':
    case 'OPOINT':
      return '*<';
    default:
      return `${token.directive}<`;
  }
}

/** All that is not in the notes, options and titles included. */
export function publicText(tokens: readonly Token[]): string {
  let stream = 'main';
  const shown = tokens.filter((token) => {
    if (token.directive === 'HEADLINE') stream = 'main';
    if (token.directive === 'DSTREAM_ENTRYPOINT') stream = token.name;
    return stream !== 'notes';
  });
  return JSON.stringify(shown);
}
