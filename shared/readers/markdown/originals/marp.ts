// Draws Marp decks with Marp: the style sheet once, and each slide with the directives that hold for it.
import { messageOf } from '../../../diagnostics.js';
import { Recent } from '../../../recent.js';
import type { StyleSheet } from '../../../stream/original.js';
import type { Slide } from '../slide.js';
import { matches, unfold } from '../source/lines.js';
import type { Engine } from './engine.js';
import { MarpRenderer } from './marp-renderer.js';
import { findTheme } from './marp-themes.js';
import CODE_COLOURS from './marp.css?raw';
import { withImports } from './style-sheets.js';
import { withoutNotes } from './without-notes.js';

const LOCAL = /^(?:paginate|header|footer|class|color|background\w+)$/;
const DECK_STYLE = /^\s*<style\b(?![^>]*\bscoped\b)/i;

/** Mermaid's labels are 16 pixels high, and Marp's text is nearly twice that. */
const DIAGRAM_SCALE = 1.6;

const frontMatter = (directives: readonly (readonly [string, string | undefined])[]): string =>
  ['---', ...directives.flatMap(([key, value]) => (value ? `${key}: ${JSON.stringify(value)}` : [])), '---', ''].join(
    '\n',
  );

/** Packing a theme takes longer than all else in a reload, and most edits leave it as it is. */
const packed = new Recent<Packed>(2);

interface Packed {
  readonly marp: MarpRenderer;
  readonly html: string;
  readonly css: string;
  readonly faults: readonly { readonly file?: string; readonly cause: string }[];
}

function pack(themes: readonly StyleSheet[], markdown: string): Packed {
  return packed.obtain(JSON.stringify([themes, markdown]), () => {
    const marp = new MarpRenderer();
    const faults = themes.flatMap(({ css, file }) => {
      try {
        marp.themeSet.add(css);
        return [];
      } catch (error) {
        return { file, cause: messageOf(error) };
      }
    });
    return { marp, faults, ...marp.render(markdown) };
  });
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
    .replace(/(?<=<pre [^>]*data-auto-scaling[^>]*>)<code/g, isOn('code') ? '<code data-fit="shrink"' : '<code')
    .replace(/(?<=<h\d [^>]*)data-auto-scaling/g, 'data-fit="fill"')
    .replace(/(?<=<span data-mermaid)>/g, `="${DIAGRAM_SCALE}">`)
    .replace(/<section(?=[^>]* id="1")/, '$& data-content');
}

export const engine: Engine = async (slides, _script, session) => {
  // A global directive holds for the whole deck, wherever it stands.
  const global = (key: string): string | undefined => slides.at(-1)?.source.properties?.get(key);
  const theme = await findTheme(global('theme'), session);
  const shared = [
    ['theme', theme.name],
    ['size', global('size')],
    ['lang', global('lang')],
  ] as const;
  const styles = slides.flatMap(({ source }) => source.lines.filter((line) => matches(line, DECK_STYLE)));
  const { marp, html, css, faults } = pack(
    theme.sheets,
    frontMatter([...shared, ['style', global('style')]]) + unfold(styles.map(({ text }) => text).join('\n\n')),
  );
  for (const { file = session.file, cause } of faults)
    session.warn(`the theme cannot be read: ${cause}`, { file, line: 1 });
  const [, width = 1280, height = 720] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(html)?.map(Number) ?? [];
  const scales = String(marp.themeSet.getThemeMeta(theme.name, 'auto-scaling'));
  const sheet = { css: css.replace(/::part\(auto-scaling\)(?=[,{])/g, ' [data-fit-box]'), file: theme.file };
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
