// A deck's options, under reveal.js's own names: those of reveal.json, then of reveal-md.json, then of the front matter.
import { messageOf } from '../../../diagnostics.js';
import { decodeSource } from '../../../text/decode.js';
import { beside, extensionOf } from '../../../text/paths.js';
import type { Script, Session } from '../session.js';
import type { Properties } from '../source/properties.js';

type Entry = [key: string, value: string];

const GROUP = /^(?:revealOptions|slideOptions)(?:\.|$)/;

/** reveal-md serves the folder that it runs in under this name. */
export const withoutAssetsFolder = (path: string): string => path.replace(/^\.?\/?_assets\//, '');

/** A list of paths is separated by commas, or has been joined with spaces. */
export const sheetNames = (list = ''): string[] => list.split(/\s*,\s+|(?<=\.css)[\s,]+/).filter(Boolean);

function entriesOf(data: unknown, file: string): Entry[] {
  return Object.entries(data instanceof Object ? data : {}).flatMap(([key, value]: [string, unknown]): Entry[] => {
    if (GROUP.test(key)) return entriesOf(value, file);
    const text = [value].flat().join(', ');
    const namesFiles = key === 'css' || (/^(?:theme|template)$/.test(key) && extensionOf(text) !== '');
    const paths = sheetNames(text).map((name) => beside(file, withoutAssetsFolder(name).replace(/^\/(?!\/)/, '')));
    return [[key, namesFiles ? paths.join(', ') : text]];
  });
}

async function optionsIn(name: string, session: Session): Promise<Entry[]> {
  const { files } = session.context;
  const source = await files.include(name, session.file).catch(() => files.settings?.(name, session.file));
  if (!source) return [];
  try {
    return entriesOf(JSON.parse(decodeSource(source)), source.file);
  } catch (error) {
    session.warn(`the options in ${name} cannot be read: ${messageOf(error)}`, { file: source.file, line: 1 });
    return [];
  }
}

export async function revealOptions({ properties }: Script, session: Session): Promise<Properties> {
  const files = await Promise.all(['reveal.json', 'reveal-md.json'].map((name) => optionsIn(name, session)));
  const own = [...properties].map(([key, value]): Entry => {
    const isPath = /^(?:css|theme|template)$/.test(key);
    return [key.replace(GROUP, ''), isPath ? value.replace(/(?<=^|[\s,])\.?\/(?!\/)(?:_assets\/)?/g, '') : value];
  });
  return new Map([...files.flat(), ...own]);
}
