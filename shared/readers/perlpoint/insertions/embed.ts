// `\EMBED{lang=…}` … `\END_EMBED`.
import type { Position, TagOptions, Token } from '../../../stream/tokens.js';
import { asTokens, Content, plainText } from '../inline/content.js';
import { BODY_MARK, type Frame, type Place } from '../input/frame.js';
import { PARAGRAPH_END, SECTION_START, STREAM_ENTRY } from '../input/landmarks.js';
import type { Parser, Pending } from '../parser.js';
import { importSource } from './import.js';
import { insertGenerated } from './insert.js';
import { addEmbed, importFormat, isImport, isWanted, languageOf } from './languages.js';

const END_EMBED = '\\END_EMBED';
const EMBED_END = /\\END_EMBED/g;
const EMBED_START = /(?<!\\)\\EMBED\{/g;

/**
 * The frame in which the code ends. An `\END_EMBED` in a later section is not its own if another `\EMBED` comes first.
 * Code that is shown as it is never reaches past an entry point.
 */
function closingFrame({ input }: Parser, isShown: boolean): Frame | undefined {
  for (const frame of input.ahead()) {
    const end = frame.find(EMBED_END);
    if (isShown && frame.find(STREAM_ENTRY) < end) return undefined;
    if (frame.find(EMBED_START, frame.find(SECTION_START)) < end) return undefined;
    if (end < Infinity) return frame;
  }
  return undefined;
}

/** Where code that is not closed ends: with its first paragraph. */
function endOfDamage(frame: Frame): number {
  const blank = frame.match(/\s*(?=\n[^\S\n]*\S)/y)?.[0].length ?? 0;
  return Math.min(frame.find(PARAGRAPH_END, frame.offset + blank), frame.find(SECTION_START));
}

/** Variables count in code, and so does the body of the macro that it stands in. Tags do not. */
function takeCode({ input, session }: Parser, guards: 'keep' | 'drop', closing: Frame | undefined): Token[] {
  const code = new Content();
  while (!input.ended) {
    const { frame } = input;
    const end = closing ? frame.find(EMBED_END) : endOfDamage(frame);
    const text = session.variables.fill(frame.takeTo(end), guards);
    text.split(BODY_MARK).forEach((part, index) => {
      if (index > 0) code.append(frame.origin.expansion?.body ?? []);
      code.text(part);
    });
    if (frame === closing) frame.offset += END_EMBED.length;
    if (end < Infinity) break;
  }
  return code.take();
}

function deliver(parser: Parser, place: Place, options: TagOptions, code: readonly Token[], start?: Position): Pending {
  if (options.lang === 'pp') return insertGenerated(parser, place, '\\EMBED', plainText(code));
  if (options.lang !== 'perl') return addEmbed(parser, place, options, code);
  return parser.session.perl?.text(plainText(code), place, start).then((text) => {
    if (text) insertGenerated(parser, place, 'Perl', text);
  });
}

export function readEmbed(parser: Parser, place: Place, given: TagOptions, holds: boolean): Pending {
  const { session, input } = parser;
  const lang = languageOf(given, given.lang);
  const options = { ...given, lang };
  const isShown = holds && lang !== 'pp' && lang !== 'perl' && given.ifilter === undefined;
  const { file } = place.frame.origin;
  const start = input.frame.origin.generatedAt ? undefined : input.frame.place().at;

  const closing = closingFrame(parser, isShown);
  if (!closing) session.error(place, 'this embedded code is not closed', `End it with ${END_EMBED}.`);
  const code = takeCode(parser, lang === 'pp' && !isImport(given) ? 'keep' : 'drop', closing);
  if (!holds || !isWanted(session, place, lang) || (!closing && lang === 'perl')) return;

  if (given.ifilter !== undefined) {
    return session.perl?.filterInput(given.ifilter, plainText(code), lang, file, place).then((text) => {
      if (text !== undefined) return deliver(parser, place, options, asTokens(text));
    });
  }
  const format = isImport(given) ? importFormat(session, place, given.import ?? '') : 'perlpoint';
  if (format === 'perlpoint') return deliver(parser, place, options, code, start);
  if (!format) return;
  const source = { file, format, content: plainText(code), firstLine: (start ?? place.at).line };
  return importSource(parser, place, source, place.frame.origin.headlineBase);
}
