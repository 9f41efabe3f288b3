// A deck as the drawn exports carry it: plain data that names nothing on the author's disk.
import type { DeckSettings, Docstream } from '../deck/content.js';
import type { SlideContent } from '../publish/slide.js';

export interface TalkChapter extends Omit<SlideContent, 'settings' | 'themeCss'> {
  readonly parent: number;
  /** The private docstreams, if the user asked for them. Their images are among the `assets`. */
  readonly notes: readonly Docstream[];
}

export interface Talk {
  /** The deck's title, or the next best thing. */
  readonly name: string;
  readonly settings: DeckSettings;
  readonly themeCss?: string;
  /** Whether embedded HTML is shown as it was written. */
  readonly allowRaw: boolean;
  readonly chapters: readonly TalkChapter[];
}

export type TalkSlide = SlideContent & TalkChapter;

/** What all slides share is carried only once. */
export const slidesOf = ({ settings, themeCss, chapters }: Talk): TalkSlide[] =>
  chapters.map((chapter) => ({ ...chapter, settings, themeCss }));

export const titleOf = ({ plainTitle, chapter }: Pick<TalkChapter, 'plainTitle' | 'chapter'>): string =>
  plainTitle || `Slide ${chapter}`;
