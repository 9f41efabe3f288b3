// Turns the CSS of a Slidev deck into plain CSS: `@apply` and `theme()` are resolved, and nested rules flattened.
import postcss, { type AtRule, type Container, type Declaration, type Root } from 'postcss';
import nested from 'postcss-nested';
import parse from 'postcss-safe-parser';
import { LIMITS } from '../../../../limits.js';
import { unquoted } from '../../dialects/slidev-values.js';
import { generator, utilitiesIn } from './uno.js';

const APPLIED = /(?:@apply|--(?:uno|uno-apply|at-apply)\s*:)([^;}]*)/g;
const APPLYING = /^--(?:uno|uno-apply|at-apply)$/;
/** What UnoCSS writes for the element itself when it is given the alias `-`. */
const SELF = '.\\-';
/** Vue adds an attribute to each selector of a slide's style, which is why `h1` wins over the theme's rule. */
export const SLIDE_SCOPE = ':not([data-unscoped])';

/** Flattening multiplies the selectors of rules within one another. */
const MOST_SELECTORS = 5000;

/** `scope` is a selector for the elements of the slide or the Vue file that a scoped style is for. */
export type Compile = (css: string, scope?: string) => string;

const listed = (text: string): string[] => utilitiesIn(unquoted(text.replace('!important', '')));

function scoped(selector: string, scope: string): string {
  const global = /:global\((.*)\)/.exec(selector)?.[1];
  const [own = '', ...within] = selector.split(/::?(?:v-)?(?:deep|slotted)\((.*)\)|::v-deep|>>>/);
  const marked = own.trimEnd().replace(/(?:::[\w-]+|:before|:after)?$/, `${scope}$&`);
  return global ?? `${marked} ${within.join('')}`.trimEnd();
}

function dropExcess(parent: Container, selectors = 1, depth = 0): void {
  parent.each((node) => {
    if (node.type !== 'rule' && node.type !== 'atrule') return;
    const factor = node.type === 'rule' ? Math.max(node.selectors.length, node.selector.split('&').length - 1) : 1;
    if (depth >= LIMITS.nesting || (depth > 0 && selectors * factor > MOST_SELECTORS)) node.remove();
    else dropExcess(node, selectors * factor, depth + 1);
  });
}

/** Looks up the utilities that these texts apply, so that any of them can then be compiled at once. */
export async function compilerFor(sources: readonly string[]): Promise<Compile> {
  const uno = await generator();
  const names = new Set(sources.flatMap((css) => [...css.matchAll(APPLIED)].flatMap(([, list = '']) => listed(list))));
  const parsed = new Map(
    await Promise.all([...names].map(async (name) => [name, await uno.parseToken(name, '-')] as const)),
  );

  function applied(list: string, isImportant: boolean): string {
    const utilities = listed(list).flatMap((name) => parsed.get(name) ?? []);
    return utilities
      .sort(([a], [b]) => a - b)
      .map(([, selector, body, parent]) => {
        if (!selector?.includes(SELF)) return '';
        const declarations = isImportant ? body.replace(/(?: ?!important)?;/g, '!important;') : body;
        const rule =
          selector === SELF
            ? declarations
            : `${selector.replaceAll(SELF, '&').replaceAll(' $$ ', ' ')}{${declarations}}`;
        return parent ? `${parent}{${rule}}` : rule;
      })
      .join('');
  }

  function themeValue(whole: string, path: string): string {
    const field = (value: unknown, key: string): unknown => (value as Record<string, unknown> | undefined)?.[key];
    const value = path.split('.').reduce(field, uno.config.theme);
    return typeof value === 'string' ? value : whole;
  }

  return (css, scope) => {
    const text = css.replace(/^[ \t]*\/\/.*/gm, '').replaceAll('.slidev-vclick-hidden', '[data-held=hide]');
    const root = parse(text, { map: false }) as Root;
    dropExcess(root);
    const apply = (node: AtRule | Declaration, list: string, isImportant: boolean): void =>
      void node.replaceWith(parse(applied(list, isImportant), { map: false }).nodes);
    root.walkAtRules('apply', (rule) => apply(rule, rule.params, rule.params.includes('!important')));
    root.walkDecls((declaration) => {
      if (APPLYING.test(declaration.prop)) apply(declaration, declaration.value, declaration.important === true);
      else declaration.value = declaration.value.replace(/theme\(['"]([\w.-]+)['"]\)/g, themeValue);
    });
    try {
      postcss([nested()]).process(root, { from: undefined, map: false }).sync();
    } catch {
      // A selector with a fault stops the flattening. The rules that are not nested still hold.
    }
    if (scope)
      root.walkRules((rule) => {
        if (!/keyframes$/.test((rule.parent as Partial<AtRule>).name ?? ''))
          rule.selectors = rule.selectors.map((selector) => scoped(selector, scope));
      });
    return root.toString();
  };
}
