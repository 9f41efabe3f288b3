// Turns Slidev's click components and directives into steps. As in Vue, children are counted before their parent.
import { slotName } from '../../dialects/slidev-slots.js';
import { fieldsOf, unquoted } from '../../dialects/slidev-values.js';
import { addAttributes, element, isElement, setAttribute, type Element, type Node } from '../../tree/element.js';
import { outside, spanWhere, type Clicks, type Span } from './clicks.js';
import { utilitiesIn } from './uno.js';

const MARK = /^(?:box|circle|underline|highlight|strike-through|crossed-off|bracket)$/;
const MARK_NAMES: Readonly<Record<string, string>> = {
  strike: 'strike-through',
  crossed: 'crossed-off',
  cross: 'crossed-off',
  linethrough: 'strike-through',
};
const COLOUR = /^(?:black|blue|cyan|gray|green|indigo|lime|orange|pink|purple|red|teal|white|yellow)$/;

const isList = ({ tag }: Element): boolean => tag === 'ul' || tag === 'ol';
const elementsIn = ({ children }: Element): Element[] =>
  children.filter(isElement).filter(({ tag }) => tag !== '#comment' && tag !== 'style');

/** The first attribute that is this directive, such as `v-click.hide`. */
function directiveOf({ attributes }: Element, name: RegExp): { words: string[]; value: string } | undefined {
  const [key, value = ''] = [...attributes].find(([each]) => name.test(each)) ?? [];
  return key ? { words: key.split('.'), value } : undefined;
}

function show(target: Element, spans: readonly Span[], hold: string, clicks: Clicks): void {
  // An element has one set of steps, so a second one goes around it.
  if (target.attributes.has('data-steps')) {
    target.children = [{ ...target }];
    [target.tag, target.attributes] = ['div', new Map([['style', 'display:contents']])];
  }
  addAttributes(
    target,
    new Map([
      ['data-steps', clicks.steps(spans)],
      ['data-hold', hold],
    ]),
  );
}

/** What can bear a directive: loose text and what is written as finished HTML get an element around them. */
const wrapped = (node: Node, { at }: Element): Node =>
  !isElement(node)
    ? node.trim()
      ? element('span', at, [node])
      : node
    : /^#(?:code|embed)$/.test(node.tag)
      ? element('div', at, [node])
      : node;

/** Gives the children of `<v-click>`, `<v-after>` and `<v-clicks>` the directives that these stand for. */
export function spreadClicks(group: Element): void {
  const { tag, attributes } = group;
  const isEach = tag === 'v-clicks' || attributes.has('v-clicks');
  if (!isEach && tag !== 'v-click' && tag !== 'v-after') return;
  group.children = group.children.map((node) => wrapped(node, group));
  const key = [
    'v-click',
    ...['hide', 'fade'].filter((word) => attributes.has(word) && attributes.get(word) !== 'false'),
  ].join('.');
  const at = tag === 'v-after' ? '+0' : attributes.get('at') || '+1';
  const every = isEach ? Number(attributes.get('every')) || 1 : Infinity;
  const [only, second] = elementsIn(group);
  const body =
    only?.tag === 'table'
      ? elementsIn(only).find((child) => child.tag === 'tbody')
      : only && isList(only)
        ? only
        : undefined;

  let [count, reached] = [0, 0];
  function moveTo(click: number): string {
    const distance = click - reached;
    reached = click;
    return distance < 0 ? String(distance) : `+${distance}`;
  }
  const clickOf = (index: number): number => Number(at) + Math.floor(index / every);
  const isRelative = /^[+-]/.test(at);
  function mark(parent: Element, depth: number): void {
    for (const child of elementsIn(parent)) {
      const click = clickOf(count++);
      if (depth > 1) for (const list of elementsIn(child).filter(isList)) mark(list, depth - 1);
      setAttribute(child, key, Number.isNaN(click) ? at : isRelative ? moveTo(click) : String(click));
    }
  }
  mark(isEach && !second && body ? body : group, Number(attributes.get('depth')) || 1);
  const gap = count > 0 && isRelative ? clickOf(count - 1) - reached : 0;
  if (gap > 0) group.children.push(element('v-click-gap', group.at, [], new Map([['size', String(gap)]])));
}

/** Each template of `<v-switch>` is named for its click, or for a range of them. */
function switchBetween(target: Element, clicks: Clicks): void {
  const cases = elementsIn(target).flatMap((child) => {
    const [, from, until] = /^(\d+)(?:-(\d+))?$/.exec(slotName(child) ?? '') ?? [];
    return from ? { child, from: Number(from), until: Number(until) } : [];
  });
  cases.sort((a, b) => a.from - b.from);
  const ends = cases.map(({ from, until }, i) => until || (cases[i + 1]?.from ?? from + 1));
  const base = clicks.take(target.attributes.get('at'), ends.reduce((a, b) => Math.max(a, b), 1) - 1) - 1;
  cases.forEach(({ child, from }, i) => {
    child.tag = 'div';
    show(child, [[base + from, base + (ends[i] ?? 0)]], 'remove', clicks);
  });
  target.tag = 'div';
}

function applyMark(target: Element, { words, value }: { words: string[]; value: string }, clicks: Clicks): void {
  const options = value.trim().startsWith('{') ? fieldsOf(value) : new Map([['at', value]]);
  const kind = [unquoted(options.get('type') ?? ''), ...words]
    .map((word) => MARK_NAMES[word] ?? word)
    .find((word) => MARK.test(word));
  const colour = unquoted(options.get('color') ?? '') || words.find((word) => COLOUR.test(word));
  const attributes = {
    class: 'slidev-mark',
    'data-step-class': `slidev-mark-${kind ?? 'underline'}`,
    style: colour ? `--mark:${colour}` : '',
  };
  const mark = element('span', target.at, target.children, new Map(Object.entries(attributes)));
  show(mark, [options.get('at') === 'true' ? [0, Infinity] : clicks.span(options.get('at'))], 'none', clicks);
  target.children = [mark];
}

/** The classes of `:class="{ a: $clicks > 1 }"` or `:class="$clicks > 1 ? 'a' : ''"`, and when they hold. */
export function steppedClasses(binding = ''): { names: string[]; spans: Span[] } | undefined {
  const [, condition, yes = '', no = ''] = /^([^?]+)\?\s*'([^']*)'\s*:\s*'([^']*)'\s*$/.exec(binding) ?? [];
  const [field, other] = fieldsOf(binding);
  const span = spanWhere(condition ?? field?.[1] ?? '');
  if (!span || (condition ? yes && no : other)) return undefined;
  return { names: utilitiesIn(condition ? yes + no : field?.[0]), spans: no ? outside(span) : [span] };
}

/**
 * `v-if` and `v-show` with a comparison of `$clicks`. A variable is taken to be off, as the state of
 * a demo is at first, and any other condition to hold.
 */
export function withConditions(nodes: readonly Node[], clicks: Clicks): Node[] {
  let left: Span[] = [];
  return nodes.filter((node) => {
    const directive = isElement(node) ? directiveOf(node, /^v-(?:if|else-if|else|show)$/) : undefined;
    if (!directive || !isElement(node)) return true;
    if (!directive.words[0]?.startsWith('v-else')) left = [[0, Infinity]];
    const span = spanWhere(directive.value) ?? [
      0,
      /^[\w.]+$/.test(directive.value) && directive.value !== 'true' ? 0 : Infinity,
    ];
    const within = ([from, until]: Span): Span[] =>
      left.map(([a, b]): Span => [Math.max(a, from), Math.min(b, until)]).filter(([a, b]) => a < b);
    const spans = within(span);
    left = outside(span).flatMap(within);
    if (node.tag === 'template') node.tag = 'div';
    show(node, spans, 'remove', clicks);
    return spans.length > 0;
  });
}

export function applyClicks(target: Element, clicks: Clicks): void {
  if (target.tag === 'v-switch') switchBetween(target, clicks);
  if (/^v-click-?gap$/.test(target.tag)) clicks.take(`+${Number(target.attributes.get('size') ?? 1) || 0}`);
  const click = directiveOf(target, /^v-(?:click|click-hide|after)(?:\.|$)/);
  const mark = directiveOf(target, /^v-mark(?:\.|$)/);
  const classes = steppedClasses(target.attributes.get(':class'));
  if (click) {
    const span = clicks.span(click.words[0] === 'v-after' ? '+0' : click.value);
    setAttribute(target, 'class', `${target.attributes.get('class') ?? ''} slidev-vclick-target`.trim());
    const hides = click.words.some((word) => word.endsWith('hide'));
    show(target, hides ? outside(span) : [span], click.words.includes('fade') ? 'dim' : 'hide', clicks);
  } else if (classes) {
    show(target, classes.spans, 'none', clicks);
    setAttribute(target, 'data-step-class', classes.names.join(' '));
  }
  if (mark) applyMark(target, mark, clicks);
}
