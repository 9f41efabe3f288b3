// Leaves docstreams out, or makes subchapters of them, as the user asked.
import type { ReadOptions } from '../reader.js';
import { isHeadline, MAIN_STREAM, type HeadlineStart, type Position, type Token } from '../tokens.js';
import { walkTokens } from '../walk-tokens.js';

export function isLeftOut(docstream: string, { docstreaming, skipStreams }: ReadOptions): boolean {
  if (docstream === MAIN_STREAM) return false;
  // In any case, since `~Notes` is as private as `~notes`.
  return docstreaming === 'ignore' || !!skipStreams?.some((name) => name.toLowerCase() === docstream.toLowerCase());
}

/** These belong to no docstream and to no chapter. */
export const isDeckWide = ({ directive }: Token): boolean => directive === 'DOCUMENT' || directive === 'VARSET';

export function arrangeDocstreams(tokens: Token[], deckStart: Position, options: ReadOptions): Token[] {
  const { docstreaming = 'stream', skipStreams = [], isPrivate } = options;
  if (docstreaming === 'stream' && skipStreams.length === 0) return tokens;
  let chapter: HeadlineStart | undefined;
  return [...walkTokens({ tokens })].flatMap(({ token, offset, docstream }): Token | Token[] => {
    const skipping = isLeftOut(docstream, options);
    if (isHeadline(token)) chapter = token;
    if (token.directive !== 'DSTREAM_ENTRYPOINT') return skipping && !isDeckWide(token) ? [] : token;
    const { name, at = chapter?.at ?? deckStart } = token;
    if (skipping || docstreaming === 'ignore') return [];
    if (docstreaming === 'stream' || isPrivate?.(name)) return token;
    // Readers lead back to the main stream even if nothing follows there, and that is worth no chapter.
    const next = tokens[offset + 1]?.directive;
    if (name === MAIN_STREAM && (next === 'HEADLINE' || next === 'DOCUMENT')) return [];
    return [
      { directive: 'HEADLINE', phase: 'start', level: (chapter?.level ?? 0) + 1, title: name, short: '', at },
      { directive: 'SIMPLE', phase: 'start', text: name },
      { directive: 'HEADLINE', phase: 'complete' },
    ];
  });
}
