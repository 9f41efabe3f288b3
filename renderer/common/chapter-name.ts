import type { OutlineEntry } from '../../shared/show/views.js';

/** What to call a chapter in a list, even if it has no title. */
export const chapterName = (entry: OutlineEntry | undefined): string => entry?.short || `Slide ${entry?.chapter ?? ''}`;
