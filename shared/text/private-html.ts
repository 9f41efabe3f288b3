// Which HTML elements the room must not see. Markdown's HTML and embedded HTML are judged alike.

/** What authors call an element or a class that holds notes. A lone `note` is usually a box on the slide. */
export const NOTES_NAME = /^(?:notes|(?:speaker|presenter)s?[-_]?notes?)$/i;

const HIDING_CLASS = /^(?:hidden|invisible|d-none|sr-only|visually-hidden)$/i;
/** As in `hidden md:block`, which shows on any projector. */
const SHOWING_CLASS = /[:-](?:block|inline|flex|grid|visible)$/;
const ZERO = /^(?:0+\.?0*|\.0+)[a-z%]*$/;

/** Gives an attribute's value by its name in lower case. */
type Attribute = (name: string) => string | undefined;

/** The value that a `style` attribute gives a property, in lower case. */
export function styleValue(style: string | undefined, property: string): string | undefined {
  const declarations =
    style
      ?.toLowerCase()
      .replace(/\/\*[^*]*\*\//g, '')
      .split(';') ?? [];
  const parts = declarations.map((text) => text.split(':')).findLast(([name]) => name?.trim() === property);
  return parts?.[1]?.replace(/! *important/, '').trim();
}

export const holdsNotes = (tag: string, classes?: string): boolean =>
  NOTES_NAME.test(tag) || (classes?.split(/\s+/).some((name) => NOTES_NAME.test(name)) ?? false);

/** Whether a browser would show nothing of it. Only a leaf is hidden by its font size, since children set their own. */
export function isHidden(attribute: Attribute, isLeaf: boolean): boolean {
  const classes = attribute('class')?.split(/\s+/) ?? [];
  // SVG has these properties as attributes too.
  const value = (property: string): string => styleValue(attribute('style'), property) ?? attribute(property) ?? '';
  return (
    attribute('hidden') !== undefined ||
    value('display') === 'none' ||
    /^(?:hidden|collapse)$/.test(value('visibility')) ||
    value('content-visibility') === 'hidden' ||
    ZERO.test(value('opacity')) ||
    (isLeaf && ZERO.test(value('font-size'))) ||
    (value('overflow') === 'hidden' && ['height', 'max-height', 'width'].some((side) => ZERO.test(value(side)))) ||
    (classes.some((name) => HIDING_CLASS.test(name)) && !classes.some((name) => SHOWING_CLASS.test(name)))
  );
}
