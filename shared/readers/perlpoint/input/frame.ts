import type { Diagnostic } from '../../../diagnostics.js';
import type { Position, Token } from '../../../stream/tokens.js';

/** Stands in a macro's text where its body goes. No source contains it. */
export const BODY_MARK = '\0';

type Step = NonNullable<Diagnostic['via']>[number];

/** A position, with the way that led there. */
export interface Place {
  readonly at: Position;
  readonly frame: Frame;
}

export interface Expansion {
  readonly name: string;
  readonly body: readonly Token[];
  /** How deep the tags in the body are nested. */
  readonly bodyDepth: number;
  /** Shared by a macro call and all the calls that it leads to. */
  readonly account: { spent: number };
}

export interface Origin {
  /** The file that includes and images are relative to. */
  readonly file: string;
  readonly headlineBase: number;
  /** Whether this is a file of its own, not text that was put into one. */
  readonly isFile?: boolean;
  readonly firstLine?: number;
  /** For text that stands in no file: the position that all of it is given. */
  readonly generatedAt?: Position;
  /** The frame that asked for this one, and how. */
  readonly parent?: Frame;
  readonly step?: Step;
  readonly expansion?: Expansion;
  readonly onEnd?: () => void;
}

/** One piece of text that is being read: a file, a macro's text, or what Perl returned. */
export class Frame {
  offset = 0;
  /** The offset of a line end that ends its paragraph, although no empty line follows. */
  breakAt = -1;
  abandoned = false;
  readonly depth: number;
  private line: number;
  private lineStart = 0;
  private lineStop = -1;
  private searches?: Map<RegExp, { from: number; found: number }>;

  constructor(
    readonly text: string,
    readonly origin: Origin,
  ) {
    this.depth = (origin.parent?.depth ?? -1) + 1;
    this.line = origin.firstLine ?? 1;
  }

  get ended(): boolean {
    return this.offset >= this.text.length;
  }

  /** The next character. */
  peek(): string | undefined {
    return this.text[this.offset];
  }

  /** What a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  /** Like `match`, and moves past it. */
  eat(pattern: RegExp): RegExpExecArray | null {
    const match = this.match(pattern);
    if (match) this.offset += match[0].length;
    return match;
  }

  /** Moves to `end`, and returns the text up to there. */
  takeTo(end: number): string {
    const taken = this.text.slice(this.offset, end);
    this.offset += taken.length;
    return taken;
  }

  /**
   * Where a global pattern is next found, or `Infinity`. The answer is remembered, so that a thousand unclosed
   * constructs do not each search the whole text for their end.
   */
  find(pattern: RegExp, from = this.offset): number {
    const last = (this.searches ??= new Map()).get(pattern);
    if (last && last.from <= from && from <= last.found) return last.found;
    pattern.lastIndex = from;
    const found = pattern.exec(this.text)?.index ?? Infinity;
    this.searches.set(pattern, { from, found });
    return found;
  }

  /** The offset at which the current line ends. */
  lineEnd(): number {
    while (this.lineStop < this.offset && this.lineStop < this.text.length) {
      if (this.lineStop >= 0) this.line++;
      this.lineStart = this.lineStop + 1;
      const newline = this.text.indexOf('\n', this.lineStart);
      this.lineStop = newline < 0 ? this.text.length : newline;
    }
    return this.lineStop;
  }

  restOfLine(): string {
    return this.text.slice(this.offset, this.lineEnd());
  }

  place(): Place {
    const { file, generatedAt } = this.origin;
    if (generatedAt) return { at: generatedAt, frame: this };
    this.lineEnd();
    return { at: { file, line: this.line, column: this.offset - this.lineStart + 1 }, frame: this };
  }

  /** This frame and those that led to it, innermost first. */
  lineage(): Frame[] {
    const frames: Frame[] = [this];
    for (let frame = this.origin.parent; frame; frame = frame.origin.parent) frames.push(frame);
    return frames;
  }

  abandon(): void {
    this.offset = this.text.length;
    this.abandoned = true;
  }
}
