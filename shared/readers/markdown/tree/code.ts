// A fenced block: its language, and the lines to stress as Slidev, Marp (`{1|2-3}`) and reveal.js (`[1|2-3]`) write them.
import type { Token } from 'markdown-it';
import type { Position } from '../../../stream/tokens.js';
import { unfold } from '../source/lines.js';
import { element, type Element } from './element.js';

const LANGUAGE = /^\s*\{?\.?([a-z][\w+#-]*)/i;
const HIGHLIGHT = /[{[] *(?:\d+ *: *)?((?:[\d ,|*-]|all|none|hide)+)[}\]]/;
const NUMBERED = /\blines *: *true\b|\[[\d ,|:-]*\]|\b(?:numberLines|showLineNumbers|line-numbers)\b/;
const EMBEDDED = new Set(['mermaid', 'math']);

export const embed = (language: string, code: string, at: Position): Element =>
  element('#embed', at, [code], new Map([['lang', language]]));

export function codeBlock({ type, info, content }: Token, at: Position): Element {
  const code = unfold(content).replace(/\n$/, '');
  const language = LANGUAGE.exec(info)?.[1]?.toLowerCase();
  if (language && EMBEDDED.has(language))
    return element('p', at, [element('#embed', at, [code], new Map(Object.entries({ lang: language, info })))]);
  const attributes = new Map([['info', info]]);
  const highlight = HIGHLIGHT.exec(info)?.[1]?.replaceAll(' ', '');
  if (type === 'code_block') attributes.set('indented', '');
  if (language) attributes.set('language', language);
  if (highlight) attributes.set('highlight', highlight.replace(/\*|(?<=^|\|)(?=\||$)/g, 'all'));
  if (NUMBERED.test(info)) attributes.set('numbered', '');
  return element('#code', at, [code], attributes);
}
