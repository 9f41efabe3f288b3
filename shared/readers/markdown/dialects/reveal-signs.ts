// What tells the tools that are built on reveal.js from others, and from one another.
import type { Script } from '../session.js';
import { matches } from '../source/lines.js';

const REVEAL_ONLY = /^(?:revealOptions|separator|verticalSeparator|notesSeparator|highlightTheme)$/;
const THEME = /^(?:black|white|league|beige|sky|night|serif|simple|solarized|blood|moon)$/;

export const REVEAL_SIGNS =
  /<!--\s*(?:\.(?:slide|element)\b|[sv] *-->)|class="(?:fragment|r-(?:[hv]?stack|fit-text|stretch))|<aside class="notes"/g;
export const OBSIDIAN_SIGNS =
  /(?<!`)(?:!\[\[[^[\]\n]+\]\]|<split\b|<grid +\w|<!-- *(?:slide|element):? +(?:[\w-]+=|data-))/g;

export function declaredTool({ properties, body }: Script): 'reveal' | 'hackmd' | 'obsidian' | undefined {
  if (properties.has('slideOptions') || properties.get('type') === 'slide') return 'hackmd';
  const isReveal =
    [...properties.keys()].some((key) => REVEAL_ONLY.test(key)) || THEME.test(properties.get('theme') ?? '');
  if (!isReveal) return undefined;
  const sign = new RegExp(OBSIDIAN_SIGNS.source);
  return body.some((line) => matches(line, sign)) ? 'obsidian' : 'reveal';
}
