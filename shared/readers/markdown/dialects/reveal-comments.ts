// reveal.js's comments, which give attributes to a slide or to an element.
import type { Position } from '../../../diagnostics.js';
import { commentText } from '../rules/notes.js';
import { attributesIn } from '../syntax/tags.js';
import { addAttributes, element, isElement, visit, type Attributes, type Element, type Node } from '../tree/element.js';

/** `.element` means the element before the comment, or else the one that it stands in. Returns the slide's attributes. */
export function applyComments(nodes: Node[], at: Position): Attributes {
  const section = element('section', at, nodes);
  const apply = (parent: Element, owner: Element): void => {
    let previous: Element | undefined;
    for (const node of parent.children.filter(isElement)) {
      if (node.tag !== '#comment' && node.tag !== 'br') previous = node;
      // The text of a list point has no paragraph in HTML.
      if (node.attributes.has('#tight')) apply(node, parent);
      const [, kind, text = ''] =
        /^\s*\.(element|slide):?([^]*)/.exec(node.tag === '#comment' ? commentText(node) : '') ?? [];
      const sibling = previous?.attributes.has('#tight') ? undefined : previous;
      if (kind) addAttributes(kind === 'slide' ? section : (sibling ?? owner), attributesIn(text));
    }
  };
  visit([section], (parent) => parent.attributes.has('#tight') || apply(parent, parent));
  return section.attributes;
}
