// Tells text that only has the form of a tag, such as `x<a and y>b`: its attributes are odd, and it never ends.
import { attributesIn, BLOCK_ELEMENTS, type Markup } from './tags.js';

interface Source {
  readonly src: string;
}

/** Attributes that need no value. */
const FLAG = /^(?:hidden|open|controls|autoplay|loop|muted|download|v-.*|[#:@].+)$/;
const WELL_FORMED = /^(?:\s+[\w:.@#/[\]-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"']+))?)*\s*$/;

const endTags = new WeakMap<Source, ReadonlySet<string>>();

function isEnded(name: string, source: Source): boolean {
  const names = endTags.get(source) ?? new Set(source.src.toLowerCase().match(/(?<=<\/)[\w:.-]+/g));
  endTags.set(source, names);
  return names.has(name.toLowerCase());
}

export function isProse(markup: Markup, source: Source, start: number): boolean {
  if (markup.kind !== 'open' || markup.empty || markup.attributes === '') return false;
  const { name, spelled, attributes } = markup;
  const followsOperand = /[\p{L}\d)\]]/u.test(source.src[start - 1] ?? '');
  // Longer names are hardly variables, and the end tag of `<p>` may be left out.
  if (!followsOperand && (spelled.length > 1 || (BLOCK_ELEMENTS.has(name) && /=\s*["']/.test(attributes))))
    return false;
  const hasWords =
    !/=\s*["']/.test(attributes) && [...attributesIn(attributes)].some(([key, value]) => !value && !FLAG.test(key));
  return (hasWords || !WELL_FORMED.test(attributes)) && !isEnded(spelled, source);
}
