// The code blocks of Quarto, R Markdown and pandoc. A cell such as ```{r} is shown as its options say, and never run.
import { notDrawn } from '../rules/boxes.js';
import { NOT_DRAWN_HINT } from '../rules/common.js';
import type { Session } from '../session.js';
import { parseProperties, type Properties } from '../source/properties.js';
import { element, setAttribute, textOf, type Element, type Node } from '../tree/element.js';

const CELL = /^\s*\{([a-z]\w*)(?:[\s,](.*))?\}\s*$/i;
const OPTION_LINE = /^\s*(?:#|\/\/|--|%%?) ?\| ?/;
const ARGUMENT = /([\w.-]+) *= *(?:"([^"]*)"|'([^']*)'|([^\s,(){}]+))/g;
const PICTURE = /^\s*(?:knitr::)?include_graphics\(\s*(?:path *= *)?(?:here(?:::here)?\()?["']([^"']+)["']\s*\)/gm;
/** A line that prints nothing, or that goes on with the one above. */
const SILENT =
  /^(?:[\s#)}\]]|$|(?:library|require|source|options|set\.seed|theme_set|suppress\w+|ojs_define|knitr::opts_\w+\$set)\(|(?:import|from|using|def|class) |[\w.$]+ *(?:<-|=(?!=)))/;
const STYLING = /^(?:s?css|js)$/;

/** R Markdown's `fig.cap` is Quarto's `fig-cap`. */
const argumentsIn = (text: string): [string, string][] =>
  [...text.matchAll(ARGUMENT)].map(([, name = '', ...values]) => [
    name.replaceAll('.', '-'),
    values.find(Boolean) ?? '',
  ]);

const isOff = (value = ''): boolean => /^(?:false|f|no|hide)$/i.test(value);

function stressLines(block: Element, lines: string | undefined): void {
  if (!lines || isOff(lines)) return;
  setAttribute(block, 'numbered');
  if (/^[\d\s,|-]+$/.test(lines))
    setAttribute(block, 'highlight', lines.replace(/\s/g, '').replace(/(?<=^|\|)(?=\||$)/g, 'all'));
}

function listing(block: Element, options: Properties): Node[] {
  const { at } = block;
  const file = options.get('filename');
  stressLines(block, options.get('code-line-numbers'));
  return file ? [element('p', at, [element('small', at, [element('code', at, [file])])]), block] : [block];
}

function pictures(code: string, options: Properties, { at }: Element): Element[] {
  const details = Object.entries({ width: 'out-width', height: 'out-height', alt: 'fig-alt' }).flatMap(
    ([name, option]) => {
      const value = options.get(option);
      return value ? [[name, value] as const] : [];
    },
  );
  return [...code.matchAll(PICTURE)].map(([, src = '']) => element('img', at, [], new Map([['src', src], ...details])));
}

/** Reads the blocks of a deck in order, since a cell may set the options of those after it. */
export class Cells {
  private readonly defaults = new Map<string, string>();

  constructor(
    options: Properties,
    echoes: boolean,
    private readonly session: Session,
  ) {
    this.defaults.set('echo', String(echoes));
    for (const [key, value] of options) {
      const name = /^(?:execute\.|knitr\.opts.chunk\.)?(echo|eval|include|output(?=$))$/.exec(key)?.[1];
      if (name) this.defaults.set(name, value);
    }
  }

  block(block: Element): Node[] {
    const info = block.attributes.get('info') ?? '';
    const [, language, header = ''] = CELL.exec(info) ?? [];
    if (language) return this.cell(block, language.toLowerCase(), header);
    // Doubled braces show a cell without making one.
    block.children = [textOf(block).replace(/^(\s*`{3,})\{(\{.*\})\}/gm, '$1$2')];
    const named = /^\s*\{(?:\{|[^"]*?(?<![^\s{])\.(?!number))([\w+#-]+)/.exec(info)?.[1];
    if (named) setAttribute(block, 'language', named.toLowerCase());
    return listing(block, new Map(argumentsIn(info)));
  }

  private cell(block: Element, language: string, header: string): Node[] {
    const { session, defaults } = this;
    const { at } = block;
    const rows = textOf(block).split('\n');
    const head = rows
      .filter((row) => OPTION_LINE.test(row))
      .map((row) => row.replace(OPTION_LINE, ''))
      .join('\n');
    const source = rows.filter((row) => !OPTION_LINE.test(row));
    const code = source
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
    const own = [...(parseProperties(head) ?? argumentsIn(head))].map(
      ([name, value]) => [name.replaceAll('.', '-'), value] as const,
    );
    const options = new Map([...defaults, ...argumentsIn(header), ...own]);
    for (const [name, value] of argumentsIn(/opts_chunk\$set\(([^]*?)\)\s*$/m.exec(code)?.[1] ?? ''))
      defaults.set(name, value);
    if (isOff(options.get('include'))) return [];

    block.children = [code];
    const shown = isOff(options.get('echo')) || language === 'dot' || code === '' ? [] : listing(block, options);
    const isSilent = ['eval', 'output', 'results'].some(
      (name) => isOff(options.get(name)) && (name !== 'results' || !/plot/.test(code)),
    );
    if (isSilent || STYLING.test(language) || source.every((row) => SILENT.test(row))) return shown;
    const images = pictures(code, options, block);
    if (images.length > 0) return [...shown, element('p', at, images)];
    const message = 'cells are not run, so the output of this one is missing';
    if (shown.length > 0) {
      session.context.report({ severity: 'warning', message, at, hint: NOT_DRAWN_HINT });
      return shown;
    }
    const label =
      options.get('fig-cap') || options.get('tbl-cap') || `Output of ${language === 'r' ? 'R' : language} code`;
    return [notDrawn(label, message, at, session)];
  }
}
