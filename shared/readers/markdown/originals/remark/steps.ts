// What follows a `--` is not there until its step, and takes no room.
import { isPause } from '../../rules/common.js';
import { element, isElement, shows, type Element, type Node } from '../../tree/element.js';

export function markSteps(root: Element): void {
  let step = 0;
  const mark = (parent: Element): void => {
    const arrival = step;
    parent.children = parent.children.map((node): Node => {
      if (isElement(node) && node.tag === '#comment' && isPause(node)) step++;
      const marks = step > arrival ? Object.entries({ 'data-steps': `${step}-`, 'data-hold': 'remove' }) : [];
      if (isElement(node) && !node.tag.startsWith('#')) {
        mark(node);
        return { ...node, attributes: new Map([...node.attributes, ...marks]) };
      }
      return marks.length > 0 && shows(node) ? element('span', parent.at, [node], new Map(marks)) : node;
    });
  };
  mark(root);
}
