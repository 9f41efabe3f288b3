// The `key: value` lines of front matter and directives. They are YAML, but as loose as Marp and remark allow.
import { parse } from 'yaml';
import { isBlank, SEPARATOR, unfold, type Line } from './lines.js';

/** Lists are joined with spaces. The keys of a mapping, and the indices of a list, follow its own key after a dot. */
export type Properties = ReadonlyMap<string, string>;

const ENTRY = /^["']?([\p{L}_$][\p{L}\d_$.-]*)["']? *:(?:\s+|$)/u;
const CONTINUATION = /^(?:[\s#\]}]|- |$)/;
/** The parser is slow. */
const LONGEST_YAML = 20_000;
const DEEPEST_KEY = 4;

function store(properties: Map<string, string>, key: string, value: unknown, depth = 0): void {
  const isText = (item: unknown): item is string => typeof item === 'string';
  if (Array.isArray(value)) properties.set(key, value.filter(isText).join(' '));
  else properties.set(key, isText(value) ? value.trim() : '');
  if (typeof value !== 'object' || value === null || depth === DEEPEST_KEY) return;
  for (const [name, inner] of Object.entries(value)) store(properties, `${key}.${name}`, inner, depth + 1);
}

/** Only what is quoted or nested needs the YAML parser. A plain value may hold `#` and `:`. */
function valueOf(first: string, rest: readonly string[]): unknown {
  const plain = first.replace(/\s# .*/, '');
  if (!/^["'[{|>]/.test(first) && !rest.some((row) => /^\s*[^\s#]/.test(row))) return plain;
  const yaml = [`value: ${first}`, ...rest].join('\n');
  // Only a block of CSS is ever so long.
  if (yaml.length > LONGEST_YAML) return /^[|>]/.test(first) ? rest.join('\n') : plain;
  try {
    return (parse(yaml, { schema: 'failsafe', logLevel: 'error' }) as { value: unknown }).value;
  } catch {
    return plain;
  }
}

/** Undefined if the text is no mapping. */
export function parseProperties(text: string): Properties | undefined {
  const entries: { key: string; first: string; rest: string[] }[] = [];
  for (const row of text.split('\n')) {
    const [start, key] = ENTRY.exec(row) ?? [];
    const last = entries.at(-1);
    if (start && key) entries.push({ key, first: row.slice(start.length), rest: [] });
    else if (last && CONTINUATION.test(row)) last.rest.push(row);
    else if (!/^\s*(?:#|$)/.test(row)) return undefined;
  }
  const properties = new Map<string, string>();
  for (const { key, first, rest } of entries) store(properties, key, valueOf(first, rest));
  return properties;
}

export const propertiesIn = (lines: readonly Line[]): Properties | undefined =>
  parseProperties(unfold(lines.map(({ text }) => text).join('\n')));

export interface Headed {
  readonly properties: Properties;
  readonly body: readonly Line[];
}

/** The items of a list, or the one value. Of an item that is a mapping, the `field` is taken. */
export function listOf(properties: Properties, key: string, field = 'name'): string[] {
  const valueAt = (path: string): string | undefined => properties.get(`${path}.${field}`) ?? properties.get(path);
  const items: (string | undefined)[] = [];
  while (properties.has(`${key}.${items.length}`)) items.push(valueAt(`${key}.${items.length}`));
  return (items.length > 0 ? items : [valueAt(key)]).flatMap((item) => item || []);
}

const indentOf = (line?: Line): number => Math.max(line?.text.search(/\S/) ?? 0, 0);

/** Moves the lines left by as much as the first is indented. Pasted text may be indented with no-break spaces. */
function outdented(head: readonly Line[]): Line[] {
  const indent = indentOf(head.find(({ text }) => /^\s*[^\s#]/.test(text)));
  return head.map((line) => ({
    ...line,
    text: line.text.replace(/^\s+/, ({ length }) => ' '.repeat(Math.max(length - indent, 0))),
  }));
}

/** Takes off the front matter that a file opens with, if it does. */
export function frontMatter(lines: readonly Line[]): Headed {
  const start = lines.findIndex((line) => !isBlank(line));
  if (SEPARATOR.test(lines[start]?.text.trimStart() ?? '')) {
    // Dashes that are indented further belong to a value.
    const closes = (line: Line): boolean =>
      /^\s*(?:-{3,}|\.\.\.)\s*$/.test(line.text) && indentOf(line) <= indentOf(lines[start]) + 1;
    const end = lines.findIndex((line, i) => i > start && closes(line));
    const head = outdented(lines.slice(start + 1, Math.max(end, 0)));
    const properties = propertiesIn(head) ?? salvaged(head);
    if (end > 0 && (properties.size > 0 || head.every(isBlank))) return { properties, body: lines.slice(end + 1) };
  }
  return { properties: new Map(), body: lines };
}

/** Front matter with a faulty line is still no slide, if it opens like front matter. */
function salvaged(head: readonly Line[]): Properties {
  const first = head.find((line) => !isBlank(line))?.text ?? '';
  const entries = /^[a-z]/.test(first) && ENTRY.test(first) ? head.filter(({ text }) => ENTRY.test(text)) : [];
  return propertiesIn(entries) ?? new Map();
}

/** Takes off the bare `key: value` lines that a Deckset file or a remark slide opens with. */
export function leadingProperties(lines: readonly Line[], isKey: (key: string) => boolean): Headed {
  const properties = new Map<string, string>();
  const end = lines.findIndex((line) => {
    const [, key, value = ''] = /^([\w-]+):(?!\/\/)(.*)$/.exec(line.text) ?? [];
    if (key === undefined || !isKey(key)) return !isBlank(line);
    properties.set(key.toLowerCase(), value.trim());
    return false;
  });
  return { properties, body: end < 0 ? [] : lines.slice(end) };
}
