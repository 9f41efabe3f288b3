// Which elements and attributes an original may have. It lies in a shadow tree, so any class or id is harmless.
import { HTML_TAGS, SVG_TAGS, words } from '../html-schema.js';

const ALLOWED: Readonly<Record<string, ReadonlySet<string>>> = {
  '': new Set([
    ...HTML_TAGS,
    ...words(`html body article aside audio button details fieldset footer header input label legend main marquee meter
      nav picture progress section source summary video`),
  ]),
  'svg:': new Set([
    ...SVG_TAGS,
    ...words(`svg image filter feBlend feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode
      feMorphology feOffset`),
  ]),
  'math:': new Set(
    words(
      'math mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover',
    ),
  ),
};

/** A name with a hyphen is a custom element, of which Lectern's pages define none. */
export const isAllowed = (namespace: string, name: string): boolean =>
  ALLOWED[namespace]?.has(name) === true || (namespace === '' && /^[a-z]+(?:-[a-z\d]+)+$/.test(name));

/** Their content is no text of the slide. */
export const NEVER_SHOWN = new Set(
  words('annotation head link meta noembed noframes noscript script select template textarea title'),
);

/** What runs, fetches, takes the focus, leaves the slide's layer or holds notes. Other names are free, for UnoCSS. */
const FORBIDDEN = new RegExp(
  `^(?:on.*|${words(`
    accesskey action attributionsrc autofocus background command.* contenteditable data data-(?:chapter|jump|notes|page|slide|step)
    download exportparts form.* href interest.* is longdesc nonce part ping popover.* poster slot src.* tabindex target
    usemap xml.*`).join('|')})$`,
  'i',
);

export const isAllowedAttribute = (name: string): boolean => /^[a-z_][\w:.-]*$/i.test(name) && !FORBIDDEN.test(name);
