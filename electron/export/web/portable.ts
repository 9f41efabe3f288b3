// Takes out of content whatever a page would not show, but a reader of its source could find.
import { toHtml } from 'hast-util-to-html';
import type { Block, Embed, Inline } from '../../../shared/deck/content.js';
import { linkTarget } from '../../../shared/publish/safe-values.js';
import { sanitiseHtml } from '../../../shared/publish/sanitise-html.js';

export interface Changes {
  /** The name that an image or a medium gets in place of its path. */
  rename(src: string): string;
  readonly allowRaw: boolean;
  /** A jump to any other anchor, which stands in the notes, leads to its chapter. */
  readonly anchors: ReadonlyMap<string, unknown>;
  /** What becomes of a link, if it is not to stay one. */
  relink?(link: Extract<Inline, { kind: 'link' }>): Inline | undefined;
}

function portableEmbed(embed: Embed, { rename, allowRaw }: Changes): Embed {
  if (embed.language === 'math' || embed.language === 'mermaid') return embed;
  if (embed.language !== 'html') return { ...embed, code: '' };
  const sources: [written: string, name: string][] = [];
  if (allowRaw) {
    for (const [written, src] of Object.entries(embed.sources ?? {})) sources.push([written, rename(src)]);
    return { ...embed, sources: Object.fromEntries(sources) };
  }
  const tree = sanitiseHtml(embed, (src) => {
    const name = rename(src);
    sources.push([name, name]);
    return name;
  });
  return { ...embed, code: toHtml(tree), sources: Object.fromEntries(sources) };
}

function portableContent(content: Block | Inline, changes: Changes): Block | Inline {
  switch (content.kind) {
    case 'image':
    case 'media':
      return { ...content, src: changes.rename(content.src) };
    case 'embed':
      return portableEmbed(content, changes);
    case 'link':
      return changes.relink?.(content) ?? { ...content, url: linkTarget(content.url) ?? '' };
    case 'jump':
      return changes.anchors.has(content.anchor ?? '') ? content : { ...content, anchor: undefined };
    default:
      return content;
  }
}

/** A copy of plain data that holds content at any depth. Paths, comments in HTML and code for other programs are gone. */
export const portable = <Data>(data: Data, changes: Changes): Data =>
  JSON.parse(
    JSON.stringify(data, (_, value: unknown) =>
      value instanceof Object && 'kind' in value ? portableContent(value as Block | Inline, changes) : value,
    ),
  ) as Data;
