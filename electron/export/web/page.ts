// The frame of every HTML file that is exported.
import { escapeUTF8 as escaped } from 'entities/escape';
import type { DeckSettings } from '../../../shared/deck/content.js';
import { oneLine } from '../../../shared/text/characters.js';

export interface HtmlPage {
  readonly title: string;
  readonly settings: Pick<DeckSettings, 'theme' | 'author' | 'subtitle'>;
  /** What the page may load besides nothing. Without it, the page is not confined. */
  readonly policy: readonly string[] | undefined;
  readonly head: readonly string[];
  readonly body: readonly string[];
}

export const htmlText = (text: string): string => escaped(oneLine(text));

const meta = (name: string, content?: string): string =>
  content ? `<meta name="${name}" content="${htmlText(content)}">` : '';

export function htmlPage({ title, settings, policy, head, body }: HtmlPage): string {
  const rules = policy && ["default-src 'none'", "base-uri 'none'", "form-action 'none'", ...policy];
  return [
    '<!doctype html>',
    `<html data-theme="${settings.theme}">`,
    '<head>',
    '<meta charset="utf-8">',
    rules && `<meta http-equiv="Content-Security-Policy" content="${rules.join('; ')}">`,
    meta('viewport', 'width=device-width, initial-scale=1'),
    meta('generator', 'Lectern'),
    meta('author', settings.author),
    meta('description', settings.subtitle),
    `<title>${htmlText(title)}</title>`,
    '<link rel="icon" href="data:,">',
    ...head,
    '</head>',
    '<body>',
    ...body,
    '</body>',
    '</html>\n',
  ]
    .filter(Boolean)
    .join('\n');
}
