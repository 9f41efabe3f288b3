// Folds `=begin` … `=end` and `=for` into regions.
import { suggestsNotes } from '../../stream/privacy.js';
import type { PodContext } from './context.js';
import { joinParagraphs, type Paragraph } from './paragraphs.js';
import { targetNamed, type Target } from './targets.js';

type RegionOf<Kind> = Extract<Target, { kind: Kind }> & { readonly line: number };

/** Notes hold POD. Any other region holds text that is taken as it is. */
type NotesRegion = RegionOf<'notes'> & { readonly parts: readonly Part[] };
export type DataRegion = RegionOf<'code' | 'embed' | 'settings'> & { readonly data: string };

export type Part = Paragraph | NotesRegion | DataRegion;

const nameOf = ({ content }: Paragraph): string => /\S+/.exec(content)?.[0] ?? '';

const opensRegion = ({ command }: Paragraph): boolean => command === 'begin' || command === 'for';

/** For each `=begin` that has one, the index of its `=end`. */
function matchEnds(paragraphs: readonly Paragraph[], { warn }: PodContext): Map<number, number> {
  const ends = new Map<number, number>();
  const open: { index: number; name: string }[] = [];
  const openByName = new Map<string, number>();
  const count = (name: string, change: number): unknown => openByName.set(name, (openByName.get(name) ?? 0) + change);
  paragraphs.forEach((paragraph, index) => {
    if (paragraph.command !== 'begin' && paragraph.command !== 'end') return;
    const name = nameOf(paragraph);
    if (paragraph.command === 'begin') {
      open.push({ index, name });
      count(name, 1);
      return;
    }
    const known = Boolean(openByName.get(name));
    for (let begin; (begin = open.pop());) {
      count(begin.name, -1);
      if (known && begin.name !== name) continue;
      if (!known) warn(paragraph.line, `"=end ${name}" does not match "=begin ${begin.name}"`);
      ends.set(begin.index, index);
      return;
    }
    warn(paragraph.line, '=end has no =begin');
  });
  return ends;
}

/** What follows the name in a `=for` paragraph. */
function bodyOfFor(paragraph: Paragraph): Paragraph[] {
  const [head = ''] = /^\s*\S*[ \t]*\n?/.exec(paragraph.content) ?? [];
  const text = paragraph.content.slice(head.length);
  return text === '' ? [] : [{ line: paragraph.line + head.split('\n').length - 1, text, content: text }];
}

export function foldRegions(paragraphs: readonly Paragraph[], context: PodContext): Part[] {
  const ends = matchEnds(paragraphs, context);

  /** A region that is never closed stops at the next slide, so that one slip does not cost the rest of the talk. */
  function endOf(begin: number, limit: number): number {
    let end = ends.get(begin);
    if (end !== undefined) return end;
    for (end = begin + 1; end < limit && paragraphs[end]?.command !== 'head1'; end++) end = ends.get(end) ?? end;
    const paragraph = paragraphs[begin] as Paragraph;
    context.warn(paragraph.line, `"=begin ${nameOf(paragraph)}" has no =end`, 'It ends at the next =head1.');
    return end;
  }

  /** An empty `=for notes` is meant for the paragraphs and lists after it, up to the next other command. */
  function endOfLooseNotes(start: number, limit: number): number {
    let end = start;
    for (let lists = 0; end < limit; end++) {
      const { command } = paragraphs[end] as Paragraph;
      if (command === 'over') lists++;
      else if (command === 'back' && lists > 0) lists--;
      else if (command && (command !== 'item' || lists === 0)) break;
    }
    if (end > start) {
      const { line } = paragraphs[start - 1] as Paragraph;
      const hint = 'For notes, use "=begin notes" and "=end notes". To show the text, remove this line.';
      context.warn(line, 'this =for is empty; the text after it is taken for notes', hint);
    }
    return end;
  }

  /** A note stays private even inside code or HTML, where a forgotten `=end` may have put it. */
  function splitOffNotes(from: number, to: number, depth: number): { data: Paragraph[]; notes: Part[] } {
    const data: Paragraph[] = [];
    const notes: Part[][] = [];
    for (let index = from; index < to; index++) {
      const paragraph = paragraphs[index] as Paragraph;
      if (!opensRegion(paragraph) || targetNamed(nameOf(paragraph), context.isPrivate).kind !== 'notes') {
        data.push(paragraph);
        continue;
      }
      const end = paragraph.command === 'for' ? index + 1 : endOf(index, to);
      notes.push(fold(index, end, depth + 1));
      index = paragraphs[end]?.command === 'end' ? end : end - 1;
    }
    return { data, notes: notes.flat() };
  }

  function fold(from: number, to: number, depth: number): Part[] {
    const parts: Part[] = [];
    for (let index = from; index < to; index++) {
      const paragraph = paragraphs[index] as Paragraph;
      const { command, line } = paragraph;
      if (!opensRegion(paragraph)) {
        if (command !== 'end') parts.push(paragraph);
        continue;
      }
      context.checkNesting(depth + 1, line);
      const start = index + 1;
      const end = command === 'for' ? start : endOf(index, to);
      index = end - 1;
      const body = command === 'for' ? bodyOfFor(paragraph) : paragraphs.slice(start, end);
      const pod = (): Part[] => (command === 'for' ? body : fold(start, end, depth + 1));
      const name = nameOf(paragraph);
      const target = targetNamed(name, context.isPrivate);
      switch (target.kind) {
        case 'pod':
          for (const part of pod()) parts.push(part);
          break;
        case 'notes':
          if (command === 'for' && body.length === 0) {
            index = endOfLooseNotes(start, to) - 1;
            parts.push({ ...target, line, parts: paragraphs.slice(start, index + 1) });
          } else parts.push({ ...target, line, parts: pod() });
          break;
        case 'unknown':
          if (context.isTalk && suggestsNotes(name)) {
            const warn = command === 'for' && body.length === 0 ? context.warnOfNotes : context.warn;
            warn(
              line,
              `the region "${name}" is left out`,
              'For notes, call it "notes" or name it with --notes-stream.',
            );
          } else if (context.isTalk && command === 'begin') {
            context.warn(line, `the region "${name}" is left out`, 'Name it "code" to show it, or "comment".');
          }
          break;
        case 'ignored':
          break;
        default: {
          const { data, notes } = command === 'for' ? { data: body, notes: [] } : splitOffNotes(start, end, depth);
          for (const part of [{ ...target, line, data: joinParagraphs(data) }, ...notes]) parts.push(part);
        }
      }
    }
    return parts;
  }

  return fold(0, paragraphs.length, 0);
}
