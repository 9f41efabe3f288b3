// The themes of highlight.js. They are many, so load this with import().
import { baseName } from '../../../text/paths.js';

const FILES = import.meta.glob<string>('../../../../node_modules/highlight.js/styles/{,base16/}*.min.css', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** Names from before version 11, which the tools still take. */
const RENAMED = new Map(
  Object.entries({
    'github-gist': 'github',
    'gruvbox-dark': 'gruvbox-dark-medium',
    'gruvbox-light': 'gruvbox-light-medium',
    'tomorrow-night-eighties': 'eighties',
    darkula: 'darcula',
    qtcreator_dark: 'qtcreator-dark',
    qtcreator_light: 'qtcreator-light',
  }),
);

/** Only its colours: the tools set the box of a code block themselves. */
export function highlightTheme(name: string): string | undefined {
  const own = baseName(name).toLowerCase().replaceAll(' ', '-');
  const file = `${RENAMED.get(own) ?? own}.min.css`;
  const folders = name.startsWith('base16/') ? ['base16'] : ['styles', 'base16'];
  const paths = folders.map((folder) => Object.keys(FILES).find((path) => path.endsWith(`/${folder}/${file}`)));
  return FILES[paths.find(Boolean) ?? '']?.replace(/(?:pre )?code\.hljs\{[^}]*\}/g, '');
}
