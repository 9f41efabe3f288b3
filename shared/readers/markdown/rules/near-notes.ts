// Finds text on a slide that may be meant as notes: a marker that is nearly right, or that of another tool.
import type { ReadContext } from '../../../stream/reader.js';
import type { Position } from '../../../stream/tokens.js';
import type { Dialect } from '../dialects/dialect.js';
import type { NearNote, Slide } from '../slide.js';
import { REMARK_NOTES, REVEAL_NOTES, type NoteMark } from '../source/notes.js';
import { BLOCK_ELEMENTS } from '../syntax/tags.js';
import { classesOf, isElement, shows, textOf, type Element, type Node } from '../tree/element.js';
import { commentText, isHiddenElement, isNoteElement } from './notes.js';

interface Kind {
  readonly pattern: RegExp;
  readonly keep: string;
  /** It is a slip only in a deck whose notes are marked so. */
  readonly beside?: NoteMark;
}

const IN_BOLD = 'write the word in bold';
const ESCAPED = 'put a backslash before it';
const AS_CODE = 'put it in backticks';
const REWORDED = 'word it differently';

/** These are suspect at the start of any line, in bold or as a heading too. */
const LABEL =
  /^[[(]?(?:(?:speaker|presenter)(?:['’]?s)?[ _-]?notes?|notes? (?:to self|for (?:the )?(?:speaker|presenter)))\s*(?:[:：\])]|[-–—] |$)/i;

/** These are suspect at the start of a line, but not of a list point, a quotation, a cell or a heading. */
const MARKERS: readonly Kind[] = [
  { pattern: /^(?:notes?(?:\s+:|\s*：|:$)|notes:)/i, keep: IN_BOLD },
  { pattern: /^notes?(?:\s*[:;]|\s*[-–—] |\.?$)/i, keep: IN_BOLD, beside: REVEAL_NOTES },
  { pattern: /^(?:\?\?\?$|？？？|(?:\? ){2}\?$|[\^ˆ＾] (?=\p{L}))/u, keep: ESCAPED },
  { pattern: /^\?{2,}/, keep: ESCAPED, beside: REMARK_NOTES },
  {
    pattern: /^(?::+ *[{.]*(?:speaker.?)?notes?\b|~notes?\b|\[notes?\]:?(?=$)|\[(?:\/\/|comment|notes?)\]:)/i,
    keep: AS_CODE,
  },
  { pattern: /^(?:%%|\{\/\*|\{#\s|\{% *comment|(?:\/\/|\/\*|%) *notes?:)/i, keep: AS_CODE },
];

/** These are suspect anywhere: what is left of a comment or of a tag. */
const BROKEN =
  /[<＜‹] ?[!！] ?[-‐‑–—−]+|^(?:<|!)[-–—]{1,3}(?= .*[-–—]>$)|(?<=^|[.!?] ?)--!?>$|<aside\b|class ?= ?\W?notes\b/i;
const MARKER_COMMENT =
  /^\W*(?:(?:begin|start)\W+(?:of\W+)?)?(?:(?:speaker|presenter)(?:['’]?s)?[\W_]?)?notes?(?:\W+(?:begin|start|below))?\W*$/i;
/** Most lines start so, and no marker does. */
const OTHER_WORD = /^(?!note)[a-z]/i;
const OWN_START = /^(?:li|blockquote|t[dh]|d[dt]|h\d)$/;

class Search {
  readonly found: NearNote[] = [];
  /** A comment that only says "notes", until something is shown after it. */
  private marker?: NearNote;
  /** Whether nothing has been shown yet in this line, or in this point, quotation, cell or heading. */
  private start: 'line' | 'item' | undefined = 'line';

  constructor(
    private readonly marks: readonly NoteMark[],
    private at: Position,
  ) {}

  through(nodes: readonly Node[], isStyled = false): void {
    for (const node of nodes) {
      if (isElement(node)) this.element(node, isStyled);
      else if (node === '\n') this.endLine();
      else if (shows(node)) this.text(node, isStyled);
    }
  }

  private element(target: Element, isStyled: boolean): void {
    const { tag, attributes, children, at } = target;
    if (isNoteElement(target) || isHiddenElement(target)) return;
    this.at = at;
    if (tag === 'br') return this.endLine();
    if (tag === '#comment') {
      const text = commentText(target).trim();
      if (text.length < 40 && MARKER_COMMENT.test(text))
        this.marker = { at, marker: `<!-- ${text} -->`, keep: 'remove the comment' };
      return;
    }
    if (tag === '#code' && attributes.has('indented')) return this.indented(textOf(target).trimStart());
    if (/^(?:#code|#embed|code|pre|img)$/.test(tag)) return this.shown();
    // A box of the class "note" is common, but these two are one letter away from notes.
    const isNamedNote =
      (tag === 'aside' || attributes.has('fenced')) && classesOf(target).some((name) => /^note$/i.test(name));
    if (isNamedNote) this.add(tag === 'aside' ? '<aside class="note">' : '::: note', 'write <div class="note">');
    if (tag === 'summary' && /^notes?\W*$/i.test(textOf(target).trim())) this.add(textOf(target).trim(), REWORDED);
    const isOwnBlock = BLOCK_ELEMENTS.has(tag);
    if (OWN_START.test(tag)) this.start = 'item';
    else if (isOwnBlock) this.start ??= 'line';
    this.through(children, isStyled || !isOwnBlock);
    if (isOwnBlock) this.start = 'line';
  }

  /** A space at its end shows that the line goes on, so it is kept. */
  private text(text: string, isStyled: boolean): void {
    const label = this.start && LABEL.exec(text.trimStart())?.[0];
    const broken = BROKEN.exec(text)?.[0];
    if (label) this.add(label, REWORDED);
    else if (broken) this.add(broken, AS_CODE);
    else if (this.start === 'line' && !isStyled) this.tryMarkers(text.trimStart());
    this.shown();
  }

  /** A tab or four spaces make a code block of what would else be a comment or a marker. */
  private indented(code: string): void {
    const keep = 'put it between lines of ```';
    const row = code.split('\n', 1).join().trimEnd();
    const marker = /^(?:<!--|<\w+ class=\W?notes\b)/i.exec(row) ?? LABEL.exec(row);
    if (marker) this.add(marker[0], keep);
    else this.tryMarkers(row, keep);
    this.shown();
  }

  private tryMarkers(text: string, keepAs?: string): void {
    if (OTHER_WORD.test(text)) return;
    for (const { pattern, keep, beside } of MARKERS) {
      const marker = !beside || this.marks.includes(beside) ? pattern.exec(text)?.[0] : undefined;
      if (marker) return this.add(marker, keepAs ?? keep);
    }
  }

  private shown(): void {
    if (this.marker) this.found.push(this.marker);
    this.marker = this.start = undefined;
  }

  private endLine(): void {
    this.at = { ...this.at, line: this.at.line + 1 };
    this.start = 'line';
  }

  private add(marker: string, keep: string): void {
    this.found.push({ at: this.at, marker: marker.trim(), keep });
  }
}

/** `nodes` still hold their comments. */
export function nearNotesIn(nodes: readonly Node[], at: Position, marks: readonly NoteMark[]): NearNote[] {
  const search = new Search(marks, at);
  search.through(nodes);
  return search.found;
}

export function reportNearNotes({ nearNotes }: Slide, dialect: Dialect, { report }: ReadContext): void {
  const { notes, noteBrackets: [open, close] = ['<!--', '-->'] } = dialect;
  const hide = notes
    ? `start its line with "${notes.spelled}", not indented`
    : `put all of it between ${open} and ${close} at the end of the slide, not indented`;
  for (const { at, marker, keep } of nearNotes) {
    const message = `"${marker}" does not mark notes here, so the room will see the text`;
    const hint = `To make it a note, ${hide}. To keep it on the slide, ${keep}.`;
    report({ severity: 'warning', message, hint, at, mayShowNotes: true });
  }
}
