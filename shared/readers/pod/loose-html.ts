// Pod::S5 copies text into HTML unescaped, so talks written for it use `<br>`, `&bull;` and the like between codes.
import { decodeHTMLStrict } from 'entities/decode';
import type { Code, Markup } from './codes.js';
import type { PodContext } from './context.js';
import type { Inline } from './inline.js';

/** The tag of the stream for each element. Those without one only lose their markup. */
// prettier-ignore
const ELEMENTS = new Map(Object.entries({
  br: 'BR', hr: 'HR', b: 'B', strong: 'B', i: 'I', em: 'I', u: 'U', code: 'C', tt: 'C', sub: 'SUB', sup: 'SUP',
  small: '', big: '', font: '', center: '',
}));
const HTML_TAG = /(<\/?[a-z]+(?: [^<>]*|\/)?>)/i;
const elementOf = (tag: string): string => /[a-z]+/i.exec(tag)?.[0].toLowerCase() ?? '';

/** Only what stands outside all codes is HTML: `C<< <br> >>` and `E<lt>br>` stay text. */
export function readLooseHtml(
  markup: readonly Markup[],
  line: number,
  readCode: (code: Code) => Inline[],
  { checkNesting }: PodContext,
): Inline[] {
  const root: Inline[] = [];
  const open: { name: string; children: Inline[] }[] = [];
  const add = (inline: Inline): unknown => (open.at(-1)?.children ?? root).push(inline);
  const pieces = markup.flatMap<Markup>((node) => (typeof node === 'string' ? node.split(HTML_TAG) : node));
  // Without its end tag, `<b>` is more likely a placeholder in a sentence.
  const ended = new Set(pieces.flatMap((it) => (typeof it === 'string' && it.startsWith('</') ? elementOf(it) : [])));

  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      readCode(piece).forEach(add);
      continue;
    }
    const name = HTML_TAG.test(piece) ? ELEMENTS.get(elementOf(piece)) : undefined;
    if (name === '' || piece === '') continue;
    if (name === 'BR' || name === 'HR') add({ name, line, children: [] });
    else if (name === undefined || !ended.has(elementOf(piece))) add(decodeHTMLStrict(piece));
    else if (!piece.startsWith('</')) {
      const tag = { name, line, children: [] };
      add(tag);
      checkNesting(open.push(tag), line);
    } else if (open.at(-1)?.name === name) open.pop();
  }
  return root;
}

/** Takes such markup out of a verbatim paragraph, unless other elements show that its subject is HTML. */
export function withoutLooseHtml(code: string): string {
  const pieces = code.split(HTML_TAG);
  const isFormatting = (piece: string): boolean => HTML_TAG.test(piece) && ELEMENTS.has(elementOf(piece));
  if (pieces.some((piece) => piece.startsWith('</') && !isFormatting(piece))) return code;
  return decodeHTMLStrict(pieces.filter((piece) => !isFormatting(piece)).join(''));
}
