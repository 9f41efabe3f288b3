import { isHeadline, isTagStart, type Token } from '../../stream/tokens.js';

/** Takes out the links that lead nowhere, leaving their text, and the anchors that no link leads to. */
export function withLiveLinks(tokens: readonly Token[]): Token[] {
  const namesOf = (tag: string): string[] =>
    tokens.flatMap((token) => (isTagStart(token) && token.name === tag ? (token.options.name ?? []) : []));
  const titles = new Set(tokens.filter(isHeadline).map(({ title }) => title));
  const targets = new Set([...titles, ...namesOf('A')].filter((name) => name !== ''));
  const wanted = new Set(namesOf('XREF').filter((name) => targets.has(name)));

  const kept: boolean[] = [];
  return tokens.filter((token) => {
    if (token.directive !== 'TAG' || (token.name !== 'A' && token.name !== 'XREF')) return true;
    if (token.phase === 'complete') return kept.pop();
    const name = token.options.name ?? '';
    kept.push(token.name === 'A' ? wanted.delete(name) : targets.has(name));
    return kept.at(-1);
  });
}
