// What the room sees: the slide, and nothing else, whatever goes wrong.
import { useEffect, useState, type ReactNode } from 'react';
import { Marks } from '../common/Marks.js';
import { useMeasureAhead } from '../common/measure-ahead.js';
import { SlideFrame } from '../common/SlideFrame.js';
import './audience.css';
import { useView } from './view.js';

const IDLE_MS = 2000;

function useMouseIsIdle(): boolean {
  const [idle, setIdle] = useState(true);
  useEffect(() => {
    let timer: number | undefined;
    const moved = (): void => {
      setIdle(false);
      clearTimeout(timer);
      timer = window.setTimeout(() => setIdle(true), IDLE_MS);
    };
    window.addEventListener('pointermove', moved);
    return () => window.removeEventListener('pointermove', moved);
  }, []);
  return idle;
}

export function Audience(): ReactNode {
  const { slide, plan, place, blank, pointer, ink, stroke, zoom, media, ahead } = useView((view) => view);
  const idle = useMouseIsIdle();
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
