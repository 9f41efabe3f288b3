// Numbers a slide's steps as reveal.js does: the fragments with an index in its order, then the others in their own.
import { addAttributes, classesOf, visit, type Element, type Node } from '../../tree/element.js';

/** The groups of lines that a code block stresses in turn. The first holds from the start. */
export const stagesOf = ({ tag, attributes }: Element): string[] =>
  (tag === '#code' ? attributes.get('highlight')?.split('|') : undefined) ?? [];

/** Marks the fragments. Returns, for each code block with stages, the steps at which its later stages begin. */
export function markFragments(nodes: readonly Node[]): ReadonlyMap<Element, readonly number[]> {
  const moves: { target: Element; index: number; isStage: boolean }[] = [];
  visit(nodes, (target) => {
    const index = parseInt(target.attributes.get('data-fragment-index') ?? '');
    const isFragment = classesOf(target).includes('fragment');
    if (isFragment) moves.push({ target, index, isStage: false });
    for (let stage = 1; stage < stagesOf(target).length; stage++)
      moves.push({ target, index: index + stage - (isFragment ? 0 : 1), isStage: true });
  });
  const indexes = [...new Set(moves.map(({ index }) => index))].filter(Number.isFinite).sort((a, b) => a - b);
  const stepAt = new Map(indexes.map((index, i) => [index, i + 1]));
  const stages = new Map<Element, number[]>();
  let last = indexes.length;
  for (const { target, index, isStage } of moves) {
    const step = stepAt.get(index) ?? ++last;
    const marks = {
      'data-steps': `${step}-`,
      // reveal.js's style sheet hides it, if its kind asks for that.
      'data-hold': 'none',
      'data-step-class': 'visible',
      'data-arrival-class': 'current-fragment',
    };
    if (!isStage) addAttributes(target, new Map(Object.entries(marks)));
    else stages.set(target, [...(stages.get(target) ?? []), step]);
  }
  return stages;
}
