// A page with nothing but the slide component, which tests drive through `window.harness`.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Blocks, measureSlide, SlideView, type MediaControl, type Role } from '../../../renderer/slide/index.js';
import { publish, type Publication } from '../../../shared/publish/publication.js';
import { makeSlide } from '../../../shared/publish/make-slide.js';
import type { Asset, Plan } from '../../../shared/publish/slide.js';
import { isUrl } from '../../../shared/text/paths.js';
import { indexStream } from '../../../shared/stream/stream.js';
import type { Token } from '../../../shared/stream/tokens.js';
import { inspect, wordsOf, type Inspection } from './inspect.js';

interface Showing {
  page?: number;
  step?: number;
  role?: Role;
  plan?: Plan;
  media?: MediaControl;
}

const root = createRoot(document.querySelector('main')!);
let deck: Publication;
let themeCss: string | undefined;

function asset(src: string): Asset {
  if (src.startsWith('data:')) return { url: src };
  return isUrl(src) ? { problem: 'blocked' } : { url: `file?${encodeURIComponent(src)}` };
}

const slideOf = (chapter: number) => makeSlide(deck, deck.chapter(chapter), { asset, themeCss });

const harness = {
  /** The chapters and URLs that links led to. */
  followed: [] as (number | string)[],

  async open(tokens: string, settings: Record<string, string>, css?: string) {
    deck = await publish(indexStream(JSON.parse(tokens) as Token[]), { settings });
    themeCss = css;
    return deck.headings.length;
  },

  measure: (chapter: number) => measureSlide(slideOf(chapter)),

  /** Returns at once, as a key press does. */
  ask(chapter: number, { page = 1, step = Infinity, role = 'audience', ...rest }: Showing = {}) {
    const follow = (target: number | string) => void harness.followed.push(target);
    const handling =
      role === 'print' ? { hrefOf: (to: number) => `#chapter-${to}` } : { onJump: follow, onLink: follow };
    flushSync(() =>
      root.render(<SlideView slide={slideOf(chapter)} {...{ page, step, role }} {...handling} {...rest} />),
    );
  },

  async show(chapter: number, showing: Showing = {}) {
    const plan = await harness.measure(chapter);
    harness.ask(chapter, { plan, ...showing });
    return plan;
  },

  /** Each page of a chapter, fully revealed, and the words that they should show. */
  async walk(chapter: number) {
    const pages: Inspection[] = [];
    for (const i of (await harness.measure(chapter)).pages.keys()) {
      await harness.show(chapter, { page: i + 1 });
      pages.push(inspect());
    }
    return { pages, words: wordsOf(slideOf(chapter)) };
  },

  showAsText(chapter: number) {
    const { blocks, assets } = slideOf(chapter);
    flushSync(() => root.render(<Blocks blocks={blocks} assets={assets} />));
  },
};

declare global {
  interface Window {
    harness: typeof harness;
  }
}

window.harness = harness;
