// Counts a slide's clicks as Slidev does. A number names a click, and `+1` counts on from the last relative one.
import { unquoted } from '../../dialects/slidev-values.js';

/** From a click up to another, which is not part of it. */
export type Span = readonly [from: number, until: number];

const isRelative = (at: string): boolean => /^[+-]/.test(at);

export const outside = ([from, until]: Span): Span[] => [
  [0, from],
  [until, Infinity],
];

export class Clicks {
  private offset = 0;
  private last = 0;

  /** `fixed` is the number that the front matter gives. */
  constructor(private readonly fixed?: number) {}

  get total(): number {
    return this.fixed ?? this.last;
  }

  /** Takes `count` clicks, and returns the first. */
  take(written = '', count = 1): number {
    const given = unquoted(written);
    const at = given === '' || Number.isNaN(Number(given)) ? '+1' : given;
    const first = Math.trunc(Number(at)) + (isRelative(at) ? this.offset : 0);
    if (isRelative(at)) this.offset = first + count - 1;
    this.last = Math.max(this.last, first + count - 1);
    return first;
  }

  /** For the value of a directive: a click, or `[from, until]`. */
  span(written = ''): Span {
    if (written === 'false' || written === 'null') return [0, Infinity];
    const [, start, end] = /^\s*\[([^,]+),([^,\]]+)\]/.exec(written) ?? [];
    if (!start || !end) return [this.take(written), Infinity];
    const [from, to] = [this.take(start), unquoted(end)];
    const length = Math.trunc(Number(to)) || 0;
    if (isRelative(to)) this.offset += length;
    const until = isRelative(to) ? from + length : length;
    this.last = Math.max(this.last, until);
    return [from, until];
  }

  /** The value of `data-steps`. */
  steps(spans: readonly Span[]): string {
    const end = this.fixed ?? Number.MAX_SAFE_INTEGER;
    return spans
      .filter(([from, until]) => Math.max(from, 0) < until && from <= end)
      .map(([from, until]) => `${Math.max(from, 0)}-${until > end ? '' : until - 1}`)
      .join(',');
  }
}

/** When a comparison such as `$clicks >= 2` holds. Nothing for any other expression. */
export function spanWhere(condition: string): Span | undefined {
  let span: Span = [0, Infinity];
  for (const term of condition.split('&&')) {
    const [, relation = '', number] =
      /^\s*\$(?:(?:slidev\.)?nav\.)?clicks\s*([<>]=?|={2,3})\s*(\d+)\s*$/.exec(term) ?? [];
    if (!number) return undefined;
    const from = relation.startsWith('<') ? 0 : Number(number) + (relation === '>' ? 1 : 0);
    const until = relation.startsWith('>') ? Infinity : Number(number) + (relation === '<' ? 0 : 1);
    span = [Math.max(span[0], from), Math.min(span[1], until)];
  }
  return span;
}
