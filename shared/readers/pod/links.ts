// Takes `L<text|page/section>` apart. Only a bare `|` or `/` separates, not one inside another code.
import type { Markup } from './codes.js';

export interface LinkParts {
  /** What the link shows: the author's text, or else the one that perlpodspec prescribes. */
  readonly text: readonly Markup[];
  readonly url?: readonly Markup[];
  readonly page?: readonly Markup[];
  readonly section?: readonly Markup[];
}

const withoutEmpty = (markup: readonly Markup[]): Markup[] => markup.filter((node) => node !== '');

function splitAt(markup: readonly Markup[], separator: string): [Markup[], Markup[]] | undefined {
  const index = markup.findIndex((node) => typeof node === 'string' && node.includes(separator));
  const node = markup[index];
  if (typeof node !== 'string') return undefined;
  const cut = node.indexOf(separator);
  return [
    withoutEmpty([...markup.slice(0, index), node.slice(0, cut)]),
    withoutEmpty([node.slice(cut + 1), ...markup.slice(index + 1)]),
  ];
}

function strip(markup: readonly Markup[], start: RegExp, end: RegExp): Markup[] {
  const stripped = markup.map((node, index) => {
    if (typeof node !== 'string') return node;
    const rest = index === 0 ? node.replace(start, '') : node;
    return index === markup.length - 1 ? rest.replace(end, '') : rest;
  });
  return withoutEmpty(stripped);
}

/** The bare text, with a placeholder for each code. */
const outline = (markup: readonly Markup[]): string =>
  markup.map((node) => (typeof node === 'string' ? node : '_')).join('');

const trim = (markup: readonly Markup[]): Markup[] => strip(markup, /^ /, / $/);
const isQuoted = (markup: readonly Markup[]): boolean => /^".*"$/s.test(outline(markup));
const unquote = (markup: Markup[]): Markup[] => (isQuoted(markup) ? strip(markup, /^"/, /"$/) : markup);

function pageAndSection(target: Markup[]): [page: Markup[], section: Markup[]] {
  const written = outline(target);
  const [page, section] = splitAt(target, '/') ?? [];
  if (page && section) return [trim(page), unquote(trim(section))];
  // Two old forms: words in quotes, or with spaces between them, can only be a section.
  if (isQuoted(target)) return [[], unquote(target)];
  return written.includes(' ') && !MAN_PAGE.test(written) ? [[], target] : [target, []];
}

const MAN_PAGE = /^([^\s()/]+) ?\((\d\w*)\)$/;

export function parseLink(content: readonly Markup[]): LinkParts {
  const [label = [], written = content] = splitAt(content, '|') ?? [];
  const target = trim(written);
  const or = (text: readonly Markup[]): readonly Markup[] => (trim(label).length > 0 ? label : text);
  if (/^\w+:[^:\s]\S*$/.test(outline(target))) return { text: or(target), url: target };
  const [page, section] = pageAndSection(target);
  if (section.length === 0) return { text: or(page.length > 0 ? page : content), page };
  return { text: or(['“', ...section, '”', ...(page.length > 0 ? [' in ', ...page] : [])]), page, section };
}

/** The options of the `L` tag for a link to another page. `page` and `section` let an export link POD to POD. */
export function pageLink(page: string, section: string): Record<string, string> {
  // Unlike encodeURIComponent alone, this bears half a surrogate pair.
  const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '')).replaceAll('%3A', ':');
  const [, command, volume] = MAN_PAGE.exec(page) ?? [];
  if (command) return { url: `https://manpages.debian.org/${encode(command)}.${volume}` };
  const url = `https://metacpan.org/pod/${encode(page)}`;
  return section === '' ? { url, page } : { url: `${url}#${encode(section.replaceAll(' ', '-'))}`, page, section };
}
