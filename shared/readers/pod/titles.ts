// Finds a document's title and author by the rules of Pod::Simple::PullParser.
import type { Block } from './blocks.js';
import { plainText } from './inline.js';

/** Each is an empty string if the document does not tell. */
export interface PodTitles {
  /** The paragraph under `=head1 NAME`, or else the first `=head1` if it reads like a title. */
  readonly title: string;
  /** `Name`, if the title has the form `Name - description`, or else the title. */
  readonly shortTitle: string;
  /** The paragraph under `=head1 AUTHOR` or `AUTHORS`. */
  readonly author: string;
}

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

/** `fromName` tells that the title is that of a NAME section, and so is on no slide of its own. */
export function findTitles(blocks: readonly Block[]): PodTitles & { description: string; fromName: boolean } {
  const name = sectionText(blocks, 'NAME');
  const title = name || openingHead(blocks);
  const [, shortTitle = title, description = ''] = /^(\S{1,60}) (?:--?|[–—]) (.+)/.exec(title) ?? [];
  return { title, shortTitle, description, author: sectionText(blocks, 'AUTHORS?'), fromName: name !== '' };
}
