// Finds a document's title and author by the rules of Pod::Simple::PullParser.
import { variableTokens } from '../../stream/builder.js';
import type { Token } from '../../stream/tokens.js';
import type { Block } from './blocks.js';
import { plainText } from './inline.js';

const LONGEST = 120;

const headText = (block: Block | undefined): string | undefined =>
  block?.kind === 'head' && block.level === 1 ? plainText(block.inlines) : undefined;

/** A head in another language may give the English name in brackets: `NOM (NAME)`. */
function sectionText(blocks: readonly Block[], name: string): string {
  const heading = new RegExp(`^${name}$|\\(${name}\\)`, 'i');
  const first = blocks.find((block, index) => block.kind === 'text' && heading.test(headText(blocks[index - 1]) ?? ''));
  const text = first?.kind === 'text' ? plainText(first.inlines) : '';
  return text.length > LONGEST ? '' : text;
}

function openingHead(blocks: readonly Block[]): string {
  const text = headText(blocks.find((block) => headText(block) !== undefined)) ?? '';
  // Capitals alone are a section of a manual, such as SYNOPSIS.
  return /^[ A-Z]+$|\([ A-Z]{4,}\)/.test(text) || text.length > LONGEST ? '' : text;
}

export function titleVariables(blocks: readonly Block[]): Token[] {
  const name = sectionText(blocks, 'NAME');
  const podTitle = name || openingHead(blocks);
  const [, docTitle = podTitle, docSubtitle = ''] = /^(\S{1,60}) (?:--?|[–—]) (.+)/.exec(podTitle) ?? [];
  // A title from the first head is on a slide already, unlike that of a NAME section.
  const slideCover = podTitle !== '' && name === '' ? '0' : '';
  return variableTokens({ podTitle, docTitle, docSubtitle, docAuthor: sectionText(blocks, 'AUTHORS?'), slideCover });
}
