import { readableTitle } from './outline.js';
import type { Stream } from './stream.js';
import { isHeadline, type Directive, type HeadlineStart, type Token } from './tokens.js';

type WithDirective<T, D> = T extends { readonly directive: infer Own } ? (D extends Own ? T : never) : never;

/** The tokens that a handler for `D` is called with. */
export type TokenOf<D extends Directive> = WithDirective<Token, D>;

export type BackendMode = 'tokens' | 'headlines';

export interface TocEntry {
  readonly chapter: number;
  readonly level: number;
  readonly title: string;
}

export interface BackendOptions {
  /** Gets the text for which no `SIMPLE` handler is registered. */
  readonly print?: (text: string) => void;
}

/** A cursor over a stream. It hands tokens to handlers, all in one go (`run`) or one at a time (`next`). */
export class Backend {
  private readonly handlers = new Map<Directive, (token: Token) => void>();
  private stream: Stream | undefined;
  private currentMode: BackendMode = 'tokens';
  private offset = 0;
  /** How many headlines have started before `offset`. */
  private chapter = 0;
  private inHeadline = false;
  private running = false;

  constructor({ print }: BackendOptions = {}) {
    if (print) this.register('SIMPLE', ({ text }) => print(text));
  }

  /** Sets the one handler of a directive. It is called for the start and for the completion. */
  register<D extends Directive>(directive: D, handler: (token: TokenOf<D>) => void): void {
    this.handlers.set(directive, handler as (token: Token) => void);
  }

  bind(stream: Stream): void {
    this.stream = stream;
    this.reset();
  }

  unbind(): void {
    this.stream = undefined;
    this.reset();
  }

  /** Switches between all tokens and those of headlines alone, from the next token on. Returns the mode in force. */
  mode(mode: BackendMode = this.currentMode): BackendMode {
    if (mode !== 'tokens' && mode !== 'headlines') throw new RangeError(`There is no mode "${String(mode)}".`);
    return (this.currentMode = mode);
  }

  /** Binds the stream, handles it to its end, and unbinds it. Handlers may jump and switch the mode. */
  run(stream: Stream): void {
    this.refuseWhileRunning('run');
    this.bind(stream);
    this.running = true;
    try {
      while (this.advance());
    } finally {
      this.running = false;
      this.unbind();
    }
  }

  /** Handles one token. Returns whether there are more. */
  next(): boolean {
    this.refuseWhileRunning('next');
    this.bound();
    return this.advance();
  }

  reset(): void {
    this.offset = 0;
    this.chapter = 0;
    this.inHeadline = false;
  }

  /** Makes this chapter's headline the next token. Chapters count from 1, whatever their level. */
  move2chapter(chapter: number): void {
    this.offset = this.offsetOf(chapter);
    this.chapter = chapter - 1;
    this.inHeadline = false;
  }

  /** How many chapters there are. */
  headlineNr(): number | undefined {
    return this.stream?.headlines.length;
  }

  /** The chapter whose tokens are being handled, or 0. A jump shows here once its headline is reached. */
  currentChapterNr(): number | undefined {
    return this.stream && this.chapter;
  }

  headlineIds2Data(chapters: readonly number[]): HeadlineStart[] {
    return chapters.map((chapter) => this.headline(chapter));
  }

  /** The subchapters of a chapter, or with 0 all chapters, down to `depth` levels below it (0 for any). */
  toc(chapter = 0, depth = 0): TocEntry[] {
    const stream = this.bound();
    const base = chapter === 0 ? 0 : this.headline(chapter).level;
    const entries: TocEntry[] = [];
    for (let below = chapter + 1; below <= stream.headlines.length; below++) {
      const { level } = this.headline(below);
      if (level <= base) break;
      if (depth !== 0 && level > base + depth) continue;
      entries.push({ chapter: below, level, title: readableTitle(stream, this.offsetOf(below)) });
    }
    return entries;
  }

  /** The names of all docstreams besides the main one. */
  docstreams(): string[] {
    return [...this.bound().docstreams];
  }

  private advance(): boolean {
    const offset = this.nextOffset();
    const token = this.stream?.tokens[offset];
    if (!token) return false;
    this.offset = offset + 1;
    if (token.directive === 'HEADLINE') this.inHeadline = token.phase === 'start';
    if (isHeadline(token)) this.chapter++;
    this.handlers.get(token.directive)?.(token);
    return this.nextOffset() < (this.stream?.tokens.length ?? 0);
  }

  private nextOffset(): number {
    if (this.currentMode === 'tokens' || this.inHeadline) return this.offset;
    return this.stream?.headlines[this.chapter] ?? Infinity;
  }

  private headline(chapter: number): HeadlineStart {
    return this.bound().tokens[this.offsetOf(chapter)] as HeadlineStart;
  }

  private offsetOf(chapter: number): number {
    const { headlines } = this.bound();
    const offset = headlines[chapter - 1];
    if (offset === undefined)
      throw new RangeError(`There is no chapter ${chapter}: the stream has ${headlines.length}.`);
    return offset;
  }

  private bound(): Stream {
    if (!this.stream) throw new Error('No stream is bound: call bind() first.');
    return this.stream;
  }

  private refuseWhileRunning(method: string): void {
    if (this.running) throw new Error(`${method}() cannot be called from a handler of run().`);
  }
}
