// Finds icons in the sets that come with Lectern, and in those that the deck has installed. A set is only data.
import { getIconData, iconToHTML, iconToSVG } from '@iconify/utils';
import { Recent } from '../../../../recent.js';
import { isComponent } from '../../dialects/slidev-components.js';
import type { Session } from '../../session.js';
import type { Element } from '../../tree/element.js';
import { classesIn } from './uno.js';

type IconSet = Parameters<typeof getIconData>[0];

/** The SVG of each icon by its name, such as `mdi-tea`. */
export type Icons = ReadonlyMap<string, string>;

const BUNDLED = new Map<string, () => Promise<{ default: string }>>([
  ['carbon', () => import('@iconify-json/carbon/icons.json?raw')],
  ['lucide', () => import('@iconify-json/lucide/icons.json?raw')],
  ['mdi', () => import('@iconify-json/mdi/icons.json?raw')],
  ['ph', () => import('@iconify-json/ph/icons.json?raw')],
  ['tabler', () => import('@iconify-json/tabler/icons.json?raw')],
  ['uim', () => import('@iconify-json/uim/icons.json?raw')],
]);
/** How the names of well-known sets begin. It tells an icon that is not installed from a component. */
const KNOWN_SET =
  /^(?:akar|bi|bx[sl]?|carbon|devicon|emojione|fa\d?|fluent|heroicons|ic|icon-park|ion|line-md|logos|lucide|material-symbols|mdi|mingcute|noto|octicon|openmoji|ph|pixelarticons|ri|simple-icons|skill-icons|solar|svg-spinners|tabler|twemoji|ui[lm]|vscode-icons)-/;
/** The name of a set has up to so many words. */
const MOST_WORDS = 3;

const parsedSets = new Recent<IconSet>(8);

const kebab = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])|[:/]/g, '-')
    .toLowerCase()
    .replace(/^i-/, '');

/** The icon that an element's tag or one of its classes may name. */
export function iconNameOf(target: Element): string | undefined {
  const spelled = isComponent(target)
    ? (target.attributes.get('#spelled') ?? target.tag)
    : classesIn(target.attributes).find((name) => name.startsWith('i-'));
  const name = kebab(spelled ?? '');
  return /^[a-z\d]{2,}(?:-[a-z\d]+)+$/.test(name) ? name : undefined;
}

export const isSurelyIcon = (target: Element): boolean =>
  target.children.length === 0 && (target.tag.includes(':') || KNOWN_SET.test(iconNameOf(target) ?? ''));

async function bundledSet(prefix: string): Promise<IconSet | undefined> {
  const load = BUNDLED.get(prefix);
  return load && (parsedSets.get(prefix) ?? parsedSets.set(prefix, JSON.parse((await load()).default) as IconSet));
}

async function installedSet(prefix: string, { context, file }: Session): Promise<IconSet | undefined> {
  for (const path of [`@iconify-json/${prefix}/icons.json`, `@iconify/json/json/${prefix}.json`]) {
    const source = await context.files.settings?.(`node_modules/${path}`, file);
    if (!source) continue;
    const key = `${source.file} ${source.content.length}`;
    return parsedSets.obtain(key, () => JSON.parse(new TextDecoder().decode(source.content)) as IconSet);
  }
  return undefined;
}

export async function loadIcons(names: ReadonlySet<string>, session: Session): Promise<Icons> {
  const installed = new Map<string, Promise<IconSet | undefined>>();
  function installedOnce(prefix: string): Promise<IconSet | undefined> {
    const set = installed.get(prefix) ?? installedSet(prefix, session);
    installed.set(prefix, set);
    return set;
  }
  async function svgOf(name: string): Promise<string | undefined> {
    const words = name.split('-');
    for (const setOf of [bundledSet, installedOnce]) {
      for (let count = 1; count <= MOST_WORDS && count < words.length; count++) {
        const set = await setOf(words.slice(0, count).join('-'));
        const icon = set && getIconData(set, words.slice(count).join('-'));
        if (!icon) continue;
        const { body, attributes } = iconToSVG(icon);
        return iconToHTML(body, { viewBox: attributes.viewBox });
      }
    }
    return undefined;
  }
  const icons = new Map<string, string>();
  for (const name of names) {
    // The icons of a damaged set are reported as missing.
    const svg = await svgOf(name).catch(() => undefined);
    if (svg) icons.set(name, svg);
  }
  return icons;
}
