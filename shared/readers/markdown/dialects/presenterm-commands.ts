// presenterm's comment commands. Most hold from where they stand to the end of the slide.
import { isSeen, layOut, type Cell, type Row } from '../rules/grid.js';
import { addNote, commentText } from '../rules/notes.js';
import { isTrue } from '../rules/settings.js';
import type { Session } from '../session.js';
import type { Slide } from '../slide.js';
import { dedent, unfold } from '../source/lines.js';
import { parseProperties, type Properties } from '../source/properties.js';
import {
  element,
  hasTag,
  headingLevel,
  isElement,
  rewrite,
  setAttribute,
  type Element,
  type Node,
} from '../tree/element.js';

interface Command {
  readonly name: string;
  readonly value: string;
}

/** Lectern spaces a slide and draws its footer itself, and runs no code. */
const WITHOUT_EFFECT = /^(?:list_item_newlines|no_footer|snippet_output|comment|vim)$/;
/** Lectern's size for each `font_size` from 2 on. A slide's text is larger than a terminal's to begin with. */
const SIZES = ['+1', '+2', '+3'];

export function commandIn(comment: string, properties: Properties): Command | undefined {
  const prefix = properties.get('options.command_prefix') ?? '';
  const text = dedent(unfold(comment)).trim();
  const [, name, value = ''] =
    (text.startsWith(prefix) && /^\s*([a-z_]+)(?::(.*))?$/s.exec(text.slice(prefix.length))) || [];
  if (!name) return undefined;
  // A value is YAML, but a note is worth keeping even where it is not.
  const isQuoted = /^\s*["']/.test(value);
  const plain =
    (isQuoted && parseProperties(`value: ${value.trim()}`)?.get('value')) || value.replace(/^ *[|>][+-]? *\n/, '\n');
  return { name, value: dedent(plain).trim() };
}

class Follower {
  readonly parts: (Node | Row)[] = [];
  isSkipped = false;
  private row?: { widths: number[]; cells: Cell[] };
  private readonly style = new Map<string, string>();
  private readonly isIncremental: Record<'lists' | 'tables', boolean>;
  private isEmpty = true;
  private hasHeading = false;
  private startsLow = false;

  constructor(
    private readonly slide: Slide,
    private readonly properties: Properties,
    private readonly session: Session,
  ) {
    const option = (name: string): boolean => isTrue(properties.get(`options.incremental_${name}`));
    this.isIncremental = { lists: option('lists'), tables: option('tables') };
  }

  take(top: Node): void {
    for (const node of rewrite([top], (target) => this.rule(target))) {
      const { slide } = this;
      // Points that are centred one by one would stand apart from their bullets.
      const isList = hasTag(node, 'ul') || hasTag(node, 'ol');
      const style = new Map([...this.style].filter(([name]) => !isList || name !== 'align'));
      const isHeading = headingLevel(node) > 0;
      // A heading below other text is no title.
      if (isHeading && !this.hasHeading && !this.isEmpty) slide.isUntitled = true;
      if (this.isEmpty && this.startsLow && this.style.get('align') === 'center' && !isHeading) slide.layout = 'center';
      this.hasHeading ||= isHeading;
      this.isEmpty &&= !isSeen(node);
      const styled = isElement(node) && isSeen(node) && style.size > 0 ? element('div', node.at, [node], style) : node;
      (this.row?.cells.at(-1)?.nodes ?? this.parts).push(styled);
    }
  }

  private rule(target: Element): Node[] | undefined {
    const { tag, children, at } = target;
    if (this.isIncremental.lists && (tag === 'ul' || tag === 'ol')) setAttribute(target, 'incremental');
    if (this.isIncremental.tables && tag === 'tbody')
      for (const row of children) if (hasTag(row, 'tr')) setAttribute(row, 'step');
    if (tag !== '#comment') return undefined;
    const command = commandIn(commentText(target), this.properties);
    if (command?.name === 'pause') return [element('#pause', at)];
    if (command) this.obey(command, target);
    return [];
  }

  private restyle(name: string, value: string | undefined): void {
    if (value) this.style.set(name, value);
    else this.style.delete(name);
  }

  private obey({ name, value }: Command, { at }: Element): void {
    const { slide, session, row } = this;
    if (name === 'speaker_note') addNote(slide, value, at, session);
    else if (name === 'skip_slide') this.isSkipped = true;
    else if (name === 'incremental_lists') this.isIncremental.lists = isTrue(value);
    else if (name === 'incremental_tables') this.isIncremental.tables = isTrue(value);
    else if (name === 'alignment') this.restyle('align', value === 'left' ? undefined : value);
    else if (name === 'font_size') this.restyle('#size', SIZES[Math.min(Number(value) - 2, SIZES.length - 1)]);
    else if (name === 'jump_to_middle') slide.layout = this.isEmpty ? 'center' : slide.layout;
    else if (/^new_?lines?$/.test(name)) this.startsLow = true;
    else if (name === 'reset_layout') this.row = undefined;
    else if (name === 'column_layout') this.row = { widths: value.match(/\d+/g)?.map(Number) ?? [], cells: [] };
    else if (name === 'column') {
      const place = Number(value);
      if (row?.widths[place] === undefined) return session.warn(`no column_layout above has a column ${value}`, at);
      if (row.cells.length === 0) this.parts.push(row);
      row.cells.push({ place, nodes: [] });
    } else if (name.includes('_') && !WITHOUT_EFFECT.test(name))
      session.warn(`presenterm has no command "${name}"`, at);
  }
}

export function followCommands(slide: Slide, properties: Properties, session: Session): 'skipped' | undefined {
  const follower = new Follower(slide, properties, session);
  for (const node of slide.body) follower.take(node);
  layOut(slide, follower.parts);
  return follower.isSkipped ? 'skipped' : undefined;
}
