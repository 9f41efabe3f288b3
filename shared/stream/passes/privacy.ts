// Warns where the border between the slide and the notes may not be where the author thinks.
import { privateStreams } from '../privacy.js';
import type { ReadContext } from '../reader.js';
import { isShownSetting, settingsIn } from '../settings.js';
import type { Position, Token } from '../tokens.js';
import { walkTokens } from '../walk-tokens.js';

export function checkPrivacy(tokens: readonly Token[], deckStart: Position, { options, report }: ReadContext): void {
  const { isPrivate = privateStreams() } = options;
  for (const { token, docstream } of walkTokens({ tokens })) {
    const [name] = settingsIn(token)?.find(([setting]) => isShownSetting(setting)) ?? [];
    if (!name || token.phase !== 'start' || !isPrivate(docstream)) continue;
    const message = `the ${name} is ignored, since it is set within the notes`;
    report({ severity: 'warning', message, hint: 'Set it before the notes begin.', at: token.at ?? deckStart });
  }
}
