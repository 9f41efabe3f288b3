import type { Frame } from './frame.js';
import { isBlank } from './landmarks.js';

/**
 * The text that is still to be read, as a stack: an include, a macro or a piece of Perl puts its text on top.
 * Lines, paragraphs and tags may begin in one frame and end in the next.
 */
export class Input {
  private top: Frame;
  private readonly below: Frame[] = [];

  constructor(root: Frame) {
    this.top = root;
  }

  /** The frame that holds the next character. */
  get frame(): Frame {
    while (this.top.ended) {
      const next = this.below.pop();
      if (!next) break;
      this.top.origin.onEnd?.();
      this.top = next;
    }
    return this.top;
  }

  get ended(): boolean {
    return this.frame.ended;
  }

  push(frame: Frame): void {
    this.below.push(this.top);
    this.top = frame;
  }

  /** All frames, in the order in which they will be read. */
  ahead(): Frame[] {
    return [this.frame, ...[...this.below].reverse()];
  }

  /** The rest of the current line. */
  line(): string {
    const { frame } = this;
    return this.lineBetween(frame.offset, frame.lineEnd());
  }

  /** At a line end: the line after it. */
  nextLine(): string {
    const { text, offset } = this.frame;
    const newline = text.indexOf('\n', offset + 1);
    return this.lineBetween(offset + 1, newline < 0 ? text.length : newline);
  }

  /** Returns the rest of the current line, and moves to the start of the next. */
  takeLine(): string {
    let line = '';
    while (!this.ended) {
      const { top } = this;
      line += top.takeTo(top.lineEnd());
      if (top.takeTo(top.offset + 1) === '\n') break;
    }
    return line;
  }

  skipBlankLines(): void {
    for (let { frame } = this; !frame.ended; { frame } = this) {
      const next = frame.peek() ?? '';
      if (next === '\n') frame.offset++;
      else if (isBlank(next) && isBlank(this.line())) this.takeLine();
      else return;
    }
  }

  private lineBetween(start: number, end: number): string {
    let line = this.top.text.slice(start, end);
    let goesOn = end === this.top.text.length;
    for (let index = this.below.length - 1; goesOn && index >= 0; index--) {
      const frame = this.below[index] as Frame;
      line += frame.restOfLine();
      goesOn = frame.lineEnd() === frame.text.length;
    }
    return line;
  }
}
