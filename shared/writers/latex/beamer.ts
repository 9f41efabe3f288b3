// A deck as Beamer slides: a frame for each chapter, which goes on over more slides if it is long.
import type { Block, Chapter, Inline } from '../../deck/content.js';
import { indexOf } from '../../deck/index-entries.js';
import { jump, paragraph, text } from '../common/fallbacks.js';
import { depthOf } from '../common/printer.js';
import { environment, LatexBlockPrinter } from './blocks.js';
import { latexDocument } from './document.js';
import { inFrames, inParts } from './frames.js';

const FRAME_LINES = 200;
const NOTE_LINES = 14;
const SECTIONS = ['section', 'subsection'];
const ANCHOR = /\\LecternAnchor\{[^}]*\}/g;

const anchorsIn = (latex: string): string => (latex.match(ANCHOR) ?? []).join('');

/** A note page repeats the short title, and bears only plain text in it. */
const titled = (title: string, short = title): string =>
  `\\frametitle${short === title ? '' : `[{${short}}]`}{${title}}`;

export class BeamerPrinter extends LatexBlockPrinter {
  protected readonly deepestList = 3;
  protected readonly tablesBreak = false;

  protected document(chapters: string[]): string {
    const { deck } = this.context;
    const { contents = true, index = true, notes } = this.context.options;
    const marks = index && !this.showsIndex() ? deck.indexMarks() : [];
    const items = deck.headings
      .filter(({ parent, title }) => parent === 0 && title !== '')
      .map(({ chapter, short }) => ({ blocks: [paragraph(jump(chapter, short))] }));
    const hasCover = deck.settings.title && deck.settings.cover;
    // The contents follow the title slide, also if that is the deck's own first one.
    const opening = !hasCover && (deck.settings.title || this.context.chapters[0]?.layout === 'title') ? 1 : 0;
    const body = this.join(
      hasCover && environment('frame', '\\titlepage', '[plain,c]'),
      chapters.slice(0, opening),
      contents &&
        items.length > 1 &&
        this.frames(titled('Contents'), [{ kind: 'list', style: 'numbers', start: 1, items }]),
      chapters.slice(opening),
      marks.length > 0 && this.frames(titled('Index'), [indexOf(marks, deck.headings)]),
    );
    return latexDocument(this.context, notes ? '\\setbeameroption{show notes}' : '', body);
  }

  protected override chapter(chapter: Chapter): string {
    const { heading, docstreams } = chapter;

    const section = heading.title && SECTIONS[depthOf(heading) - 1];
    const title = this.label(chapter.title) + this.anchor(this.context.labelOf(heading));
    const shown = docstreams.flatMap(({ name, blocks }): Block[] => [
      { kind: 'subheading', level: 1, children: [text(name)] },
      ...blocks,
    ]);
    const frames = inParts([...this.mainBlocks(chapter), ...shown]).map(({ subtitle, blocks }, i) => {
      const below = subtitle ? `\\framesubtitle{${this.label(subtitle)}}` : '';
      return this.frames(
        titled(title.replace(ANCHOR, ''), this.words(heading.short)) + (i === 0 ? anchorsIn(title) : '') + below,
        blocks,
      );
    });
    const notes = chapter.notes.flatMap(({ blocks }) => blocks);
    return this.join(
      section && `\\${section}{${this.words(heading.short)}}`,
      frames.length > 0 ? frames : environment('frame', `\\LecternDivider{${title}}`, '[c]'),
      inFrames(notes, NOTE_LINES).map((note) => `\\note{${this.boxed(() => this.blocks(note))}\n}`),
    );
  }

  /** A frame repeats its titles on each slide, so their anchors are taken out and set once. */
  private frames(titles: string, blocks: readonly Block[]): string {
    const [first = [], ...rest] = inFrames(blocks, FRAME_LINES);
    const frames = [first, ...rest].map((group, i) => {
      const head = titles.replace(ANCHOR, '') + (i === 0 ? anchorsIn(titles) : '');
      return environment('frame', `${head}\n${this.blocks(group)}`, '[allowframebreaks]');
    });
    return this.join(frames);
  }

  protected heading(title: readonly Inline[]): string {
    return `\\LecternSubheading{${this.label(title)}}`;
  }

  /** Slides have no use for page numbers, so their index is made of chapters. */
  protected override indexEntry(): string {
    return '';
  }
}
