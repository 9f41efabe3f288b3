// Quarto's shortcodes, such as `{{< video a.mp4 >}}`. Those of extensions are programs, and are not run.
import { escapeUTF8 } from 'entities/escape';
import { NOT_DRAWN_HINT } from '../rules/common.js';
import type { Session } from '../session.js';
import { readIncluded, withIncludes } from '../source/includes.js';
import { positionOf, type Line } from '../source/lines.js';
import { parseProperties, type Properties } from '../source/properties.js';

const INCLUDE = /^\s*\{\{< *include +["']?([^"'<>]*[^"'<>\s])["']? *>\}\}\s*$/;
/** Code and comments are passed over. A third brace shows a shortcode as it is. */
const SHORTCODE = /`[^`]*`|<!--.*?-->|(?<!\{)\{\{< *([\w-]+)([^<>{}]*)>\}\}/gs;
const ESCAPED = /\{(\{{2,5}<[^<>]*>\}{2,5})\}/g;
const ICON = /^(?:fa|bi|ai|iconify)$/;

function expansion(
  name: string,
  rest: string,
  values: Readonly<Record<string, Properties | undefined>>,
): string | undefined {
  const first = /^\s*(?:src=)?["']?([^\s"']*)/.exec(rest)?.[1] ?? '';
  if (name === 'meta' || name === 'var') return values[name]?.get(first);
  if (name === 'pagebreak') return '';
  if (name === 'kbd') return `<kbd>${escapeUTF8(first.replace(/^\w+=/, ''))}</kbd>`;
  if (name !== 'video') return undefined;
  const tag = /^https?:.*(?:youtu\.?be|vimeo|brightcove)/.test(first) ? 'iframe' : 'video';
  return `<${tag} src="${escapeUTF8(first)}"></${tag}>`;
}

export async function withShortcodes(
  body: readonly Line[],
  meta: Properties,
  session: Session,
): Promise<readonly Line[]> {
  if (!body.some(({ text }) => text.includes('{{<'))) return body;
  const lines = await withIncludes(body, ({ text }) => INCLUDE.exec(text)?.[1], session);
  const user = lines.find(({ text, code }) => !code && /(?<![{`])\{\{< *var /.test(text));
  const variables = user && (await readIncluded('/_variables.yml', positionOf(user, session.file), session));
  const values = { meta, var: variables && parseProperties(variables.text) };
  return lines.map((line) => {
    if (!line.text.includes('{{<')) return line;
    const at = positionOf(line, session.file);
    const expand = (whole: string, name?: string, rest = ''): string => {
      const text = name ? expansion(name, rest, values) : whole;
      if (name && text) session.repeat(text.length, at);
      if (!name || text !== undefined) return text?.replaceAll('\n', ' ') ?? whole;
      session.warn(`the shortcode "${name}" cannot be drawn`, at, NOT_DRAWN_HINT);
      return ICON.test(name) ? '' : `⟨${name}⟩`;
    };
    return { ...line, text: (line.code ? line.text : line.text.replace(SHORTCODE, expand)).replace(ESCAPED, '$1') };
  });
}
