// A deck's tokens without what the room never sees: private docstreams, comments, and variables that set nothing.
import { nested, rawText, type Node } from '../deck/build/nodes.js';
import type { Deck } from '../deck/deck.js';
import { REFERENCES } from '../stream/passes/references.js';
import { isShownSetting, settingsIn } from '../stream/settings.js';
import { MAIN_STREAM } from '../stream/tokens.js';
import { walkTokens, type PlacedToken } from '../stream/walk-tokens.js';

const HTML_COMMENT = /<!--[^]*?(?:-->|$)/g;

const textNode = (text: string): Node => ({ token: { directive: 'SIMPLE', phase: 'start', text }, children: [] });

export function publicNodes(
  { stream, isPrivate, survey, headings }: Deck,
  publicHtml: (code: string) => string,
): Node[] {
  const titles = new Set(headings.map(({ title }) => title));
  const isInNotes = (anchor = ''): boolean =>
    !titles.has(anchor) && isPrivate(survey.anchors.get(anchor)?.docstream ?? MAIN_STREAM);

  function isPublic({ token, docstream }: PlacedToken): boolean {
    if (token.directive !== 'VARSET') return !isPrivate(docstream);
    return settingsIn(token)?.some(([name]) => !isShownSetting(name) || !isPrivate(docstream)) ?? false;
  }

  function cleaned({ token, children }: Node): Node[] {
    if (token.directive === 'COMMENT') return [];
    if (token.directive === 'TAG' && token.name === 'EMBED' && token.options.lang?.toLowerCase() === 'html') {
      return [{ token, children: [textNode(publicHtml(rawText(children).replace(HTML_COMMENT, '')))] }];
    }
    const body = children.flatMap(cleaned);
    // A reference into the notes leaves its text.
    if (token.directive !== 'TAG' || !REFERENCES.has(token.name) || !isInNotes(token.options.name))
      return [{ token, children: body }];
    return body.length > 0 ? body : [textNode(token.value ?? '')];
  }

  return nested([...walkTokens(stream)].filter(isPublic)).flatMap(cleaned);
}
