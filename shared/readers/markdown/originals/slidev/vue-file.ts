// Reads a Vue file as data: its template, its styles, and the props that its script declares.
import { decodeHTML } from 'entities/decode';
import { fieldsOf, propKey } from '../../dialects/slidev-values.js';
import { Size } from '../../syntax/size.js';
import { attributesIn, markupAt } from '../../syntax/tags.js';
import { embed } from '../../tree/code.js';
import { element, hasTag, type Node } from '../../tree/element.js';
import { Nesting } from '../../tree/nesting.js';

export interface Prop {
  /** Its default, as it is written. */
  readonly usual?: string;
  readonly isFlag: boolean;
}

export interface VueFile {
  readonly nodes: readonly Node[];
  readonly props: ReadonlyMap<string, Prop>;
  readonly styles: readonly { readonly css: string; readonly isScoped: boolean }[];
  /** Whether its script acts on the page by itself. */
  readonly hasHooks: boolean;
}

const PIECE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|'[^'\n]*'|"[^"\n]*"|`[^`]*`|[^]/g;

/** The entries of the object, type or list that opens where a pattern ends. */
function entriesAfter(script: string, pattern: RegExp): string[] {
  const match = pattern.exec(script);
  const entries = [''];
  let depth = 0;
  for (const [piece] of match ? script.slice(match.index + match[0].length).matchAll(PIECE) : []) {
    if (/^[{[(]$/.test(piece)) depth++;
    if (/^[}\])]$/.test(piece) && depth-- === 0) break;
    if (depth === 0 && /^[,;\n]$/.test(piece)) entries.push('');
    else if (!/^\/[/*]/.test(piece)) entries[entries.length - 1] += piece;
  }
  return entries.map((entry) => entry.trim());
}

function propsIn(script: string): Map<string, Prop> {
  const type = /defineProps<(\w+)>/.exec(script)?.[1];
  const declaration = type ? new RegExp(`(?:interface|type) ${type}[ =]*\\{`) : /(?:defineProps[<(]|\bprops:)\s*[{[]/;
  const defaults = new Map(
    [
      ...entriesAfter(script, /defineProps<(?:\w+|\{[^]{0,5000}?\})>\(\),\s*\{/),
      ...entriesAfter(script, /const \{(?=[^{}]*\} = defineProps)/),
    ].map((entry) => [/^\w*/.exec(entry)?.[0], /[:=]([^]*)/.exec(entry)?.[1]]),
  );
  return new Map(
    entriesAfter(script, declaration).flatMap((entry) => {
      const [, name, rest = ''] = /^['"]?(\w+)([^]*)/.exec(entry) ?? [];
      if (!name) return [];
      const usual = defaults.get(name) ?? fieldsOf(rest).get('default');
      return [[propKey(name), { usual, isFlag: /\bboolean\b/i.test(rest) }] as const];
    }),
  );
}

/** As in Vue, a line end between two tags is nothing, and other white space is one space. */
const condensed = (text: string): string => (!text.trim() && text.includes('\n') ? '' : text.replace(/\s+/g, ' '));

/** Every element of the template gets the attribute `mark`, by which scoped styles find it. */
export function parseVueFile(text: string, file: string, mark: string): VueFile {
  const nesting = new Nesting(new Size());
  const styles: VueFile['styles'][number][] = [];
  const tags = /<[!/a-z]/gi;
  let [script, done, line] = ['', 0, 1];
  for (let match; (match = tags.exec(text));) {
    const markup = markupAt(text, match.index);
    if (!markup) continue;
    const before = text.slice(done, match.index);
    const words = nesting.within('pre') ? before : condensed(before);
    if (words) nesting.add(decodeHTML(words));
    const at = { file, line: line + before.split('\n').length - 1 };
    line = at.line + text.slice(match.index, markup.end).split('\n').length - 1;
    tags.lastIndex = done = markup.end;
    if (markup.kind === 'close') nesting.closeHtml(markup.name);
    else if (markup.kind === 'open') {
      const attributes = attributesIn(markup.attributes, decodeHTML).set(mark, '').set('#spelled', markup.spelled);
      if (markup.name === 'template') attributes.delete('#spelled');
      nesting.openHtml(element(markup.name, at, [], attributes));
      if (markup.empty) nesting.closeHtml(markup.name);
    } else if (markup.kind === 'raw') {
      const source = markup.source.replace(/<!--[^]*?(?:-->|$)/g, '');
      const [, opening = '', content = ''] = /^(<[^>]*>)([^]*)<\//.exec(source) ?? [];
      if (markup.name === 'script') script += content;
      else if (markup.name === 'style') styles.push({ css: content, isScoped: /\bscoped\b/.test(opening) });
      else nesting.add(embed('html', source.replace(/<[a-z][\w-]*/gi, `$& ${mark}`), at));
    }
  }
  const nodes = nesting.roots.flatMap((root) =>
    hasTag(root, 'template') && !root.attributes.has('lang') ? root.children : [],
  );
  return { nodes, styles, props: propsIn(script), hasHooks: /\b(?:onMounted|onSlideEnter|mounted)\(/.test(script) };
}
