// Reads Markdown: the dialect makes slides of the source, common rules refine them, and they are written as tokens.
import { decodeSource } from '../../text/decode.js';
import type { Reader } from '../../stream/reader.js';
import { plain } from './dialects/plain.js';
import { DIALECTS, recognise } from './dialects/recognise.js';
import { findColumns } from './rules/columns.js';
import { applyCommonRules } from './rules/common.js';
import { fillContents } from './rules/contents.js';
import { settleCover } from './rules/cover.js';
import { replaceShortcodes } from './rules/emoji.js';
import { resolveFootnotes } from './rules/footnotes.js';
import { resolveLinks } from './rules/links.js';
import { outline } from './rules/outline.js';
import { frontMatter } from './source/properties.js';
import { linesOf, Talk } from './session.js';
import { Parser } from './tree/parser.js';
import { writeDeck } from './write/deck.js';

export const readMarkdown: Reader = async (source, context) => {
  const { file, firstLine = 1 } = source;
  const text = decodeSource(source, context.options.encoding);
  const lines = linesOf(text, { file, line: firstLine }, context);
  const script = { file, lines, ...frontMatter(lines) };
  const { dialect, noteMarks } = recognise(script);
  const talk = new Talk(file, context, new Parser(dialect.syntax), noteMarks);
  const named = script.properties.get('dialect');
  if (named && named.toLowerCase() !== dialect.name) {
    talk.warn(
      `there is no dialect "${named}"`,
      undefined,
      `Use one of ${DIALECTS.map(({ name }) => name).join(', ')}.`,
    );
  }

  talk.parser.learn(lines);
  const slides = await dialect.read(script, talk);
  for (const slide of slides) applyCommonRules(slide, talk);
  if (talk.parser.hasFootnotes) resolveFootnotes(slides, talk);
  await replaceShortcodes(slides);
  slides.forEach(findColumns);
  const entries = outline(slides);
  fillContents(entries, talk);
  const anchors = resolveLinks(entries, talk);
  settleCover(entries[0], dialect === plain, talk);
  return writeDeck(entries, anchors, talk);
};
