import type { Block, Chapter, Docstream, Inline } from '../../deck/content.js';
import type { Deck } from '../../deck/deck.js';
import { contentsOf, visit } from '../../deck/walk.js';
import { baseName } from '../../text/paths.js';
import { isPlainPath, type ImageDemands, type WriteOptions } from '../writer.js';
import { slug, uniqueNames } from '../../text/characters.js';

export type Jump = Extract<Inline, { kind: 'jump' }>;

/** One deck on its way to one document: what may be written, what it is labelled, and where the walk stands. */
export class WriterContext {
  /** Without the docstreams that are not to be written. Writers take content from nowhere else. */
  readonly chapters: readonly Chapter[];
  /** The file name of the first source, without its extension. */
  readonly name: string;
  readonly file: string;
  /** The chapter being written. */
  chapter = 1;
  /** The footnotes whose marks have been written, but not their text. */
  readonly footnotes: { number: number; children: readonly Inline[] }[] = [];
  footnoteCount = 0;

  private readonly chapterLabels: readonly string[];
  private readonly anchorLabels = new Map<string, string>();
  private readonly placed = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(
    readonly deck: Deck,
    readonly options: WriteOptions,
    wanted: (docstream: string) => boolean = () => true,
  ) {
    const isWritten = ({ name }: Docstream): boolean => wanted(name) && (options.notes || !deck.isPrivate(name));
    const notesLast = (a: Docstream, b: Docstream): number =>
      Number(deck.isPrivate(a.name)) - Number(deck.isPrivate(b.name));
    this.chapters = deck.headings.map(({ chapter }) => {
      const built = deck.chapter(chapter);
      options.progress?.(chapter, deck.headings.length);
      return { ...built, docstreams: built.docstreams.filter(isWritten).sort(notesLast) };
    });
    const [first] = deck.stream.tokens;
    this.file = first?.directive === 'DOCUMENT' && first.phase === 'start' ? first.file : '';
    this.name = baseName(this.file).replace(/(?<=.)\.\w+$/, '') || 'talk';

    const unique = uniqueNames();
    this.chapterLabels = deck.headings.map(({ title }) => unique(slug(title) || 'chapter'));
    this.visit((content) => {
      if (content.kind !== 'anchor' || this.anchorLabels.has(content.name)) return;
      this.anchorLabels.set(content.name, unique(slug(content.name) || 'anchor'));
    });
  }

  get title(): string {
    return this.deck.settings.title ?? this.name;
  }

  /** Calls `visitor` for all content that is to be written. */
  visit(visitor: (content: Block | Inline) => void): void {
    for (const chapter of this.chapters) visit(contentsOf(chapter), visitor);
  }

  /** The label of a chapter, or of an anchor in it if that is written. No two places share one. */
  labelOf({ chapter, anchor }: Pick<Jump, 'chapter' | 'anchor'>): string {
    return this.anchorLabels.get(anchor ?? '') ?? this.chapterLabels[chapter - 1] ?? '';
  }

  /** The label to set for an anchor. One that comes again has none. */
  place(anchor: string): string | undefined {
    if (this.placed.has(anchor)) return undefined;
    this.placed.add(anchor);
    return this.anchorLabels.get(anchor);
  }

  locate(src: string, demands?: ImageDemands): string | undefined {
    const { locateImage } = this.options;
    if (locateImage) return locateImage(src, demands);
    return demands?.plainPath && !isPlainPath(src) ? undefined : src;
  }

  /** Each message is given once, at the first chapter that causes it. */
  warn(message: string, hint?: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    const at = this.deck.headings[this.chapter - 1]?.at ?? { file: this.file, line: 1, column: 1 };
    this.options.report?.({ severity: 'warning', message, hint, at });
  }
}
