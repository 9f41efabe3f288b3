// knitr's chunks and inline code, as the Markdown that knitting would leave. Nothing is run.
import { fold, type Line } from './lines.js';
import { argumentsIn, callIn, pathsIn, statementsIn, stringIn } from './r-code.js';

export interface Knitting {
  warn(message: string, line: number, hint: string): void;
  /** The figures that an earlier knitting has left for the chunk with this label. */
  figuresOf?(label: string): readonly string[];
}

/** The values are R code. */
type Options = Map<string, string>;

const FENCE = /^([ \t>]*)(`{3,}|~{3,})(.*)/;
const HEADER = /^\s*\{([a-z]\w*)(?:[\s,]+(.*))?\}\s*$/i;
const INLINE = /(?<!`)`r +([^`]+)`/g;
const ASSIGNMENT = /^[\w.$@"'[\]()]+\s*(?:<<?-|=(?!=))/;
/** Calls that set something up, and print nothing. */
const SILENT =
  /^(?:library|require|source|load|data|options|set\.seed|setwd|rm|suppress\w+|theme_set|p_load|(?:use|style|write)_\w+|\w+\$set)$/;
const HINT = 'Lectern runs no code. Open the Markdown that knitting leaves, or give a PDF of the talk with --pages.';

const isOff = (value = ''): boolean => /^(?:F|FALSE|false)$/.test(value);
const valueOf = (code = ''): string => stringIn(code) ?? code;
const placeholder = (label: string): string => `<span data-placeholder>${label}</span>`;

/** `code` is what stands between the backticks, after the `r`. */
function inlineValue(code: string): string | undefined {
  const call = callIn(code);
  if (call?.name === 'Sys.Date') return new Date().toLocaleDateString('sv');
  const emoji = call?.name === 'ji' ? stringIn(call.given.get('0')) : undefined;
  return emoji ? `:${emoji.replaceAll(' ', '_')}:` : (stringIn(code) ?? /^-?[\d.]+$/.exec(code)?.[0]);
}

export function withInlineValues(text: string, line: number, knitting: Knitting): string {
  return text.replace(INLINE, (_, code: string) => {
    const value = inlineValue(code.trim());
    if (value !== undefined) return value;
    knitting.warn(`\`r ${code}\` is not run, so its value is missing`, line, HINT);
    // An icon only adorns the text beside it.
    return /^(?:fontawesome|icons?)::|^fa\(/.test(code) ? '' : placeholder('…');
  });
}

function pictureRow(paths: readonly string[], options: Options): string {
  const attribute = (name: string, value: string): string =>
    value ? ` ${name}="${value.replaceAll('"', '&quot;')}"` : '';
  const side = (name: string): string => attribute(name, /^\d.*/.exec(valueOf(options.get(`out.${name}`)))?.[0] ?? '');
  const margin = { center: 'auto', left: 'auto auto auto 0', right: 'auto 0 auto auto' };
  const align = Object.entries(margin).find(([name]) => name === valueOf(options.get('fig.align')));
  const rest =
    side('width') +
    side('height') +
    attribute('alt', stringIn(options.get('fig.alt')) ?? '') +
    attribute('style', align ? `display:block;margin:${align[1]}` : '');
  return paths.map((path) => `<img${attribute('src', path)}${rest}>`).join('');
}

/** xaringan stresses the lines that end with `#<<` or stand in double braces. remark wants a star before them. */
function starred(text: string): string {
  const bare = text.replace(/(?<=\S) *#<< *$/, '').replace(/^( *)\{\{(.+)\}\} *$/, '$1$2');
  return bare === text ? text : `*${bare.replace(/^ {2}/, ' ')}`;
}

class Knitter {
  private readonly defaults: Options = new Map();
  private readonly labelled = new Map<string, readonly Line[]>();
  private unnamed = 0;

  constructor(private readonly knitting: Knitting) {}

  /** `block` is a fenced block with both its fences. */
  block(block: readonly Line[], opening: Line, closing: Line): readonly Line[] {
    const [, indent = '', mark = '', info = ''] = FENCE.exec(opening.text) ?? [];
    const [, engine, list = ''] = HEADER.exec(info) ?? [];
    if (!engine) return block;
    const { options, label, code } = this.parse(list, block.slice(1, -1));
    const text = code.map((line) => line.text.replace(indent, '')).join('\n');
    const isRun = !isOff(options.get('eval'));
    const statements = isRun && /^r$/i.test(engine) ? statementsIn(text) : [];
    for (const call of statements.map(callIn))
      if (call?.name === 'opts_chunk$set') call.given.forEach((value, name) => this.defaults.set(name, value));
    if (isOff(options.get('include'))) return [];

    const shown = code.map((line) => ({ ...line, text: indent + starred(line.text.replace(indent, '')) }));
    const echo = isOff(options.get('echo')) ? [] : [{ ...opening, text: indent + mark + engine }, ...shown, closing];
    const row = (output: string): Line => ({ ...opening, code: false, text: indent + output });
    if (!isRun) return echo;
    if (engine === 'css') return [...echo, row(fold(`<style>${text}</style>`))];
    const { paths, isComplete } = this.output(/^r$/i.test(engine) ? statements : [text], label, options);
    if (!isComplete)
      this.knitting.warn(`the chunk "${label}" is not run, so its output is missing`, opening.number, HINT);
    const isBlank = !isComplete && echo.length === 0 && engine !== 'js';
    const output =
      pictureRow(paths, options) || (isBlank ? placeholder(`Output of ${label.replace(/[<>&]/g, '')}`) : '');
    return output ? [...echo, row(output), row('')] : echo;
  }

  /** Options stand in the header, or in comments at the top of the code. */
  private parse(list: string, body: readonly Line[]): { options: Options; label: string; code: readonly Line[] } {
    const options = new Map([...this.defaults, ...argumentsIn(list)]);
    const own = body.filter(({ text }) => {
      const [, name, value = '', more] = /^\s*#\| *(?:([\w.-]+): *(.*)|(.*))/.exec(text) ?? [];
      if (name) options.set(name.replaceAll('-', '.'), value.trim());
      argumentsIn(more ?? '').forEach((code, key) => /\D/.test(key) && options.set(key, code));
      return (name ?? more) === undefined;
    });
    const label = valueOf(options.get('label') ?? options.get('0')) || `unnamed-chunk-${++this.unnamed}`;
    const code = own.length > 0 ? own : (this.labelled.get(valueOf(options.get('ref.label') ?? label)) ?? []);
    this.labelled.set(label, code);
    return { options, label, code };
  }

  private output(
    statements: readonly string[],
    label: string,
    options: Options,
  ): { paths: string[]; isComplete: boolean } {
    const showsFigures = valueOf(options.get('fig.show')) !== 'hide';
    const paths: string[] = [];
    let prints = false;
    for (const statement of statements) {
      const call = callIn(statement);
      const named = call?.name === 'include_graphics' && pathsIn(call.given.get('path') ?? call.given.get('0'));
      if (named) paths.push(...named);
      else prints ||= !ASSIGNMENT.test(statement) && !SILENT.test(call?.name ?? '');
    }
    const figures = prints ? (this.knitting.figuresOf?.(label) ?? []) : [];
    const isHidden = !showsFigures || valueOf(options.get('results')) === 'hide';
    return { paths: showsFigures ? [...paths, ...figures] : [], isComplete: !prints || isHidden || figures.length > 0 };
  }
}

export const hasChunks = (lines: readonly Line[]): boolean =>
  lines.some(({ text, code }) => code && /^\s*```+ *\{r[\s,}]/i.test(text));

export function withChunks(lines: readonly Line[], knitting: Knitting): Line[] {
  const knitter = new Knitter(knitting);
  let block: Line[] = [];
  return lines.flatMap((line, i) => {
    if (!line.code) return { ...line, text: withInlineValues(line.text, line.number, knitting) };
    const [opening] = block;
    block.push(line);
    const [, , mark = '', info = ''] = FENCE.exec(line.text) ?? [];
    const closes = opening && info.trim() === '' && mark.startsWith(FENCE.exec(opening.text)?.[2] ?? '');
    if (!closes && lines[i + 1]?.code) return [];
    const whole = block;
    block = [];
    return knitter.block(whole, opening ?? line, line);
  });
}
