// Draws Slidev decks as Slidev does. What takes time, the utilities and the icons, is looked up once for the deck.
import { Recent } from '../../../../recent.js';
import { isComponent } from '../../dialects/slidev-components.js';
import { slotsOf } from '../../dialects/slidev-slots.js';
import { withValues } from '../../dialects/slidev-values.js';
import { NOT_DRAWN_HINT } from '../../rules/common.js';
import { isHiddenElement, isNoteElement } from '../../rules/notes.js';
import { isTrue } from '../../rules/settings.js';
import type { Session } from '../../session.js';
import { publicParts, type Slide } from '../../slide.js';
import type { Properties } from '../../source/properties.js';
import {
  element,
  findAll,
  isElement,
  rewrite,
  setAttribute,
  shows,
  textOf,
  type Element,
  type Node,
} from '../../tree/element.js';
import type { Engine } from '../engine.js';
import { treeOf } from '../html.js';
import { Clicks, spanWhere } from './clicks.js';
import { isBuiltIn, nameOf, withoutTemplates } from './components.js';
import { cssOf, drawContent } from './content.js';
import { compilerFor } from './css.js';
import { iconNameOf, isSurelyIcon, loadIcons, type Icons } from './icons.js';
import { isBuiltInLayout, layoutHtml } from './layouts.js';
import { steppedClasses } from './steps.js';
import { builtInSheets, canvasOf, isKnownTheme, ownSheets, reportPrograms } from './theme.js';
import { attributifiedIn, classesIn, utilitiesIn, utilityCss, variablesCss } from './uno.js';

const ICON_HINT = 'Install its set beside the deck, as in: npm install @iconify-json/logos';

const compiled = new Recent<string>(50);

function utilitiesOf(slides: readonly Slide[], elements: readonly Element[]): Set<string> {
  const ofElement = (target: Element): string[] =>
    target.tag === '#embed'
      ? [...textOf(target).matchAll(/ class="([^"]*)"/g)].flatMap(([, names]) => utilitiesIn(names))
      : [
          ...classesIn(target.attributes),
          ...attributifiedIn(target.attributes),
          ...(steppedClasses(target.attributes.get(':class'))?.names ?? []),
        ];
  const ofSlide = ({ source }: Slide): string[] =>
    ['class', 'layoutClass'].flatMap((key) => utilitiesIn(source.properties?.get(key)));
  return new Set([...slides.flatMap(ofSlide), ...elements.flatMap(ofElement)]);
}

/** Whether an attribute changes what is drawn, in a way that only running it would tell. */
function needsRunning([name, value]: readonly [string, string]): boolean {
  if (/^v-(?:if|else-if|show)$/.test(name)) return !spanWhere(value) && !/^(?:true|false)$/.test(value);
  return name === ':class' ? !steppedClasses(value) : /^(?:v-(?:for|html|text)|:src|:style)$/.test(name);
}

function report(target: Element, icons: Icons, session: Session): void {
  const icon = iconNameOf(target) ?? '';
  const [attribute] = [...target.attributes].find(needsRunning) ?? [];
  if (attribute) session.warn(`the expression in ${attribute} cannot be run`, target.at, NOT_DRAWN_HINT);
  if (isBuiltIn(target) || icons.has(icon)) return;
  if (isSurelyIcon(target)) session.warn(`there is no icon "${icon || target.tag}"`, target.at, ICON_HINT);
  else if (isComponent(target))
    session.warn(`the component <${nameOf(target)}> cannot be run`, target.at, NOT_DRAWN_HINT);
}

function reportLayout({ source, at }: Slide, session: Session): void {
  const name = source.properties?.get('layout') ?? '';
  if (!isBuiltInLayout(name))
    session.warn(`the layout "${name}" cannot be run, so a plain one is used`, at, NOT_DRAWN_HINT);
}

/** The reader has moved these to the notes. A hidden box stays, since the layout may count on it. */
function withoutPrivate(target: Element): Node[] | undefined {
  // As for the reader, a step may start out hidden.
  if ([...target.attributes.keys()].some((name) => /^v-(?:click|after)/.test(name))) setAttribute(target, 'step');
  if (isHiddenElement(target)) target.children = [];
  return isNoteElement(target) ? [] : undefined;
}

const isDrawn = (node: Node): boolean =>
  isElement(node) ? !/^(?:#comment|style|script)$/.test(node.tag) : shows(node);

/** Many themes make their cover of the front matter. */
const coverOf = (head: Properties, { at }: Slide): Node[] => [
  element('h1', at, [head.get('title') ?? '']),
  element('p', at, [head.get('author') ?? head.get('themeConfig.author') ?? '']),
];

export const engine: Engine = async (slides, { properties: head }, session) => {
  const elements = slides.flatMap(({ source }) => source.elements ?? []);
  const icons = await loadIcons(new Set(elements.flatMap((target) => iconNameOf(target) ?? [])), session);
  const own = await ownSheets(head, session);
  const compile = await compilerFor([
    ...own.map(({ css }) => css),
    ...elements.filter(({ tag }) => tag === 'style').map(cssOf),
  ]);
  await reportPrograms(head, session);
  if (isKnownTheme(head)) for (const slide of slides) reportLayout(slide, session);
  for (const target of elements) report(target, icons, session);
  const isDark = head.get('colorSchema') === 'dark';
  const isNumbered = isTrue(head.get('lineNumbers'));

  return {
    size: canvasOf(head),
    isDark,
    sheets: [
      { css: await variablesCss() },
      ...builtInSheets(head, session),
      ...own.map(({ css, file }) => ({ css: compiled.obtain(css, () => compile(css)), file })),
      { css: await utilityCss(utilitiesOf(slides, elements)) },
    ],
    draw(slide, index) {
      const { properties = new Map<string, string>() } = slide.source;
      const fixed = parseInt(properties.get('clicks') ?? '');
      const clicks = new Clicks(fixed >= 0 ? fixed : undefined);
      const contents = findAll(publicParts(slide).flat(), ({ tag }) => tag === '#contents');
      const page = { session, icons, isDark, isNumbered, properties, clicks, contents, styles: [] as string[] };
      const scope = { head, properties, number: index + 1, total: slides.length };
      const written = rewrite(withValues(treeOf(slide, session), scope, slide.at), withoutPrivate);
      const tree =
        index === 0 && !isKnownTheme(head) && !written.some(isDrawn) ? [...coverOf(head, slide), ...written] : written;
      const slots = slotsOf(tree).map(({ name, nodes }) => ({
        name,
        nodes: withoutTemplates(drawContent(nodes, page)),
      }));
      const zoom = Number(properties.get('zoom')) || 1;
      return [
        `<html class="${isDark ? 'dark' : 'light'}"><body${isKnownTheme(head) ? '' : ' class="other-theme"'}><div id="slide-content" class="slidev-slide-content">`,
        `<div class="slidev-page slidev-page-${index + 1}" data-slidev-no="${index + 1}" style="--zoom:${zoom}">`,
        `${layoutHtml(slots, properties)}</div></div>`,
        // A slide may have clicks after the last one that shows something.
        clicks.total > 0 ? `<span data-steps="${clicks.total}-"></span>` : '',
        ...page.styles.map((css) => `<style>${compile(css, true).replaceAll('</', '<\\/')}</style>`),
      ].join('');
    },
  };
};
