// markdown-it, set up for a dialect. Only its block and inline parsers are used: nothing is rendered.
import markdownIt, { type MarkdownIt } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { LIMITS } from '../../../limits.js';
import { braces } from './braces.js';
import { html } from './html.js';
import { imagePaths } from './image-paths.js';
import { limitSize } from './size.js';
import { math } from './math.js';
import { pandocInlines } from './pandoc.js';

export interface Syntax {
  /** Whether a line end within a paragraph breaks the line. */
  readonly breaks?: boolean;
  /** Whether tags that HTML lacks are components rather than text. */
  readonly components?: boolean;
  /** Whether only `$$` marks a formula. */
  readonly doubleDollars?: boolean;
  /** Whether pandoc's superscripts, subscripts, raw code and TeX commands count. */
  readonly isPandoc?: boolean;
  /** Whether to warn where HTML is read more leniently than CommonMark has it, since no tool says what is meant. */
  readonly isCommonMark?: boolean;
}

const engines = new WeakMap<Syntax, MarkdownIt>();

export function engineFor(syntax: Syntax): MarkdownIt {
  const known = engines.get(syntax);
  if (known) return known;
  // markdown-it drops what lies deeper than its limit, so the tree's own limit must be met first.
  const md = markdownIt({ html: true, linkify: true, maxNesting: LIMITS.nesting + 2 })
    .use(footnote)
    .use(html, syntax.components ?? false)
    .use(math, !syntax.doubleDollars)
    .use(braces)
    .use(imagePaths)
    .use(limitSize);
  if (syntax.isPandoc) md.use(pandocInlines);
  // Addresses are checked where they are opened or fetched.
  md.validateLink = () => true;
  md.normalizeLink = (url) => url;
  engines.set(syntax, md);
  return md;
}
