// Input for DIGITAL Standard Runoff, the formatter of OpenVMS.
import type { Block, Code, Emphasis, Inline, List } from '../deck/content.js';
import { plainText } from '../deck/walk.js';
import { hexCode, withoutAccents, wrap } from '../text/characters.js';
import { WriterContext } from './common/context.js';
import { leadOf } from './common/fallbacks.js';
import { Printer } from './common/printer.js';
import type { WriteOptions, Writer } from './writer.js';

export interface RnoOptions extends WriteOptions {
  /** The arguments of `.LAYOUT`, such as `1,2`. */
  readonly layout?: string;
  /** Make the document this chapter of a larger one. */
  readonly chapter?: number;
  readonly section?: string;
  readonly release?: string;
  /** The running title. */
  readonly center?: string;
  readonly date?: string;
}

// prettier-ignore
const LOOKALIKES = new Map(Object.entries({
  '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '--', '•': '*', '→': '->', '←': '<-', ß: 'ss',
}));

/** Runoff is older than Unicode. What has no likeness in ASCII shows its code. */
function inAscii(character: string): string {
  const likeness = LOOKALIKES.get(character) ?? withoutAccents(character);
  return /^[ -~]*$/.test(likeness) ? likeness : `[U+${hexCode(character)}]`;
}

const FLAGS = new Map<Emphasis, string>([
  ['bold', '*'],
  ['italic', '&'],
  ['underline', '&'],
]);

class RnoPrinter extends Printer<RnoOptions> {
  protected override readonly separator = '\n';

  protected document(chapters: string[]): string {
    const { layout = '0', chapter, section, release, center, date } = this.context.options;
    const { settings } = this.context.deck;
    const title = this.words(section ? `${this.context.title}(${section})` : this.context.title);
    const subtitle = this.words([settings.author, release, date ?? settings.date].filter(Boolean).join(', '));
    return this.join(
      `.LAYOUT ${/\d+(?:,\d+)?/.exec(layout)?.[0] ?? 0}`,
      '.FLAGS BOLD',
      `.TITLE ${center ? this.words(center) : title}`,
      subtitle && `.SUBTITLE ${subtitle}`,
      chapter === undefined ? `.CENTER;${title}` : `.NUMBER CHAPTER ${chapter}\n.CHAPTER ${title}`,
      chapters,
    );
  }

  /** `_` makes Runoff take the next character as text: a flag, a `;` in a command, a dot that may start a line. */
  protected override escape(text: string): string {
    return text.replace(/[^ -~]/gu, inAscii).replace(/[_^\\#&*!;<>|=%+$]|(?<=^| )\./g, '_$&');
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    const flag = FLAGS.get(emphasis);
    if (!flag) return super.emphasis(emphasis, content);
    return [...this.emphases].some((outer) => FLAGS.get(outer) === flag) ? content : `^${flag}${content}\\${flag}`;
  }

  protected override lineBreak(): string {
    return '\n.BREAK\n';
  }

  protected override indexEntry(terms: readonly string[]): string {
    const entry = terms
      .map((term) => this.words(term))
      .filter(Boolean)
      .join('>');
    if (entry) this.following.push(`.INDEX ${entry}`);
    return '';
  }

  private filled(content: string): string {
    return this.join(wrap(content, 72).split('\n'));
  }

  protected heading(title: readonly Inline[], depth: number): string {
    const label = this.label(title);
    this.indexEntry([plainText(title)]);
    return label ? `.HEADER LEVEL ${Math.min(depth, 6)} ${label}` : this.rule();
  }

  protected paragraph(content: string): string {
    return `.BLANK\n${this.filled(content)}`;
  }

  protected list({ style, start, items }: List): string {
    if (style === 'definitions') {
      return this.join(
        items.map(({ term = [], blocks }) => {
          this.indexEntry([plainText(term)]);
          return this.join(this.paragraph(this.label(term)), this.quote(blocks).replace('\n.BLANK', '\n.BREAK'));
        }),
      );
    }
    const elements = items.map(({ blocks }) => {
      const [lead, rest] = leadOf(blocks);
      return this.join('.LIST ELEMENT', this.filled(this.inlines(lead)), this.nested(rest));
    });
    const opening = style === 'numbers' ? ['.LIST', start === 1 ? '' : `.NUMBER LIST ${start}`] : '.LIST "o"';
    return this.join(opening, elements, '.END LIST');
  }

  /** Not `.LITERAL`, which a line of the code could end. `#` is a space that Runoff keeps. */
  protected code({ lines }: Code): string {
    const kept = lines.map(
      (line) => this.codeLine(line).replace(/^ +| {2,}/g, ({ length }) => '#'.repeat(length)) || '#',
    );
    return this.join('.BLANK\n.LEFT MARGIN +4\n.NO FILL', kept, '.FILL\n.LEFT MARGIN -4');
  }

  protected quote(blocks: readonly Block[]): string {
    return this.join('.LEFT MARGIN +4', this.nested(blocks), '.LEFT MARGIN -4');
  }
}

export const writeRno: Writer<RnoOptions> = (deck, options) =>
  new RnoPrinter(new WriterContext(deck, options, ['rno', 'dsr', 'runoff'])).print();
