// One version of the deck's source, with all that is derived from it. Each part is made when it is first needed.
import { Deck } from '../../shared/deck/deck.js';
import type { SlideResources } from '../../shared/publish/make-slide.js';
import type { StreamTest } from '../../shared/stream/privacy.js';
import { identitiesOf, type Identity } from '../../shared/show/identity.js';
import { scheduleOf, type Slot } from '../../shared/show/schedule.js';
import { searcher, type SearchHit } from '../../shared/show/search.js';
import type { OutlineEntry, StreamSwitch, Visibility } from '../../shared/show/views.js';
import type { Stream } from '../../shared/stream/stream.js';
import { Slides } from './slides.js';

export interface DeckSource {
  readonly stream: Stream;
  readonly resources: SlideResources;
  readonly isNotes: StreamTest;
  readonly settings?: Readonly<Record<string, string>>;
  /** The docstreams that the speaker has switched. */
  readonly switched: readonly (readonly [name: string, Visibility])[];
}

const outlineEntry = ({ chapter, level, number, title, short, parent }: OutlineEntry): OutlineEntry => ({
  chapter,
  level,
  number,
  title,
  short,
  parent,
});

const isSameOutline = (a: readonly OutlineEntry[], b: readonly OutlineEntry[]): boolean =>
  a.length === b.length &&
  a.every(({ level, title, short }, i) => level === b[i]?.level && title === b[i].title && short === b[i].short);

let versions = 0;

export class DeckVersion {
  readonly serial = ++versions;
  readonly deck: Deck;
  readonly slides: Slides;
  readonly outline: readonly OutlineEntry[];
  readonly streams: readonly StreamSwitch[];
  readonly schedule: readonly Slot[];
  private knownIdentities: readonly Identity[] | undefined;
  private searchIndex: ((query: string) => SearchHit[]) | undefined;

  constructor(
    readonly source: DeckSource,
    earlier?: DeckVersion,
  ) {
    const { stream, resources, isNotes, settings, switched } = source;
    const wishes = new Map(switched);
    const visibilityOf = (name: string): Visibility => {
      const wish = wishes.get(name) ?? 'audience';
      return wish === 'audience' && isNotes(name) ? 'speaker' : wish;
    };
    this.deck = new Deck(stream, { isPrivate: (name) => visibilityOf(name) !== 'audience', settings });
    this.slides = new Slides(this.deck, resources, visibilityOf, earlier?.slides);
    this.streams = stream.docstreams.map((name) => ({ name, visibility: visibilityOf(name), isNotes: isNotes(name) }));
    this.schedule = scheduleOf(this.deck.headings, this.deck.survey.budgets, this.deck.settings.duration);
    // The same array is not sent again, and most edits leave the outline as it was.
    const { headings } = this.deck;
    this.outline = earlier && isSameOutline(headings, earlier.outline) ? earlier.outline : headings.map(outlineEntry);
  }

  identities(): readonly Identity[] {
    return (this.knownIdentities ??= identitiesOf(this.deck.stream));
  }

  identity(chapter: number): Identity {
    const identity = this.identities()[chapter - 1];
    if (!identity) throw new RangeError(`There is no chapter ${chapter}.`);
    return identity;
  }

  /** Whether a chapter has its number in both versions, as far as the outline alone can tell. That is quick. */
  numbersAlike(other: DeckVersion, chapter: number): boolean {
    const { title } = this.deck.heading(chapter);
    return (
      this.outline === other.outline &&
      this.outline.every((entry) => entry.title !== title || entry.chapter === chapter)
    );
  }

  search(query: string): SearchHit[] {
    return (this.searchIndex ??= searcher(this.deck))(query);
  }
}
