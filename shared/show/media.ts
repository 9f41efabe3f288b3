import type { Media } from '../deck/content.js';
import type { SlideContent } from '../publish/slide.js';
import { visit } from '../deck/walk.js';

/** The videos and sounds of a slide. */
export function mediaIn({ blocks, docstreams }: SlideContent): Media[] {
  const media: Media[] = [];
  visit([...blocks, ...docstreams.flatMap((stream) => stream.blocks)], (content) => {
    if (content.kind === 'media') media.push(content);
  });
  return media;
}
