// The POD reader: text → paragraphs → regions → tree → tokens.
import { FatalError } from '../../diagnostics.js';
import { LIMITS } from '../../limits.js';
import { reportMissingMedia } from '../../stream/missing-media.js';
import type { ReadContext, Reader, Source } from '../../stream/reader.js';
import type { Position } from '../../stream/tokens.js';
import { decodeSource } from '../../text/decode.js';
import { extensionOf } from '../../text/paths.js';
import { readBlocks, type Block, type Head } from './blocks.js';
import type { PodContext } from './context.js';
import { plainText } from './inline.js';
import { splitParagraphs, STARTS_POD } from './paragraphs.js';
import { foldRegions } from './regions.js';
import { slideLevelIn } from './settings.js';
import { titleVariables } from './titles.js';
import { TokenWriter } from './tokens.js';

const MANUAL_HEAD = /^=head1\b(?:[ \t]+NAME[ \t]*$|[ \t]+NAME[ \t]+X<|.*\(NAME\))/im;
/** How much text a title slide bears besides its title. */
const COVER_CHARACTERS = 200;

function podContext({ file }: Source, text: string, { options, report }: ReadContext): PodContext {
  const at = (line: number): Position => ({ file, line, column: 1 });
  return {
    isTalk: !['pm', 'pl'].includes(extensionOf(file)) && !MANUAL_HEAD.test(text),
    isPrivate: (name) => options.isPrivate?.(name) ?? false,
    at,
    warn: (line, message, hint) => report({ severity: 'warning', message, hint, at: at(line) }),
    warnOfNotes: (line, message, hint) =>
      report({ severity: 'warning', message, hint, at: at(line), mayShowNotes: true }),
    checkNesting(depth, line) {
      if (depth <= LIMITS.nesting) return;
      const message = `lists, regions or formatting codes are nested more than ${LIMITS.nesting} deep`;
      throw new FatalError({ severity: 'error', message, at: at(line) });
    },
  };
}

/** The first head of a talk opens its title slide, if no more than a few words or an image follow. */
function coverOf(blocks: readonly Block[]): Head | undefined {
  const [head, ...rest] = blocks.filter(({ kind }) => kind !== 'notes' && kind !== 'settings');
  const end = rest.findIndex((block) => block.kind === 'head' && block.level === 1);
  if (head?.kind !== 'head' || head.level !== 1 || end < 0) return undefined;
  const sizes = rest.slice(0, end).map((block) => ('inlines' in block ? plainText(block.inlines).length : Infinity));
  return sizes.reduce((sum, size) => sum + size, 0) <= COVER_CHARACTERS ? head : undefined;
}

const hasLooseBreak = (block: Block): boolean =>
  block.kind === 'text' && block.inlines.some((inline) => typeof inline !== 'string' && inline.name === 'BR');

export const readPodTokens: Reader = async (source, readContext) => {
  const { options } = readContext;
  const text = decodeSource(source);
  const embedded = source.firstLine !== undefined;
  if (!embedded && !STARTS_POD.test(text)) {
    throw FatalError.inFile(source.file, 'there is no POD in this file', 'POD starts with a command such as =head1.');
  }
  const context = podContext(source, text, readContext);
  const paragraphs = splitParagraphs(text, source.firstLine ?? 1, embedded, context);
  const blocks = readBlocks(foldRegions(paragraphs, context), context);
  const topLevel = blocks.reduce((top, block) => (block.kind === 'head' ? Math.min(top, block.level) : top), 6);
  const rules = {
    slideLevel: options.slideLevel ?? slideLevelIn(blocks) ?? topLevel,
    cover: context.isTalk && !embedded ? coverOf(blocks) : undefined,
    htmlInVerbatim: blocks.some(hasLooseBreak),
  };
  const tokens = new TokenWriter(blocks, rules, context).write();
  await reportMissingMedia(tokens, readContext);
  return embedded ? tokens : [...titleVariables(blocks), ...tokens];
};
