// The style sheets of originals. Each is parsed once, and shared by all the slides in a window.
import { ASSET_URL, type CleanSheet } from '../../../shared/publish/original.js';
import { Recent } from '../../../shared/recent.js';
import { urlOf, type Assets } from '../load/images.js';
import BASE from './base.css?inline';

const parsed = new Recent<CSSStyleSheet>(60);
const MOST_FONT_SHEETS = 20;

export const withUrls = (text: string, assets: Assets): string =>
  text.replace(ASSET_URL, (_, name: string) => urlOf(assets, decodeURIComponent(name)) ?? 'data:,');

function sheetOf(key: string, css: string, assets: Assets): CSSStyleSheet {
  return parsed.obtain(key + withUrls(css.match(ASSET_URL)?.join() ?? '', assets), () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(withUrls(css, assets));
    return sheet;
  });
}

function declareFonts({ key, fonts }: CleanSheet, assets: Assets): void {
  const sheet = sheetOf(`fonts ${key}`, fonts, assets);
  if (document.adoptedStyleSheets.includes(sheet)) return;
  // This sheet is outside the slide, so it keeps only what the browser itself has read as a font.
  for (let i = sheet.cssRules.length - 1; i >= 0; i--)
    if (!(sheet.cssRules[i] instanceof CSSFontFaceRule)) sheet.deleteRule(i);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet].slice(-MOST_FONT_SHEETS);
}

export function adoptSheets(tree: ShadowRoot, sheets: readonly CleanSheet[], assets: Assets): void {
  for (const sheet of sheets) if (sheet.fonts) declareFonts(sheet, assets);
  const wanted = [sheetOf('base', BASE, {}), ...sheets.map(({ key, css }) => sheetOf(key, css, assets))];
  const { adoptedStyleSheets: had } = tree;
  if (wanted.length !== had.length || wanted.some((sheet, i) => sheet !== had[i])) tree.adoptedStyleSheets = wanted;
}
