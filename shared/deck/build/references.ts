import type { TagStart } from '../../stream/tokens.js';
import type { Inline } from '../content.js';
import type { Deck } from '../deck.js';

const VALUE_FORMATS: Readonly<Record<string, string>> = { PAGEREF: 'pagenr', SECTIONREF: 'pagetitle' };

function valueOf({ name, options, value, chapter }: TagStart, deck: Deck): string {
  const target = deck.headings[(chapter ?? 0) - 1];
  const format = VALUE_FORMATS[name] ?? options.valueformat;

  if (target && format === 'pagenr') return target.number;
  const isTitle = format === 'pagetitle' || !deck.survey.anchors.has(options.name ?? '');
  return (isTitle ? target?.title : undefined) ?? value ?? options.name ?? '';
}

/** REF, XREF, PAGEREF and SECTIONREF. A dead reference keeps its text. */
export function referenceOf(tag: TagStart, body: Inline[], deck: Deck): Inline[] {
  const { name, options, chapter } = tag;
  const children: Inline[] = body.length > 0 ? body : [{ kind: 'text', text: valueOf(tag, deck) }];
  if (!chapter || (name === 'REF' && options.type !== 'linked')) return children;
  const anchor = deck.survey.anchors.has(options.name ?? '') ? options.name : undefined;
  return [{ kind: 'jump', chapter, anchor, children }];
}
