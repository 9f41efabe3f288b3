// Confines a user's style sheet to the slide, and takes out whatever would fetch. The browser's parser reads it.
import { mayFetch, withSlideLengths } from '../../../shared/publish/safe-values.js';
import { Recent } from '../../../shared/recent.js';
import { fingerprint } from '../../../shared/text/fingerprint.js';

export interface ConfinedTheme {
  /** The sheet holds within the element whose `data-look` is this. */
  readonly id: string;
  readonly css: string;
}

const WHOLE_SLIDE = /^(?::root|html|body|section|\.slide)(?![\w-])/;
/** Font names are global, and the console uses these too. */
const BUNDLED_FONT = /^"?(?:inter variable|jetbrains mono variable|katex_)/i;

const themes = new Recent<ConfinedTheme>(8);

function selectorsIn(list: string): string[] {
  const selectors = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/\\.|"(?:\\.|[^"\\])*"|./gs)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === ',' && depth === 0) selectors.push('');
    else selectors.push(`${selectors.pop()}${token}`);
  }
  return selectors.map((selector) => selector.trim());
}

function declarations(style: CSSStyleDeclaration): string {
  for (const property of [...style]) if (mayFetch(style.getPropertyValue(property))) style.removeProperty(property);
  // A shorthand that holds a variable shows its value only in the whole.
  return mayFetch(style.cssText) ? '' : withSlideLengths(style.cssText);
}

function confined(rule: CSSRule, scope: string): string {
  if (rule instanceof CSSStyleRule) {
    // The scope is the page's parent, so even a sibling of what is selected lies within it.
    const selectors = selectorsIn(rule.selectorText).map(
      (selector) => `${scope} ${selector.replace(WHOLE_SLIDE, '.sl-page')}`,
    );
    return `${selectors.join(', ')} { ${declarations(rule.style)} }`;
  }
  if (rule instanceof CSSFontFaceRule) {
    const isOwn = !BUNDLED_FONT.test(rule.style.getPropertyValue('font-family'));
    return isOwn && !mayFetch(rule.cssText) ? rule.cssText : '';
  }
  // Media queries are left out: they would lay a slide out differently in each window.
  const applies =
    rule instanceof CSSLayerBlockRule || (rule instanceof CSSSupportsRule && CSS.supports(rule.conditionText));
  return applies ? [...rule.cssRules].map((inner) => confined(inner, scope)).join('\n') : '';
}

export function confinedTheme(css: string | undefined): ConfinedTheme | undefined {
  if (!css) return undefined;
  return themes.obtain(css, () => {
    const id = fingerprint(css);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return {
      id,
      css: [...sheet.cssRules].map((rule) => confined(rule, `.lectern-slide[data-look="${id}"]`)).join('\n'),
    };
  });
}
