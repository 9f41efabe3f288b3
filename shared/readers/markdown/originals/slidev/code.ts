// Slidev's code blocks: lines that are stressed click by click, line numbers, and the versions of a magic move.
import { fieldsOf, unquoted } from '../../dialects/slidev-values.js';
import { textOf, type Element } from '../../tree/element.js';
import { attributesHtml, codeHtml, escaped } from '../html.js';
import type { Clicks, Span } from './clicks.js';

/** The lines to stress, such as `1,3-5`, for a time. */
interface Stress {
  readonly lines: string;
  readonly span: Span;
}

type Options = ReadonlyMap<string, string>;

/** Each is a copy of the block. */
const MOST_SCROLLS = 30;

const optionsOf = ({ attributes }: Element): Options =>
  new Map(
    [...fieldsOf(/\{[^{}]*:.*/.exec(attributes.get('info') ?? '')?.[0] ?? '')].map(([key, value]) => [
      key,
      unquoted(value),
    ]),
  );

const rangesOf = ({ attributes }: Element): string[] => (attributes.get('highlight') ?? 'all').split('|');

const isStressed = (lines: string, line: number): boolean =>
  /all|hide/.test(lines) ||
  [...lines.matchAll(/(\d+)(-\d*)?/g)].some(
    ([, from, to]) => line >= Number(from) && line <= (to ? Number(to.slice(1)) || Infinity : Number(from)),
  );

/** A block that is cut to a height has its stressed lines in the middle, as far as it can. */
function scrolled(lines: string, count: number, first: number, height: string): string {
  const numbers = lines.match(/\d+/g)?.map((number) => Number(number) - first) ?? [0];
  const [top = 0, bottom = 0] = [numbers[0], numbers.at(-1)];
  const edge = (line: number): string => `${line} * var(--slidev-code-line-height)`;
  const wanted = `min(${edge(top)}, ${edge((top + bottom + 2) / 2)} - ${height} / 2)`;
  return `margin-top:calc(-1 * clamp(0px, ${wanted}, ${edge(count + 1)} - ${height}))`;
}

function blockHtml(block: Element, stresses: readonly Stress[], options: Options, clicks: Clicks): string {
  const code = textOf(block);
  const first = Number(options.get('startLine')) || 1;
  const height = options.get('maxHeight');
  const steps = (some: readonly Stress[]): string => ` data-steps="${clicks.steps(some.map(({ span }) => span))}"`;
  function preHtml(some: readonly Stress[], attributes = ''): string {
    const lines = codeHtml(code, block.attributes.get('language'), (line) => {
      const on = some.filter(({ lines }) => isStressed(lines, line + first - 1));
      return ` class="line"${on.length < some.length ? `${steps(on)} data-hold="dim"` : ''}`;
    });
    return `<pre class="shiki slidev-code"${attributes}>${lines}</pre>`;
  }
  const cut = (stress: Stress): string =>
    preHtml(
      [stress],
      `${steps([stress])} data-hold="remove" style="${escaped(scrolled(stress.lines, code.split('\n').length, first, height ?? ''))}"`,
    );
  const shown = stresses.filter(({ lines }) => lines !== 'hide');
  const title = /^\s*\w+\s+\[([^\]]+)\]/.exec(block.attributes.get('info') ?? '')?.[1];
  const attributes = attributesHtml([
    ['class', `slidev-code-wrapper${options.get('lines') === 'true' ? ' slidev-code-line-numbers' : ''}`],
    ['style', `--start:${first}${height ? `;max-height:${height};overflow:hidden` : ''}`],
  ]);
  const heading = title ? `<div class="slidev-code-block-title">${escaped(title)}</div>` : '';
  const content = height && stresses.length <= MOST_SCROLLS ? shown.map(cut).join('') : preHtml(stresses);
  return `<div${attributes}${shown.length < stresses.length ? steps(shown) : ''}>${heading}${content}</div>`;
}

/** A plain block is its own only version. */
export function codeBlockHtml(
  whole: Element,
  versions: readonly Element[],
  clicks: Clicks,
  isNumbered: boolean,
): string {
  const shared = new Map([['lines', String(isNumbered)], ...optionsOf(whole)]);
  const count = versions.flatMap(rangesOf).length;
  const start = count > 1 ? clicks.take(shared.get('at'), count - 1) : 1;
  const clickOf = (index: number): number => (index === 0 ? 0 : index === count ? Infinity : start + index - 1);
  let index = 0;
  return versions
    .map((version) => {
      const from = clickOf(index);
      const stresses = rangesOf(version).map((lines): Stress => ({ lines, span: [clickOf(index), clickOf(++index)] }));
      const html = blockHtml(version, stresses, new Map([...shared, ...optionsOf(version)]), clicks);
      return versions.length > 1
        ? `<div class="slidev-code-magic-move" data-steps="${clicks.steps([[from, clickOf(index)]])}" data-hold="remove">${html}</div>`
        : html;
    })
    .join('');
}

export function diagramHtml(diagram: Element): string {
  const scale = Number(optionsOf(diagram).get('scale')) || '';
  return `<div class="mermaid" data-mermaid="${scale}">${escaped(textOf(diagram))}</div>`;
}
