// Answers a media query for a slide's canvas on a light screen, so that every window and export draws alike.
import type { Size } from '../../deck/content.js';

const TRUE_FEATURE =
  /^(?:prefers-color-scheme:light|prefers-[\w-]+:no-preference|orientation:landscape|(?:any-)?(?:hover(?::hover)?|pointer:fine)|forced-colors:none)$/;

function featureHolds(feature: string, size: Size): boolean {
  const spelled = feature.replace(/^min-(\w+):/, '$1>=').replace(/^max-(\w+):/, '$1<=');
  const [, side, relation, amount, unit] = /^(width|height)([<>])=?([\d.]+)(px|r?em)?$/.exec(spelled) ?? [];
  if (side !== 'width' && side !== 'height') return TRUE_FEATURE.test(feature);
  const limit = Number(amount) * (unit?.endsWith('em') ? 16 : 1);
  return relation === '>' ? size[side] >= limit : size[side] <= limit;
}

export const mediaQueryHolds = (query: string, size: Size): boolean =>
  query
    .toLowerCase()
    .split(',')
    .some((alternative) => {
      const [, prefix, terms = ''] = /^\s*(not\b|only\b)?([^]*)/.exec(alternative) ?? [];
      const all = terms.split(/\band\b/).map((term) => term.replace(/[\s()]/g, ''));
      return all.every((term) => /^(?:all|screen|)$/.test(term) || featureHolds(term, size)) !== (prefix === 'not');
    });
