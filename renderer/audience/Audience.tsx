// What the room sees: the slide, and nothing else, whatever goes wrong.
import { useEffect, type ReactNode } from 'react';
import { Marks } from '../common/Marks.js';
import { useMeasureAhead } from '../common/measure-ahead.js';
import { SlideFrame } from '../common/SlideFrame.js';
import './audience.css';
import { useView } from './view.js';
import { usePointerWasUsed } from '../common/use-pointer.js';

export function Audience(): ReactNode {
  const { slide, plan, place, blank, pointer, ink, stroke, zoom, media, ahead } = useView((view) => view);
  const idle = !usePointerWasUsed(false);
  useMeasureAhead(ahead, place.chapter);
  const title = slide?.plainTitle;
  useEffect(() => {
    if (title !== undefined) document.title = `${title} – Lectern audience`;
  }, [title]);
  return (
    <main className="audience" data-idle={idle}>
      {slide && (
        <SlideFrame slide={slide} plan={plan} place={place} role="audience" media={media} zoom={zoom} live>
          <Marks slide={slide} ink={ink} stroke={stroke} pointer={pointer} />
        </SlideFrame>
      )}
      {blank && <div className="audience-blank" data-blank={blank} />}
    </main>
  );
}
