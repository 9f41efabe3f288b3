// Gives formatting codes their meaning.
import type { TagOptions } from '../../stream/tokens.js';
import { beside, extensionOf, isUrl } from '../../text/paths.js';
import { parseCodes, type Code, type Markup } from './codes.js';
import type { PodContext } from './context.js';
import { escapedCharacter } from './escapes.js';
import { pageLink, parseLink } from './links.js';
import { readLooseHtml } from './loose-html.js';

/** A tag of the stream. The name of an `XREF` is still the section as the link wrote it. */
export interface Tag {
  readonly name: string;
  readonly options?: TagOptions;
  readonly line: number;
  readonly children: readonly Inline[];
}

export type Inline = string | Tag;

const STYLES: Readonly<Record<string, string>> = { B: 'B', I: 'I', C: 'C', F: 'I', U: 'U' };

function textOf(inlines: readonly Inline[]): string {
  const pieces = inlines.map((inline) => {
    if (typeof inline === 'string') return inline;
    if (inline.name === 'BR') return ' ';
    return inline.name === 'X' ? '' : textOf(inline.children);
  });
  return pieces.join('');
}

/** What a reader sees, without tags and on one line. */
export const plainText = (inlines: readonly Inline[]): string => textOf(inlines).replace(/\s+/g, ' ').trim();

const unbreakable = (inline: Inline): Inline =>
  typeof inline === 'string'
    ? inline.replaceAll(' ', '\u00a0')
    : { ...inline, children: inline.children.map(unbreakable) };

/** Reads the text of an ordinary paragraph, a head or an item. */
export function readInlines(text: string, firstLine: number, context: PodContext): Inline[] {
  const { warn } = context;
  const markup = parseCodes(text, firstLine, context);
  let inLink = false;

  function escape({ children, line }: Code): string {
    const name = plainText(read(children));
    const character = escapedCharacter(name);
    if (character === undefined) warn(line, `E<${name}> names no character`);
    return character ?? `E<${name}>`;
  }

  function link({ children, line }: Code): Inline[] {
    if (inLink) return read(children);
    const parts = parseLink(children);
    inLink = true;
    const [url = '', page = '', section = ''] = [parts.url, parts.page, parts.section].map((part = []) =>
      plainText(read(part)),
    );
    const body = read(parts.text);
    inLink = false;
    if (url || page) return [{ name: 'L', options: url ? { url } : pageLink(page, section), line, children: body }];
    if (section) return [{ name: 'XREF', options: { name: section }, line, children: body }];
    warn(line, 'L<…> has no target');
    return body;
  }

  function image({ children, line }: Code): Inline[] {
    const content = read(children);
    const [name = '', alt = ''] = plainText(content).split('|', 2).reverse();
    if (isUrl(name) || extensionOf(name) !== '') {
      return [{ name: 'IMAGE', options: { src: beside(context.at(line).file, name), alt }, line, children: [] }];
    }
    warn(line, 'G<…> names no image file');
    return content;
  }

  function readCode(code: Code): Inline[] {
    const { letter, line, children } = code;
    const style = STYLES[letter];
    if (style) return [{ name: style, line, children: read(children) }];
    switch (letter) {
      case 'E':
        return [escape(code)];
      case 'L':
        return link(code);
      case 'G':
        return image(code);
      case 'S':
        return read(children).map(unbreakable);
      case 'X': {
        const entry = plainText(read(children));
        return entry === '' ? [] : [{ name: 'X', options: { mode: 'index_only' }, line, children: [entry] }];
      }
      case 'Z':
        return [];
      default:
        warn(line, `${letter}<…> is no formatting code`, `For the characters themselves, write ${letter}E<lt>.`);
        return read(children);
    }
  }

  function read(nodes: readonly Markup[]): Inline[] {
    return nodes.flatMap((node) => (typeof node === 'string' ? node : readCode(node)));
  }

  return context.isTalk ? readLooseHtml(markup, firstLine, readCode, context) : read(markup);
}
