// presenterm's code blocks: their `+attributes`, their hidden lines, and those that stand for a file. None is run.
import { notDrawn } from '../rules/boxes.js';
import { NOT_DRAWN_HINT } from '../rules/common.js';
import type { Session } from '../session.js';
import { readIncluded } from '../source/includes.js';
import { listOf, parseProperties, type Properties } from '../source/properties.js';
import { embed } from '../tree/code.js';
import { element, findAll, setAttribute, textOf, type Element, type Node } from '../tree/element.js';

/** What opens a line that is run but not shown, and in which languages. */
const HIDING_PREFIXES: readonly [prefix: string, languages: RegExp][] = [
  ['# ', /^rust/],
  ['## ', /^(?:elixir|jsonnet)$/],
  [
    '/// ',
    /^(?:(?:ba|fi|z|pw)?sh|c|c\+\+|cpp|[cf](?:#|sharp)|cmd|wsl|go|java|[jt]sx?|(?:java|type)script|julia|kotlin|php|python)$/,
  ],
];

/** Fills the blocks of the language `file` with the lines that they name. */
export async function loadSnippets(nodes: readonly Node[], session: Session): Promise<void> {
  for (const block of findAll(
    nodes,
    ({ tag, attributes }) => tag === '#code' && attributes.get('language') === 'file',
  )) {
    const fields = parseProperties(textOf(block));
    const path = fields?.get('path');
    const source = path && (await readIncluded(path, block.at, session));
    if (!fields || !source) continue;
    const [from, to] = [Number(fields.get('start_line')) || 1, Number(fields.get('end_line')) || undefined];
    block.children = [
      source.text
        .trimEnd()
        .split('\n')
        .slice(from - 1, to)
        .join('\n'),
    ];
    setAttribute(block, 'language', fields.get('language')?.toLowerCase());
  }
}

function rendered(language: string, block: Element, session: Session): Element {
  const { at } = block;
  if (language === 'mermaid') return element('p', at, [embed(language, textOf(block), at)]);
  const formula = /^(?:\\\[|\$\$?)([^$]*)(?:\\\]|\$)$|^\\begin\{(?:align|equation|gather)[^]*/.exec(
    textOf(block).trim().replace(/\$\$$/, '$'),
  );
  if (language === 'latex' && formula) return element('p', at, [embed('math', (formula[1] ?? formula[0]).trim(), at)]);
  session.warn(`${language} cannot be drawn, so its source is shown`, at, NOT_DRAWN_HINT);
  return block;
}

export function snippet(block: Element, properties: Properties, session: Session): Node[] | undefined {
  const { attributes, at } = block;
  const language = attributes.get('language') ?? '';
  const flags = new Set(attributes.get('info')?.match(/(?<=\s\+)\w+/g));
  if (flags.has('render') || listOf(properties, 'options.auto_render_languages').includes(language))
    return [rendered(language, block, session)];
  if (flags.has('exec_replace') || flags.has('image')) {
    return [
      notDrawn(`Output of ${language} code`, 'code is not run, so the output of this block is missing', at, session),
    ];
  }
  if (flags.has('exec') || flags.has('auto_exec'))
    session.warn('blocks with +exec are shown, but not run', at, 'Run them in a terminal beside the talk.');
  if (flags.has('line_numbers')) setAttribute(block, 'numbered');
  const prefix = HIDING_PREFIXES.find(([, languages]) => languages.test(language))?.[0];
  if (prefix)
    block.children = [
      textOf(block)
        .split('\n')
        .filter((row) => !row.startsWith(prefix))
        .join('\n'),
    ];
  return undefined;
}
