// Running text in Markdown.
import type { Emphasis, Image, Inline } from '../../deck/content.js';
import { largest, oneLine } from '../../text/characters.js';
import { encodedUrl } from '../common/addresses.js';
import type { Jump } from '../common/context.js';
import { Printer } from '../common/printer.js';
import { element } from '../common/xml.js';

/** Whether Markdown's own marks work depends on what stands around them, so these hold their place until that is known. */
const [OPEN, CLOSE] = ['\ufffe', '\uffff'];
const spansOf = (emphasis: Emphasis): RegExp => new RegExp(`${OPEN}${emphasis}:(.*?)${CLOSE}${emphasis}:`, 'gs');

const FORMS: readonly (readonly [Emphasis, tag: string, mark?: string])[] = [
  ['bold', 'b', '**'],
  ['italic', 'i', '*'],
  ['strike', 's', '~~'],
  ['underline', 'u'],
  ['sub', 'sub'],
  ['sup', 'sup'],
];

/** More backticks than any run in the code has. */
export const fenceFor = (code: string, least: number): string =>
  '`'.repeat(Math.max(least, largest((code.match(/`+/g) ?? []).map(({ length }) => length)) + 1));

function codeSpan(content: string, isCrowded: boolean): string {
  // Between backticks, --> could not be kept from ending the comment that notes are in.
  if (isCrowded || /--!?\\>/.test(content) || /[<[$\ufffe]/.test(content.replace(/\\./g, '')))
    return element('code', content);
  const code = content.replace(/\\(.)/g, '$1');
  const [fence, padding] = [fenceFor(code, 1), /^`|`$/.test(code) ? ' ' : ''];
  return fence + padding + code + padding + fence;
}

/** Gives each emphasis its marks, or its HTML tags where marks would not be recognised. */
export function withMarks(text: string): string {
  const coded = text.replace(spansOf('code'), (span, content: string, at: number) =>
    codeSpan(content, text.startsWith(`${OPEN}code:`, at + span.length)),
  );
  return FORMS.reduce(
    (before, [emphasis, tag, mark]) =>
      before.replace(spansOf(emphasis), (span, content: string, at: number) => {
        const isFree = /[ ([“>]/.test(before[at - 1] ?? ' ') && /[ .,;:!?)\]”<]/.test(before[at + span.length] ?? ' ');
        return mark && isFree && !/^[*~]|[*~]$/.test(content) ? mark + content + mark : element(tag, content);
      }),
    coded,
  );
}

export abstract class MarkdownInlinePrinter extends Printer {
  protected inNotes = false;

  protected override escape(text: string): string {
    const escaped = text.replace(
      /[\\`*[\]<~${]|(?<![a-z\d])_|_(?![a-z\d])|&(?=[#\w]+;|\w*$)|(?<=^-?!?|--!?)>|!$/gi,
      '\\$&',
    );
    // No backslash keeps `:smile:` from becoming an emoji.
    return this.emphases.has('code') ? escaped : escaped.replace(/:(?=(?:[a-z][a-z\d_-]*|[+-]1|100):)/g, ':<wbr>');
  }

  protected override emphasis(emphasis: Emphasis, content: string): string {
    return `${OPEN}${emphasis}:${content}${CLOSE}${emphasis}:`;
  }

  protected override coloured(colour: string, content: string): string {
    return /^#?\w+$/.test(colour) ? element('span', content, { style: `color: ${colour}` }) : content;
  }

  protected override link(url: string, content: string, showsUrl: boolean): string {
    return showsUrl && /^https?:/.test(url) ? `<${encodedUrl(url)}>` : `[${content}](${encodedUrl(url)})`;
  }

  /** By the number of the slide, as Marp has it too. */
  protected override jump({ chapter }: Jump, content: string): string {
    return `[${content}](#${chapter})`;
  }

  protected override lineBreak(): string {
    return '<br>';
  }

  protected override checkbox(checked: boolean): string {
    return this.nesting > 0 ? `[${checked ? 'x' : ' '}]` : super.checkbox(checked);
  }

  protected override image(image: Image): string {
    const path = this.context.locate(image.src);
    if (!path) return super.image(image);
    const src = encodedUrl(path === image.src ? path : path.replace(/[%#?]/g, encodeURIComponent));
    const { alt, width, height } = image;
    if (width ?? height) return element('img', undefined, { src, alt, width, height });
    return `![${this.words(alt)}](${src})`;
  }

  /** A space means nothing in a formula, and keeps a reader without math from seeing a tag or a link in it. */
  protected override math(code: string): string {
    if (code === '' || /[$`]/.test(code)) return super.math(code);
    return `$${oneLine(code).replace(/<(?=\S)|\](?=[([])/g, '$& ')}$`;
  }

  protected override footnote(children: readonly Inline[]): string {
    return this.inNotes ? ` (${this.inlines(children)})` : super.footnote(children);
  }

  protected override footnoteMark(number: number): string {
    return `[^${number}]`;
  }
}
