import type { Block, Head, Item } from './blocks.js';
import { plainText } from './inline.js';

/** The places that `L</section>` can lead to, heads before items. Nothing in the notes is one. */
export class Anchors {
  private readonly names = new Map<Head | Item, string>();
  /** The anchor for each way to write a link to it. */
  private readonly spellings = new Map<string, string>();

  constructor(blocks: readonly Block[], isChapter: (head: Head) => boolean) {
    const heads = blocks.filter((block) => block.kind === 'head');
    for (const head of heads.filter(isChapter)) this.add(head, plainText(head.inlines));
    for (const head of heads) this.add(head, plainText(head.inlines));
    this.addItems(blocks);
    // `L</open>` means `=item open FILEHANDLE`, and `L</new>` means `=head2 Class->new()`.
    for (const name of this.names.values()) {
      for (const spelling of [name.split(' ', 1)[0], name.split(/ ?\(/, 1)[0], /->(\w+)/.exec(name)?.[1]]) {
        if (spelling && !this.spellings.has(spelling)) this.spellings.set(spelling, name);
      }
    }
  }

  /** Only the first of several places with the same text has a name. */
  nameOf(place: Head | Item): string | undefined {
    return this.names.get(place);
  }

  find(section: string): string | undefined {
    return this.spellings.get(section);
  }

  private add(place: Head | Item, name: string): void {
    if (name === '' || this.spellings.has(name)) return;
    this.names.set(place, name);
    this.spellings.set(name, name);
  }

  private addItems(blocks: readonly Block[]): void {
    for (const block of blocks) {
      if (block.kind !== 'over') continue;
      this.addItems(block.lead);
      for (const item of block.items) {
        if (item.marker === '') this.add(item, plainText(item.label));
        this.addItems(item.blocks);
      }
    }
  }
}
