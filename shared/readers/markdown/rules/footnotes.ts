// Gives each footnote mark its text. Slides may reuse a label: their own definition comes first.
import type { Session } from '../session.js';
import { allParts, type Slide } from '../slide.js';
import { copyOf, findAll, rewrite, textOf, type Element } from '../tree/element.js';

const labelOf = ({ attributes }: Element): string | undefined => attributes.get('label');

const elementsOf = (slide: Slide, tag: string): Element[] =>
  findAll(allParts(slide).flat(), (target) => target.tag === tag && labelOf(target) !== undefined);

const byLabel = (definitions: readonly Element[]): Map<string | undefined, Element> =>
  new Map(definitions.map((definition) => [labelOf(definition), definition]));

/** A definition that nothing refers to stays where it is, as text. */
export function resolveFootnotes(slides: readonly Slide[], session: Session): void {
  const definitions = slides.map((slide) => elementsOf(slide, '#definition'));
  const anywhere = byLabel(definitions.flat().reverse());
  const marks = slides.map((slide) => elementsOf(slide, '#footnote'));
  const texts = new Map<Element, Element['children']>();
  marks.forEach((slideMarks, i) => {
    const own = byLabel(definitions[i] ?? []);
    for (const mark of slideMarks) {
      const definition = own.get(labelOf(mark)) ?? anywhere.get(labelOf(mark));
      if (!definition) continue;
      // A footnote has no footnotes of its own, which also keeps it from holding itself.
      const text =
        texts.get(definition) ??
        rewrite(copyOf(definition.children), ({ tag }) => (tag === '#footnote' ? [] : undefined));
      if (texts.has(definition)) session.repeat(text.map(textOf).join('').length, mark.at);
      texts.set(definition, text);
      mark.children = text;
    }
  });
  for (const definition of texts.keys()) definition.children = [];
}
