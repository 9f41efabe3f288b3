// What an evaluation did besides giving its value, put into words for the deck's author.

const STANDARD_OUTPUT = 1;
const MOST_BYTES = 2000;
const MOST_LINES = 10;

export class Transcript {
  private output = '';
  private errors = '';
  private readonly refusals = new Set<string>();

  print(to: number, bytes: Buffer): void {
    const text = bytes.toString('utf8', 0, MOST_BYTES);
    if (to === STANDARD_OUTPUT) this.output = (this.output + text).slice(0, MOST_BYTES);
    else if (this.errors.length < MOST_BYTES || isOutOfMemory(text))
      this.errors = (this.errors + text).slice(-2 * MOST_BYTES);
  }

  refuse(path: string, why: string): void {
    if (this.refusals.size < MOST_LINES) this.refusals.add(`${path} ${why}`);
  }

  get ranOutOfMemory(): boolean {
    return isOutOfMemory(this.errors);
  }

  /** The likely cause, if the evaluation died. */
  get lastRefusal(): string | undefined {
    return [...this.refusals].at(-1);
  }

  get warnings(): string[] {
    const warned = [...new Set(this.errors.split('\n'))].filter((line) => line.trim() !== '').slice(0, MOST_LINES);
    const printed = this.output.trim().replace(/\s+/g, ' ').slice(0, 200);
    const unused = printed && `what Perl prints is not shown, only the value that it ends with: "${printed}"`;
    return [...this.refusals, ...warned, ...(unused ? [unused] : [])];
  }
}

const isOutOfMemory = (text: string): boolean => text.includes('Out of memory');
