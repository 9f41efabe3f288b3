import type { Chapter, Inline } from '../../deck/content.js';
import type { Publication } from '../../publish/publication.js';
import type { StreamTest } from '../../stream/privacy.js';
import { slug, uniqueNames } from '../../text/characters.js';
import { baseName } from '../../text/paths.js';
import { isPlainPath, type ImageDemands, type WriteOptions } from '../writer.js';

export type Jump = Extract<Inline, { kind: 'jump' }>;

/** One deck on its way to one document: what may be written, what it is labelled, and where the walk stands. */
export class WriterContext<Options extends WriteOptions = WriteOptions> {
  readonly deck: Publication;
  readonly chapters: readonly Chapter[];
  /** The file name of the first source, without its extension. */
  readonly name: string;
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
    publication: Publication,
    readonly options: Options,
    /** The languages of embedded code that the target itself speaks. */
    readonly rawLanguages: readonly string[],
    only?: StreamTest,
  ) {
    const { notes, allowRaw } = options;
    const deck = publication.for({ notes, only, raw: allowRaw ? rawLanguages : [], isDocument: true });
    this.deck = deck;
    this.chapters = deck.headings.map(({ chapter }) => {
      options.progress?.(chapter, deck.headings.length);
      return deck.chapter(chapter);
    });
    this.name = baseName(deck.file).replace(/(?<=.)\.\w+$/, '') || 'talk';

    const unique = uniqueNames();
    this.chapterLabels = deck.headings.map(({ title }) => unique(slug(title) || 'chapter'));
    for (const name of deck.anchors.keys()) this.anchorLabels.set(name, unique(slug(name) || 'anchor'));
  }

  get title(): string {
    return this.deck.settings.title ?? this.name;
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
    const at = this.deck.headings[this.chapter - 1]?.at ?? { file: this.deck.file, line: 1, column: 1 };
    this.options.report?.({ severity: 'warning', message, hint, at });
  }
}
