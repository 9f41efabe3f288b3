import type { Content } from '../../../shared/deck/content.js';
import { plainText } from '../../../shared/deck/walk.js';

const RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;

/** By the first letter. `dir="auto"` will not do for a box: it looks past all children that have a `dir`. */
export const directionOf = (contents: readonly Content[]): 'rtl' | undefined =>
  RIGHT_TO_LEFT.test(plainText(contents.slice(0, 1))) ? 'rtl' : undefined;
