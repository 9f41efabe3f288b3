// Reads decks for tests, and writes what comes out in a form that fits on a line.
import { read, type ReadSetup, type Reading } from '../../../../../shared/readers/read.js';
import { beside } from '../../../../../shared/text/paths.js';
import type { Files } from '../../../../../shared/stream/reader.js';
import type { Token } from '../../../../../shared/stream/tokens.js';

/** Files in the folder /talk. */
export function filesOf(texts: Record<string, string>): Files {
  const all = new Map(Object.entries(texts).map(([name, text]) => [`/talk/${name}`, text]));
  return {
    exists: async (path) => all.has(path),
    async include(name, from) {
      const file = beside(from, name);
      if (!all.has(file)) throw new Error('the file does not exist');
      return { file, content: new TextEncoder().encode(all.get(file)) };
    },
  };
}

function sketchOf(token: Token): string {
  if (token.phase === 'complete') return token.directive === 'TAG' ? '>' : ')';
  switch (token.directive) {
    case 'SIMPLE':
      return token.text;
    case 'TAG': {
      const options = Object.entries(token.options).map((option) => option.join('='));
      return `${token.name.replace('TABLE_', '')}${options.length > 0 ? `{${options.join(' ')}}` : ''}<`;
    }
    case 'HEADLINE':
      return `H${token.level}(`;
    case 'OLIST':
      return `OLIST${token.number}(`;
    case 'LIST_RSHIFT':
      return `[+${token.levels}]`;
    case 'LIST_LSHIFT':
      return `[-${token.levels}]`;
    case 'DSTREAM_ENTRYPOINT':
      return `[~${token.name}]`;
    case 'VARSET':
      return '';
    default:
      return `${token.directive.replace(/^[UO]POINT$/, '')}(`;
  }
}

/** Paragraphs are `KIND(…)` and tags `NAME{options}<…>`. An opening chapter without a title is left out. */
export function sketch({ stream }: Reading): string {
  const tokens = stream.tokens.filter(({ directive }) => directive !== 'DOCUMENT');
  return tokens
    .map(sketchOf)
    .join('')
    .replace(/^H1\(\)/, '');
}

export const readDeck = (content: string, setup?: ReadSetup) => read({ file: '/talk/deck.pp', content }, setup);

export const sketched = async (content: string, setup?: ReadSetup) => sketch(await readDeck(content, setup));

export const problems = ({ diagnostics }: Reading) =>
  diagnostics.map(({ at, severity, message }) => `${at.line}:${at.column} ${severity}: ${message}`);

/** All text outside the stream `notes`. */
export function publicText({ stream }: Reading): string {
  let inNotes = false;
  const shown = stream.tokens.map((token) => {
    if (token.directive === 'HEADLINE') inNotes = false;
    if (token.directive === 'DSTREAM_ENTRYPOINT') inNotes = token.name.toLowerCase() === 'notes';
    return token.directive === 'SIMPLE' && !inNotes ? token.text : '';
  });
  return shown.join('');
}
