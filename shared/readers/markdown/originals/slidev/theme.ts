// What a Slidev deck says about its look as a whole: canvas, theme, fonts and style sheets.
import RESET from '@unocss/reset/tailwind.css?raw';
import type { StyleSheet } from '../../../../stream/original.js';
import { NOT_DRAWN_HINT } from '../../rules/common.js';
import type { Session } from '../../session.js';
import type { Properties } from '../../source/properties.js';
import { readStyleSheet, readText, reportFont, withImports } from '../style-sheets.js';
import BASE from './base.css?raw';
import CODE from './code.css?raw';
import LAYOUTS from './layouts.css?raw';
import SERIPH from './seriph.css?raw';

const FONTS = {
  sans: '"Avenir Next","Nunito Sans",ui-sans-serif,system-ui,sans-serif',
  serif: 'ui-serif,Georgia,"Noto Serif",serif',
  mono: '"Fira Code",ui-monospace,monospace',
};
const SERIPH_FONTS = { sans: '"PT Serif",serif', serif: '"PT Serif",serif', mono: `"PT Mono",${FONTS.mono}` };
const STYLE_FILES = ['styles/index.ts', 'styles/index.js', 'styles/index.css', 'styles.css', 'style.css'];
const CSS_IMPORT = /^import\s+['"](\.[^'"\n]+\.css)['"]/gm;
/** They change how the slides look, but would have to be run. */
const PROGRAMS = [
  'global-top.vue',
  'global-bottom.vue',
  'slide-top.vue',
  'slide-bottom.vue',
  'uno.config.ts',
  'unocss.config.ts',
];

export const themeOf = (head: Properties): string => head.get('theme')?.replace(/^@slidev\/theme-/, '') || 'default';

export const isKnownTheme = (head: Properties): boolean => /^(?:default|seriph|none)$/.test(themeOf(head));

export function canvasOf(head: Properties): { width: number; height: number } {
  const within = (value: number, least: number, most: number): number | undefined =>
    value >= least && value <= most ? value : undefined;
  const [across = NaN, down = 1] = (head.get('aspectRatio') ?? '').split(/[:/x|]/).map(parseFloat);
  const width = within(Number(head.get('canvasWidth')), 100, 10_000) ?? 980;
  return { width, height: Math.ceil(width / (within(across / down, 0.1, 10) ?? 16 / 9)) };
}

function settingsCss(head: Properties, session: Session): string {
  const fonts = Object.entries(themeOf(head) === 'seriph' ? SERIPH_FONTS : FONTS).map(([kind, usual]) => {
    const families = (head.get(`fonts.${kind}`) ?? '')
      .replace(/["']/g, '')
      .split(/\s*,\s*/)
      .filter(Boolean);
    const isFetched = (family: string): boolean =>
      head.get('fonts.provider') !== 'none' && !head.get('fonts.local')?.includes(family);
    for (const family of families.filter(isFetched)) reportFont(family, { file: session.file, line: 1 }, session);
    return `--slidev-${kind}:${[...families.map((family) => JSON.stringify(family)), usual].join(',')};`;
  });
  const config = [...head].flatMap(([key, value]) =>
    /^themeConfig\.[\w-]+$/.test(key) && /^[^;{}]+$/.test(value) && /^#|^(?:rgb|hsl)|^[\w.%-]+$/.test(value)
      ? `--slidev-theme-${key.slice(12)}:${value};`
      : [],
  );
  return `:root{${fonts.join('')}}body{${config.join('')}}`;
}

export function builtInSheets(head: Properties, session: Session): StyleSheet[] {
  return [RESET, BASE, CODE, LAYOUTS, ...(themeOf(head) === 'seriph' ? [SERIPH] : []), settingsCss(head, session)].map(
    (css) => ({ css }),
  );
}

/** The style sheets that Slidev looks for in a folder. Of a script, only the imports of CSS files are read. */
async function sheetsIn(folder: string, session: Session): Promise<StyleSheet[]> {
  const at = { file: session.file, line: 1 };
  const sheets: StyleSheet[] = [];
  for (const source of await Promise.all(STYLE_FILES.map((name) => readText(folder + name, at, session, true)))) {
    if (!source) continue;
    const { file, text } = source;
    if (file.endsWith('.css')) sheets.push(...(await withImports({ css: text, file }, session)));
    else
      for (const [, name = ''] of text.matchAll(CSS_IMPORT))
        sheets.push(...(await readStyleSheet(name, { file, line: 1 }, session)));
  }
  return sheets;
}

/** Those of a theme in a folder of the deck, and then the deck's own. */
export async function ownSheets(head: Properties, session: Session): Promise<StyleSheet[]> {
  const theme = themeOf(head);
  const isLocal = /^\.\.?\/./.test(theme);
  return [
    ...(isLocal ? await sheetsIn(`${theme.replace(/\/$/, '')}/`, session) : []),
    ...(await sheetsIn('', session)),
  ];
}

export async function reportPrograms(head: Properties, session: Session): Promise<void> {
  const at = { file: session.file, line: 1 };
  if (!isKnownTheme(head))
    session.warn(
      `the Slidev theme "${themeOf(head)}" cannot be run, so the default theme's layouts are used`,
      at,
      NOT_DRAWN_HINT,
    );
  const found = await Promise.all(PROGRAMS.map((name) => readText(name, at, session, true)));
  for (const name of PROGRAMS.filter((_, i) => found[i]))
    session.warn(`${name} is not run, so what it adds is left out`, at, NOT_DRAWN_HINT);
}
