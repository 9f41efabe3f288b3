// Reads one piece of HTML: a tag, Vue's attribute names included, a comment, or an element whose content is raw.
import { NOTES_NAME } from '../../../text/private-html.js';
import { unfold } from '../source/lines.js';

export type Markup = { readonly end: number } & (
  | { readonly kind: 'comment'; readonly text: string }
  | { readonly kind: 'close'; readonly name: string }
  | {
      readonly kind: 'open';
      readonly name: string;
      readonly spelled: string;
      readonly attributes: string;
      readonly empty: boolean;
    }
  | { readonly kind: 'raw'; readonly name: string; readonly source: string }
);

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const BLOCK_ELEMENTS = names(`address article aside blockquote body caption center col colgroup dd details div dl
  dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main meta nav
  notes ol p pre section summary table tbody td template tfoot th thead title tr ul`);
const INLINE_ELEMENTS = names(`a abbr audio b bdi bdo big br button canvas cite code data del dfn em embed font i img
  input ins kbd label mark marquee math meter noscript object option param picture progress q rb rp rt ruby s samp script
  select small source span strike strong style sub sup svg textarea time track tt u var video wbr`);
export const VOID_ELEMENTS = names('br col embed hr img input link meta param source track wbr');
const RAW_ELEMENTS = names('math script style svg');

export const isHtmlElement = (name: string): boolean => BLOCK_ELEMENTS.has(name) || INLINE_ELEMENTS.has(name);

/** Where components are unknown, `Vec<String>` is text. Hyphenated names are custom elements everywhere. */
export const isMarkup = (markup: Markup | undefined, components: boolean): markup is Markup =>
  markup !== undefined &&
  (components ||
    markup.kind === 'comment' ||
    isHtmlElement(markup.name) ||
    /^[a-z]+-[a-z]|^[a-z]{3,}-\d/.test(markup.name));

const NAME = String.raw`[A-Za-z][\w-]*(?:[:.][\w-]+)*`;
/** Word processors curl the quotes around a value, or just one of them. */
const CURLED = String.raw`[“”„‘’‚«"']([^“”‘’»"'<>]*)[“”‘’»]|[“”„‘’‚]([^“”‘’"'<>]*)["']`;
const ATTRIBUTE = String.raw`([^\s"'<>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|${CURLED}|([^\s"'<>“”„‘’‚«][^\s"'<>]*)))?`;
const TAG = new RegExp(String.raw`<(/?)(${NAME})((?:(?:\s+|(?<=["']))${ATTRIBUTE})*)\s*/?>`, 'y');
/** Finds each `<`, and the escapes and code spans that hide one. */
export const NEXT_TAG = /\\.|(?<!`)(`+)[^`\n]+\1|</g;
const DEEPEST_RAW = 10;
const DECLARATION = /<(?:!doctype|\?xml)[^<>]*>/iy;

/** `Link` and `VClick` are Vue's spelling of components, and become `v-link` and `v-click`. Notes have one name. */
function normalName(name: string): string {
  if (name === 'Link') return 'v-link';
  if (NOTES_NAME.test(name)) return 'notes';
  return name.replace(/^V(?=[A-Z][a-z])/, 'v-').toLowerCase();
}

function commentAt(text: string, start: number): Markup {
  const close = text.indexOf('-->', start + 2);
  const content = text.slice(start + 4, close < 0 ? undefined : close).replace(/^-+|(?<!-)-+$/g, '');
  return { kind: 'comment', text: unfold(content), end: close < 0 ? text.length : close + 3 };
}

/** An `svg` may hold others, but not many within one another. A script may mention its own tag. */
function endOfElement(text: string, from: number, name: string): number | undefined {
  const tags = new RegExp(`</${name}>|<${name}\\b`, 'g');
  tags.lastIndex = from;
  for (let depth = 1, tag; depth < DEEPEST_RAW && (tag = tags.exec(text));) {
    depth += tag[0].startsWith('</') ? -1 : 1;
    if (depth === 0 || (name !== 'svg' && tag[0].startsWith('</'))) return tags.lastIndex;
  }
  return undefined;
}

export function markupAt(text: string, start: number): Markup | undefined {
  if (text.startsWith('<!--', start)) return commentAt(text, start);
  DECLARATION.lastIndex = TAG.lastIndex = start;
  if (DECLARATION.test(text)) return { kind: 'comment', text: '', end: DECLARATION.lastIndex };
  const [tag, slash, spelled, attributes = ''] = TAG.exec(text) ?? [];
  // A quote that is left open must not take the next slides into its tag.
  if (!tag || !spelled || /\n-{3,}\n/.test(attributes)) return undefined;
  const name = normalName(spelled);
  const end = start + tag.length;
  if (slash && attributes !== '' && INLINE_ELEMENTS.has(name)) return undefined;
  if (slash) return { kind: 'close', name, end };
  const empty = VOID_ELEMENTS.has(name) || tag.endsWith('/>');
  if (empty || !RAW_ELEMENTS.has(name)) return { kind: 'open', name, spelled, attributes, empty, end };
  const rawEnd = endOfElement(text, end, spelled);
  return rawEnd ? { kind: 'raw', name, source: unfold(text.slice(start, rawEnd)), end: rawEnd } : undefined;
}

export function attributesIn(text: string, decode = (value: string): string => value): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '', ...values] of text.matchAll(new RegExp(ATTRIBUTE, 'g'))) {
    attributes.set(name.toLowerCase(), decode(values.find((value) => value !== undefined) ?? ''));
  }
  return attributes;
}
