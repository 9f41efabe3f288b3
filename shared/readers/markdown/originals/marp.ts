// Draws Marp decks with Marp: the style sheet once, and each slide with the directives that hold for it.
import { messageOf } from '../../../diagnostics.js';
import type { StyleSheet } from '../../../stream/original.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { matches, unfold } from '../source/lines.js';
import type { Engine } from './engine.js';
import { MarpRenderer } from './marp-renderer.js';
import { marpSettings, sheetsAt, themeName } from './marp-themes.js';
import CODE_COLOURS from './marp.css?raw';
import { withImports } from './style-sheets.js';
import { withoutNotes } from './without-notes.js';

const LOCAL = /^(?:paginate|header|footer|class|color|background\w+)$/;
const DECK_STYLE = /^\s*<style\b(?![^>]*\bscoped\b)/i;

const frontMatter = (directives: readonly (readonly [string, string | undefined])[]): string =>
  ['---', ...directives.flatMap(([key, value]) => (value ? `${key}: ${JSON.stringify(value)}` : [])), '---', ''].join(
    '\n',
  );

/** Gives Marp the deck's themes. Returns the name of the one to use, and its file if it has one. */
async function addThemes(
  marp: MarpRenderer,
  named: string | undefined,
  session: Session,
): Promise<{ name: string; file?: string }> {
  const files = new Map<string, string | undefined>();
  const add = ({ css, file }: StyleSheet): void => {
    try {
      files.set(marp.themeSet.add(css).name, file);
    } catch (error) {
      session.warn(`the theme cannot be read: ${messageOf(error)}`, { file: file ?? session.file, line: 1 });
    }
  };
  const { theme = named ?? 'default', themeSet } = await marpSettings(session);
  for (const sheet of await sheetsAt(themeSet, session)) if (themeName(sheet.css)) add(sheet);

  const [chosen] = theme.endsWith('.css') ? await sheetsAt([theme], session) : [];
  const name = (chosen && themeName(chosen.css)) ?? theme.replace(/\s/g, '-');
  if (chosen) add({ ...chosen, css: `/* @theme ${name} */${chosen.css}` });
  if (!marp.themeSet.has(name)) {
    // The others are added too, since a theme may import one.
    for (const sheet of await sheetsAt(undefined, session))
      if (!marp.themeSet.has(themeName(sheet.css) ?? 'default')) add(sheet);
  }
  if (marp.themeSet.has(name)) return { name, file: files.get(name) };
  session.warn(
    `there is no Marp theme "${theme}", so the default one is used`,
    undefined,
    "Put its file below the deck's folder, or name it with --theme-set.",
  );
  return { name: 'default' };
}

function pageNumbers(slides: readonly Slide[]): number[] {
  let number = 0;
  return slides.map(({ source }) =>
    Math.max(/^(?:skip|hold)$/.test(source.properties?.get('paginate') ?? '') ? number : ++number, 1),
  );
}

/** Turns what Marp leaves to its script into the attributes that every original has. */
function withConventions(html: string, scales: string): string {
  const isOn = (kind: string): boolean => scales.includes('true') || scales.includes(kind);
  return html
    .replace(/(?<=<li [^>]*)data-marpit-fragment="(\d+)"/g, 'data-steps="$1-"')
    .replace(/(?<=<pre [^>]*)data-auto-scaling="downscale-only"/g, isOn('code') ? 'data-fit="shrink"' : '')
    .replace(/(?<=<h\d [^>]*)data-auto-scaling/g, 'data-fit="fill"')
    .replace(/<section(?=[^>]* id="1")/, '$& data-content');
}

export const engine: Engine = async (slides, _script, session) => {
  const marp = new MarpRenderer();
  // A global directive holds for the whole deck, wherever it stands.
  const global = (key: string): string | undefined => slides.at(-1)?.source.properties?.get(key);
  const theme = await addThemes(marp, global('theme'), session);
  const shared = [
    ['theme', theme.name],
    ['size', global('size')],
    ['lang', global('lang')],
  ] as const;
  const styles = slides.flatMap(({ source }) => source.lines.filter((line) => matches(line, DECK_STYLE)));
  const { html, css } = marp.render(
    frontMatter([...shared, ['style', global('style')]]) + unfold(styles.map(({ text }) => text).join('\n\n')),
  );
  const [, width = 1280, height = 720] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(html)?.map(Number) ?? [];
  const scales = String(marp.themeSet.getThemeMeta(theme.name, 'auto-scaling'));
  const sheet = { css: css.replace(/::part\(auto-scaling\)(?=[,{])/g, ' > [data-fit-box]'), file: theme.file };
  const numbers = pageNumbers(slides);

  return {
    size: { width, height },
    sheets: [{ css: CODE_COLOURS }, ...(await withImports(sheet, session))],
    isDark: /\binvert\b/.test(global('class') ?? ''),
    draw({ source: { lines, properties = new Map() } }, index) {
      const head = frontMatter([...shared, ...[...properties].filter(([key]) => LOCAL.test(key))]);
      const text = withoutNotes(
        lines.filter((line) => !matches(line, DECK_STYLE)),
        (comment) => comment.trim() === 'fit',
      );
      return withConventions(marp.slide(head + text, session.parser.references), scales)
        .replace(/(?<=<section[^>]* data-marpit-pagination=")1/g, String(numbers[index]))
        .replace(/(?<=<section[^>]* data-marpit-pagination-total=")1/g, String(numbers.at(-1)))
        .replace(/(?<=<section[^>]* id=")1(?=")/, String(index + 1));
    },
  };
};
