// Makes one view for each role. The audience's is built from slides alone, which hold no private stream.
import type { SlideContent } from '../../shared/publish/slide.js';
import { isOnPage } from '../../shared/show/effects.js';
import { nextStep, samePlace, startOf, type Place } from '../../shared/show/place.js';
import { OPENING, type Show } from '../../shared/show/show.js';
import type { RemoteView, Scene, SpeakerView } from '../../shared/show/views.js';
import type { OpenDeck } from './open-deck.js';
import type { Talk } from './live-show.js';

function sceneOf(talk: Talk | undefined, show: Show): Scene {
  const { blank, pointer, zoom, ink, media } = show;
  const place = talk?.settled(show.place) ?? show.place;
  const strokes = ink.filter((stroke) => isOnPage(stroke, place));
  return {
    slide: talk?.edition.slides.slide(place.chapter) ?? null,
    plan: talk?.edition.slides.plan(place.chapter) ?? null,
    place,
    blank,
    pointer,
    zoom,
    media,
    ink: strokes.slice(0, -1),
    stroke: strokes.at(-1) ?? null,
  };
}

export function roomScene(talk: Talk | undefined): Scene {
  const show = talk?.show ?? OPENING;
  return sceneOf(talk, show.frozen ? { ...show, ...show.frozen, pointer: null } : show);
}

/** The slides around the current one that no window has measured yet, the most urgent first. */
export function unmeasured(talk: Talk | undefined): SlideContent[] {
  if (!talk) return [];
  const { slides, outline } = talk.edition;
  const { chapter } = talk.show.place;
  if (!slides.plan(chapter)) return [slides.slide(chapter)];
  return [chapter + 1, chapter - 1]
    .filter((near) => outline[near - 1] && !slides.plan(near))
    .map((near) => slides.slide(near));
}

export function remoteView(talk: Talk | undefined): RemoteView {
  const { place, blank, timer } = talk?.show ?? OPENING;
  const seconds = talk?.edition.deck.settings.duration;
  return {
    place: talk?.settled(place) ?? place,
    blank,
    timer,
    outline: talk?.edition.outline ?? [],
    panes: talk?.edition.slides.panesOf(place.chapter) ?? [],
    duration: seconds ? seconds * 1000 : null,
  };
}

function placeAfter({ edition: { slides, outline } }: Talk, place: Place): Place | null {
  const pages = slides.pages(place.chapter);
  if (!pages) return place.chapter < outline.length ? startOf(place.chapter + 1) : null;
  const next = nextStep(place, pages, outline.length);
  return samePlace(next, place) ? null : next;
}

/** The parts of the speaker's view that do not come from the deck. */
export type DeskView = Pick<
  SpeakerView,
  'bindings' | 'preferences' | 'screens' | 'audienceLink' | 'links' | 'recent' | 'notices' | 'news'
>;

export function speakerView(open: OpenDeck | undefined, desk: DeskView, ahead: readonly SlideContent[]): SpeakerView {
  const talk = open?.talk;
  const show = talk?.show ?? OPENING;
  const scene = sceneOf(talk, show);
  const nextPlace = talk ? placeAfter(talk, scene.place) : null;
  return {
    ...desk,
    ...remoteView(talk),
    ...scene,
    ahead,
    nextPlace,
    nextSlide: (nextPlace && talk?.edition.slides.slide(nextPlace.chapter)) ?? null,
    nextPlan: (nextPlace && talk?.edition.slides.plan(nextPlace.chapter)) ?? null,
    frozenAt: show.frozen?.place ?? null,
    origin: show.origins.at(-1) ?? null,
    slot: talk?.edition.schedule[scene.place.chapter - 1] ?? null,
    streams: talk?.edition.streams ?? [],
    file: open?.file ?? null,
    edition: talk?.edition.serial ?? 0,
    loading: open?.loading ?? false,
    diagnostics: open?.diagnostics ?? [],
    failure: open?.failure ?? null,
    remoteBlocked: open?.remoteBlocked ?? false,
    resumable: open?.keeper?.offer() ?? null,
  };
}
