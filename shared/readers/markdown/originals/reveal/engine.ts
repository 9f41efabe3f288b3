// Draws a slide as reveal.js's script would build it, for reveal.js's own style sheets.
import type { StyleSheet } from '../../../../stream/original.js';
import { markTask, NOT_DRAWN_HINT } from '../../rules/common.js';
import { shortcodeRule } from '../../rules/emoji.js';
import { classesOf, rewrite, setAttribute, type Element, type Node } from '../../tree/element.js';
import type { Engine } from '../engine.js';
import { attributesHtml, raw, toHtml, treeOf } from '../html.js';
import { backgroundOf, isDark } from './background.js';
import { canvasOf } from './canvas.js';
import { asCodeBlock, codeBlockHtml } from './code.js';
import { sheetsOf } from './sheets.js';
import { slideNumbers } from './slide-numbers.js';
import { markFragments } from './steps.js';
import type { Tool } from './tool.js';

const LAZY = new Map(Object.entries({ 'data-src': 'src', 'data-autoplay': 'autoplay' }));
const NOT_OF_SECTION = /^(?:class|data-notes|data-background-(?:image|video|iframe))$/;

/** Does what reveal.js's script does to an element. */
function prepared(target: Element): Node[] | undefined {
  const { tag, attributes } = target;
  // The deck's styles are among the sheets of every slide.
  if (tag === 'style') return [];
  if (tag === 'li') markTask(target);
  for (const [lazy, name] of LAZY) if (attributes.has(lazy)) setAttribute(target, name, attributes.get(lazy));
  if (classesOf(target).includes('r-fit-text')) setAttribute(target, 'data-fit', 'fill');
  const code = asCodeBlock(target);
  return code && [code];
}

function contentHtml(tree: Node[]): string {
  const nodes = rewrite(tree, prepared);
  const stages = markFragments(nodes);
  const drawCode = (target: Element): Node[] | undefined =>
    target.tag === '#code' ? [raw(codeBlockHtml(target, stages.get(target)), target.at)] : undefined;
  return toHtml(rewrite(nodes, drawCode));
}

const groundOf = (sheets: readonly StyleSheet[]): string | undefined =>
  sheets.map(({ css }) => /--r-background-color: *([^;}]+)/.exec(css)?.[1]).findLast(Boolean);

export const engineFor =
  (tool: Tool): Engine =>
  async (slides, script, session) => {
    const settings = await tool.settings(script, session);
    const { options } = settings;
    for (const key of ['scripts', 'preprocessor', 'defaultTemplate'])
      if (options.get(key)) session.warn(`the option "${key}" is not applied`, undefined, NOT_DRAWN_HINT);
    const sheets = await sheetsOf(tool, settings, slides, session);
    const { size, box } = canvasOf(options);
    const numberHtml = slideNumbers(slides, options.get('slideNumber'));
    const replaceShortcodes = tool.name === 'reveal' ? undefined : await shortcodeRule(slides);
    const center = options.get('center') === 'false' ? '' : 'center';
    const place = `inset:${(size.height - box.height) / 2}px auto auto ${(size.width - box.width) / 2}px`;
    const frame = `${place};width:${box.width}px;height:${box.height}px;--slide-height:${box.height}px`;

    return {
      size,
      sheets,
      isDark: isDark(groundOf(sheets)) ?? false,
      draw(slide, index) {
        const tree = treeOf(slide, session);
        const own = tool.annotate(tree, slide.at);
        replaceShortcodes?.(tree);
        const background = backgroundOf(own, options.get('bg'));
        const shade = background.isDark === undefined ? '' : `has-${background.isDark ? 'dark' : 'light'}-background`;
        const section = attributesHtml([
          ['class', `present ${shade} ${own.get('class') ?? ''}`],
          ...[...own].filter(([name]) => !NOT_OF_SECTION.test(name)),
        ]);
        const content = contentHtml(tree);
        return [
          `<body${attributesHtml([['class', `reveal-viewport ${own.get('data-state') ?? ''}`]])}>`,
          `<div class="reveal ready ${center} ${shade}">${background.html}${numberHtml(index)}`,
          `<div class="slides" data-content style="${frame}"><section${section}>`,
          tool.name === 'obsidian' ? `<div class="lectern-drop">${content}` : content,
        ].join('');
      },
    };
  };
