// Deck settings. Each is a variable and a \FORMAT option, so that a source stays valid for the old tools.
import { beside } from '../text/paths.js';
import { isTagStart, type Token } from '../stream/tokens.js';
import type { DeckSettings } from './content.js';
import { parseDuration } from '../text/duration.js';
import { isOn, oneOf } from './values.js';

export const DEFAULT_SETTINGS: DeckSettings = {
  theme: 'light',
  aspect: '16:9',
  cover: true,
  numbering: false,
  footer: true,
  fade: false,
};

type Setter = (value: string, file: string) => Partial<DeckSettings> | undefined;

function choice<K extends 'theme' | 'aspect'>(key: K, choices: readonly DeckSettings[K][]): Setter {
  return (value) => {
    const chosen = oneOf(choices, value);
    return chosen && { [key]: chosen };
  };
}

const text = (value: string): string | undefined => value.replace(/\s+/g, ' ').trim() || undefined;

const SETTERS = new Map<string, Setter>([
  ['title', (value) => ({ title: text(value) })],
  ['subtitle', (value) => ({ subtitle: text(value) })],
  ['author', (value) => ({ author: text(value) })],
  ['date', (value) => ({ date: text(value) })],
  ['duration', (value) => ({ duration: parseDuration(value) })],
  ['theme', choice('theme', ['light', 'dark', 'contrast'])],
  ['aspect', choice('aspect', ['16:9', '16:10', '4:3'])],
  ['cover', (value) => ({ cover: isOn(value) })],
  ['numbering', (value) => ({ numbering: isOn(value) })],
  ['footer', (value) => ({ footer: isOn(value) })],
  ['transition', (value) => ({ fade: oneOf(['fade'], value) !== undefined })],
  ['logo', (value, file) => ({ logo: text(value) && beside(file, value.trim()) })],
]);

/** What a token sets, by the names of `\FORMAT`'s options: `$docTitle` is `title`, `$slideTheme` is `theme`. */
export function settingsIn(token: Token): [name: string, value: string][] | undefined {
  if (token.directive === 'VARSET') {
    const name = /^(?:doc|slide)([A-Z]\w*)$/.exec(token.variable)?.[1];
    // That is the language of the talk, and not of its code.
    if (/^docLang(?:uage)?$/.test(token.variable)) return undefined;
    return name === undefined ? undefined : [[name.toLowerCase(), token.value]];
  }
  if (!isTagStart(token) || token.name !== 'FORMAT') return undefined;
  return Object.entries(token.options).map(([name, value]) => [name.toLowerCase(), value]);
}

/** A name or value that means nothing here may be another tool's, and changes nothing. */
export const withSetting = (settings: DeckSettings, name: string, value: string, file = ''): DeckSettings => ({
  ...settings,
  ...SETTERS.get(name)?.(value, file),
});
