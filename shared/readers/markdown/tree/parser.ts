// Parses a deck slide by slide, with the links and footnotes that any of its slides define.
import type { Env, MarkdownIt, Token } from 'markdown-it';
import type { Position } from '../../../stream/tokens.js';
import { dedent, matches, scanLines, type Line } from '../source/lines.js';
import { engineFor, type Syntax } from '../syntax/engine.js';
import { withFencedDivs } from '../syntax/fenced-divs.js';
import type { Node } from './element.js';
import { Grower, isPlainText } from './grow.js';

type References = NonNullable<Env['references']>;

/** Lines whose blocks are known, but not yet what is in them. */
interface Passage {
  readonly file: string;
  readonly lines: readonly Line[];
  readonly tokens: readonly Token[];
  readonly references?: References;
}

const DEFINITION = /^ {0,3}\[[^\]]+\]:/;

export class Parser {
  private readonly md: MarkdownIt;
  private readonly references: References = {};
  private readonly footnotes = {};

  constructor(private readonly syntax: Syntax) {
    this.md = engineFor(syntax);
  }

  get hasFootnotes(): boolean {
    return 'refs' in this.footnotes;
  }

  /** Takes note of a file's definitions, so that a slide can use those of a later one. */
  learn(lines: readonly Line[]): void {
    const env: Env = { references: this.references, footnotes: this.footnotes };
    lines.forEach((line, i) => {
      if (matches(line, DEFINITION)) this.md.block.parse(`${line.text}\n${lines[i + 1]?.text ?? ''}`, this.md, env, []);
    });
  }

  passage(file: string, source: readonly Line[]): Passage {
    const lines = withFencedDivs(source);
    const env: Env = { footnotes: this.footnotes };
    const tokens: Token[] = [];
    this.md.block.parse(lines.map(({ text }) => text).join('\n'), this.md, env, tokens);
    return { file, lines, tokens, references: env.references };
  }

  /** A passage's own definitions come before those of the deck. */
  tree({ file, lines, tokens, references: own }: Passage, syntax = this.syntax): Node[] {
    const references = own ? (Object.setPrototypeOf(own, this.references) as References) : this.references;
    const locate = (line: number): Position => ({ file, line: (lines[line] ?? lines.at(-1))?.number ?? 1 });
    return new Grower(this.md, { references, footnotes: this.footnotes }, syntax).grow(tokens, locate);
  }

  /** Notes keep their line ends in every dialect. */
  notes(file: string, lines: readonly Line[]): Node[] {
    return this.tree(this.passage(file, lines), { ...this.syntax, breaks: true });
  }

  /** Markdown that stands in a comment or a setting. */
  fragment(text: string, { file, line }: Position): Node[] {
    const trimmed = text.trim();
    if (/^\p{L}/u.test(trimmed) && isPlainText(trimmed)) return [trimmed];
    return this.notes(file, scanLines(dedent(text), line));
  }
}
