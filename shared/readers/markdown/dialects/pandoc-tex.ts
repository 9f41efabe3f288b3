// The TeX that beamer decks mix into their Markdown. Notes, formulas and common commands are understood.
import { notDrawn } from '../rules/boxes.js';
import { NOT_DRAWN_HINT } from '../rules/common.js';
import type { Session } from '../session.js';
import { asHtmlBlock, matches, type Line } from '../source/lines.js';
import { TEX_SPACING } from '../syntax/pandoc.js';
import { element, link, type Element, type Node } from '../tree/element.js';

const NOTE = /`[^`]*`|<!--.*?-->|\\note(?:<[^<>]*>)?(?:\[\w*\])?\{|\\.|[{}]/gs;
const BEGIN = /^\s*\\begin\{(\w+\*?)\}/;
const FORMULA = /^(?:equation|align|alignat|gather)\*?$/;
/** Each formula is set on its own, so its numbers would start again. */
const NUMBERED = /(\\(?:begin|end)\{(?:equation|align|alignat|gather))\}/g;
/** Environments that only place or size what is in them. */
const WRAPPER =
  /^\s*\\(begin|end)\{(center|flushleft|flushright|figure|columns?|minipage|tiny|small|\w+size|[lL]arge)\}(?:\[[^\]]*\]|\{[^{}]*\})*/;
const TAGS = new Map(
  Object.entries({
    textbf: 'b',
    alert: 'b',
    structure: 'b',
    emph: 'i',
    textit: 'i',
    texttt: 'code',
    underline: 'u',
    footnote: '#footnote',
    caption: 'small',
    textsuperscript: 'sup',
    textsubscript: 'sub',
    text: 'span',
    textrm: 'span',
    textsf: 'span',
    textsc: 'span',
    mbox: 'span',
    centerline: 'span',
  }),
);
const WORDS = new Map(Object.entries({ dots: '…', ldots: '…', LaTeX: 'LaTeX', TeX: 'TeX' }));

/** `\note{…}` may hold paragraphs and headings. One that is never closed ends with its slide. */
export function withTexNotes(lines: readonly Line[]): readonly Line[] {
  let depth = 0;
  return lines.flatMap((line) => {
    if (line.code || (depth === 0 && !line.text.includes('\\note'))) return line;
    const text = line.text.replace(NOTE, (found) => {
      if (found.startsWith('\\note')) {
        depth = 1;
        return '\n\n<div class="notes">\n\n';
      }
      if (depth === 0) return found;
      if (found.endsWith('{') && found !== '\\{') depth++;
      return found === '}' && --depth === 0 ? '\n\n</div>\n\n' : found;
    });
    return text.split('\n').map((row) => ({ ...line, text: row }));
  });
}

/** Takes the lines of one slide. An environment becomes a code block: a formula, or one for `texEnvironment`. */
export function withoutTexBlocks(lines: readonly Line[]): readonly Line[] {
  const result: (Line | Line[])[] = [];
  let isInFormula = false;
  for (let i = 0, line: Line | undefined; (line = lines[i]); i++) {
    const name = line.code || isInFormula ? undefined : BEGIN.exec(line.text)?.[1];
    const [wrapper, edge, kind] = (!line.code && WRAPPER.exec(line.text)) || [];
    if (wrapper) {
      const tag = edge === 'end' ? '</div>' : `<div class="${kind}">`;
      result.push(asHtmlBlock(line, tag), {
        ...line,
        text: line.text.slice(wrapper.length).replace(`\\end{${kind}}`, '</div>'),
      });
    } else if (name) {
      const from = i;
      while (i < lines.length && !lines[i]?.text.includes(`\\end{${name}}`)) i++;
      const rows = lines.slice(from, i + 1);
      // Unclosed, or around notes, it is only text.
      if (i === lines.length || rows.some(({ text }) => /class="notes"|<!--|:::/.test(text))) result.push(rows);
      else {
        const fence = { ...line, text: '~'.repeat(20), code: true };
        result.push(
          { ...fence, text: fence.text + (FORMULA.test(name) ? 'math' : `{environment=${name}}`) },
          rows.map((row) => ({ ...row, text: row.text.replace(NUMBERED, '$1*}'), code: true })),
          fence,
        );
      }
    } else {
      if (!line.code && line.text.split('$$').length % 2 === 0) isInFormula = !isInFormula;
      result.push(
        matches(line, /^\s*\\(?:(?:re)?newcommand|def\b|usepackage|setbeamer)/) ? { ...line, text: '' } : line,
      );
    }
  }
  return result.flat();
}

export function texEnvironment({ attributes, at }: Element, session: Session): Node[] | undefined {
  const name = /^\{environment=(.+)\}$/.exec(attributes.get('info') ?? '')?.[1];
  return name
    ? [notDrawn(`LaTeX: ${name}`, `the LaTeX environment "${name}" cannot be drawn`, at, session)]
    : undefined;
}

/** `0.8\textwidth` is `80%`. */
export const fromTexLength = (length: string): string =>
  length.replace(
    /^([\d.]*)\\(?:text|line|column|paper)(?:width|height)$/,
    (_, share: string) => `${Math.round(100 * Number(share || 1))}%`,
  );

export function texCommand({ attributes, children, at }: Element, session: Session): Node[] {
  const [name = '', argument = '', options = ''] = ['#tex', '#argument', '#options'].map((key) => attributes.get(key));
  const [tag, word] = [TAGS.get(name), WORDS.get(name)];
  if (tag) return [element(tag, at, children)];
  if (word) return [word];
  if (TEX_SPACING.test(name)) return /space|length|label|fontsize/.test(name) ? [] : children;
  switch (name) {
    case 'pause':
      return [element('#pause', at)];
    case 'newline':
    case 'linebreak':
      return [element('br', at)];
    case 'tableofcontents':
      return [element('div', at, [element('#contents', at, [], new Map([['maxdepth', '1']]))])];
    case 'url':
      return [link(argument, at)];
    case 'href':
      return [{ ...link(argument, at), children }];
    case 'textcolor':
      return [element('span', at, children, new Map([['color', argument]]))];
    case 'color':
      return [];
    case 'includegraphics': {
      const sizes = [...options.matchAll(/(width|height)=([^,\s]+)/g)].map(
        ([, axis = '', length = '']) => [axis, fromTexLength(length)] as const,
      );
      return [element('img', at, [], new Map([['src', argument], ...sizes]))];
    }
  }
  session.warn(`the LaTeX command \\${name} cannot be run`, at, NOT_DRAWN_HINT);
  return children;
}
