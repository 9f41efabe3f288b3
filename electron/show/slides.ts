// The slides of one version of a deck, made on demand, and how the windows have cut them into pages.
import type { Deck } from '../../shared/deck/deck.js';
import { assetsFor, makeSlide, sourcesIn, type SlideResources } from '../../shared/publish/make-slide.js';
import type { Plan, SlideContent } from '../../shared/publish/slide.js';
import { withoutPaths } from '../../shared/publish/without-paths.js';
import { Recent } from '../../shared/recent.js';
import type { Pages } from '../../shared/show/place.js';
import type { Pane, Visibility } from '../../shared/show/views.js';

const KEPT = 300;

export class Slides {
  private readonly slides = new Recent<SlideContent>(KEPT);
  private readonly panes = new Recent<readonly Pane[]>(KEPT);
  /** By the slide's key, so that an edit costs only the plans of the slides that it changed. */
  private readonly plans: Recent<Plan>;

  constructor(
    readonly deck: Deck,
    private readonly resources: SlideResources,
    private readonly visibilityOf: (docstream: string) => Visibility,
    earlier?: Slides,
  ) {
    this.plans = earlier?.plans ?? new Recent<Plan>(KEPT);
  }

  slide(chapter: number): SlideContent {
    return this.slides.obtain(String(chapter), () => withoutPaths(makeSlide(this.deck, chapter, this.resources)));
  }

  plan(chapter: number): Plan | undefined {
    const { key } = this.slide(chapter);
    const plan = this.plans.get(key);
    return plan && this.plans.set(key, plan);
  }

  pages(chapter: number): Pages | undefined {
    return this.plan(chapter)?.pages.map(({ steps }) => steps.length);
  }

  /** The first plan counts, so that all windows cut alike. */
  measured(key: string, plan: Plan): void {
    this.plans.obtain(key, () => plan);
  }

  /** The docstreams of a chapter for the speaker, notes included. */
  panesOf(chapter: number): readonly Pane[] {
    return this.panes.obtain(String(chapter), () =>
      this.deck.chapter(chapter).docstreams.flatMap(({ name, blocks }) => {
        const visibility = this.visibilityOf(name);
        return visibility === 'hidden'
          ? []
          : { name, blocks, visibility, assets: assetsFor(sourcesIn(blocks), this.resources) };
      }),
    );
  }
}
