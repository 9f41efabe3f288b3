// Turns the runs of a paragraph into text and tags.
import type { StreamBuilder } from '../../stream/builder.js';
import type { Position, TagOptions } from '../../stream/tokens.js';
import { isUrl } from '../../text/paths.js';
import { isVisible, isWords, type Block, type Look, type Picture, type Run } from './model.js';

export interface Output {
  readonly out: StreamBuilder;
  readonly at: Position;
  /** The pixels on a slide for one point of the document. */
  readonly scale: number;
  readonly writeFootnote: (blocks: readonly Block[]) => void;
}

type Tag = readonly [name: string, options: TagOptions];

const EMPHASES = { bold: 'B', italic: 'I', underline: 'U', strike: 'STRIKE', sub: 'SUB', sup: 'SUP', code: 'C' };
const TAB = '    ';

/** Outermost first. A link has the theme's colour and line. */
function tagsOf(look: Look): Tag[] {
  const { link = '', colour } = look;
  const tags: Tag[] = [];
  if (link.startsWith('#')) tags.push(['XREF', { name: link.slice(1) }]);
  else if (isUrl(link)) tags.push(['L', { url: link }]);
  const linked = tags.length > 0;
  if (colour && !linked) tags.push(['F', { color: colour }]);
  for (const [key, name] of Object.entries(EMPHASES)) {
    if (look[key as keyof Look] && !(linked && name === 'U')) tags.push([name, {}]);
  }
  return tags;
}

const isSame = (a?: Tag, b?: Tag): boolean =>
  !!a && a[0] === b?.[0] && Object.entries(a[1]).every(([name, value]) => b[1][name] === value);

/** Takes these parts of the look from all runs. */
export const without = (runs: readonly Run[], keys: readonly (keyof Look)[]): Run[] => {
  const cleared = Object.fromEntries(keys.map((key) => [key, undefined]));
  return runs.map((run) => (run.kind === 'span' ? { ...run, look: { ...run.look, ...cleared } } : run));
};

/** What holds for the whole of a heading is the template's style for headings, and no emphasis. */
export function withoutSharedLook(runs: readonly Run[]): Run[] {
  const words = runs.filter(isWords);
  const keys = (['bold', 'italic', 'underline', 'colour', 'code'] as const).filter((key) =>
    words.every(({ look }) => look[key] === words[0]?.look[key]),
  );
  return without(runs, keys);
}

export const isPlain = (runs: readonly Run[]): boolean =>
  runs.every((run) => run.kind === 'span' && (!isWords(run) || tagsOf(run.look).length === 0));

function trimmed(runs: readonly Run[]): Run[] {
  const [first, last] = [runs.findIndex(isVisible), runs.findLastIndex(isVisible)];
  return runs.flatMap<Run>((run, index) => {
    if (run.kind !== 'span') return run;
    if (index < first || index > last) return [];
    const text = index === first ? run.text.trimStart() : run.text;
    return { ...run, text: index === last ? text.trimEnd() : text };
  });
}

function writePicture({ src, alt, width }: Picture, { out, at, scale }: Output): void {
  const pixels = Math.round((width ?? 0) * scale);
  out.tag('IMAGE', pixels > 0 ? { src, alt, width: String(pixels) } : { src, alt }, at);
}

/** In code, white space stands as it is. Elsewhere it would fold, so lines break by tag and keep their indentation. */
export function writeRuns(runs: readonly Run[], output: Output, mode: 'prose' | 'code' = 'prose'): void {
  const { out, at } = output;
  const depth = out.depth;
  let open: readonly Tag[] = [];
  let indenting = false;

  function setTags(tags: readonly Tag[]): void {
    let kept = 0;
    while (isSame(tags[kept], open[kept])) kept++;
    out.closeTo(depth + kept);
    for (const [name, options] of tags.slice(kept)) out.openTag(name, options, at);
    open = tags;
  }

  function writeProse(text: string): void {
    text.split('\n').forEach((line, index) => {
      if (index > 0) out.tag('BR', {}, at);
      indenting ||= index > 0;
      const words = indenting ? line.trimStart() : line;
      const indent = line.slice(0, line.length - words.length).replaceAll('\t', TAB);
      out.text('\u00a0'.repeat(indent.length) + words.replaceAll('\t', '\u2003'));
      indenting &&= words === '';
    });
  }

  for (const run of mode === 'prose' ? trimmed(runs) : runs) {
    if (run.kind === 'span') {
      setTags(run.text === '\n' ? [] : tagsOf(run.look));
      if (mode === 'prose') writeProse(run.text);
      else out.text(run.text.replaceAll('\t', TAB));
      continue;
    }
    setTags([]);
    if (run.kind === 'picture') writePicture(run, output);
    else if (run.kind === 'anchor') out.tag('A', { name: run.name }, at);
    else if (run.kind === 'footnote') output.writeFootnote(run.blocks);
  }
  out.closeTo(depth);
}
