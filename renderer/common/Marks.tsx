// The pen's strokes and the pointer, drawn in slide coordinates.
import { getStroke } from 'perfect-freehand';
import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Size } from '../../shared/deck/content.js';
import type { SlideContent } from '../../shared/publish/slide.js';
import type { Stroke } from '../../shared/show/show.js';
import type { Scene } from '../../shared/show/views.js';
import { slideSize } from '../slide/index.js';

const StrokePath = memo(function StrokePath({ stroke, width, height }: { stroke: Stroke } & Size) {
  const points = stroke.points.map(({ x, y }) => [x * width, y * height]);
  const outline = getStroke(points, { size: height / 110, thinning: 0.3, streamline: 0.3, last: true });
  return <polygon points={outline.join(' ')} />;
});

type MarksProps = Pick<Scene, 'ink' | 'stroke' | 'pointer'> & { readonly slide: SlideContent };

export function Marks({ slide, ink, stroke, pointer }: MarksProps): ReactNode {
  const { width, height } = slideSize(slide);
  const at = pointer && ({ '--x': `${pointer.x * 100}%`, '--y': `${pointer.y * 100}%` } as CSSProperties);
  return (
    <>
      {stroke && (
        <svg className="mark-ink" viewBox={`0 0 ${width} ${height}`} aria-hidden>
          {[...ink, stroke].map((each, i) => (
            <StrokePath key={i} stroke={each} width={width} height={height} />
          ))}
        </svg>
      )}
      {at && <div className={`mark-${pointer.kind}`} style={at} />}
    </>
  );
}
