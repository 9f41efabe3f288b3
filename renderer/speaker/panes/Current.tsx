// The slide that the room sees, and the tools that act on it.
import {
  Eraser,
  Flashlight,
  Moon,
  MousePointer2,
  Pause,
  PenLine,
  Play,
  RotateCcw,
  Snowflake,
  Sun,
  ZoomIn,
} from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { contentsOf, findAll } from '../../../shared/deck/walk.js';
import type { SlideContent } from '../../../shared/publish/slide.js';
import { Marks } from '../../common/Marks.js';
import { SlideFrame } from '../../common/SlideFrame.js';
import { useConsole } from '../console-state.js';
import { useView } from '../view.js';
import { ActionButton } from '../widgets/ActionButton.js';
import { Pane } from '../widgets/Pane.js';
import { ToolSurface } from './ToolSurface.js';

function Tools({ slide }: { slide: SlideContent }): ReactNode {
  const tool = useConsole((state) => state.tool);
  const blank = useView((view) => view.blank);
  const frozen = useView(({ frozenAt }) => frozenAt !== null);
  const zoomed = useView(({ zoom }) => zoom !== null);
  const hasInk = useView(({ stroke }) => stroke !== null);
  const media = useMemo(() => findAll(contentsOf(slide), 'media').filter(({ medium }) => medium !== 'page'), [slide]);
  const playing = useView((view) => view.media.playing) ?? media.some(({ autoplay }) => autoplay);
  return (
    <div className="tools" role="toolbar" aria-label="On the slide">
      <ActionButton action="pointer" icon={MousePointer2} pressed={tool === 'pointer'} />
      <ActionButton action="spotlight" icon={Flashlight} pressed={tool === 'spotlight'} />
      <ActionButton action="pen" icon={PenLine} pressed={tool === 'pen'} />
      {hasInk && <ActionButton action="erase" icon={Eraser} />}
      <ActionButton action="zoom" icon={ZoomIn} pressed={tool === 'zoom' || zoomed} />
      {media.length > 0 && <ActionButton action="playMedia" icon={playing ? Pause : Play} />}
      {media.length > 0 && <ActionButton action="restartMedia" icon={RotateCcw} />}
      <span className="tools-gap" />
      <ActionButton action="black" icon={Moon} pressed={blank === 'black'} />
      <ActionButton action="white" icon={Sun} pressed={blank === 'white'} />
      <ActionButton action="freeze" icon={Snowflake} pressed={frozen} />
    </div>
  );
}

function Progress(): ReactNode {
  const { page, step } = useView(({ place }) => place);
  const pages = useView(({ plan }) => plan?.pages) ?? [];
  const steps = pages[page - 1]?.steps.length ?? 0;
  const parts = [pages.length > 1 && `page ${page} of ${pages.length}`, steps > 1 && `step ${step + 1} of ${steps}`];
  return <p className="pane-note">{parts.filter(Boolean).join(' · ')}</p>;
}

/** Says so whenever the room sees something else than the preview. */
function RoomState(): ReactNode {
  const blank = useView((view) => view.blank);
  const frozenAt = useView((view) => view.frozenAt?.chapter);
  const text = blank ? `The room sees ${blank}` : frozenAt && `The room is frozen on chapter ${frozenAt}`;
  return (
    text && (
      <div className="room-state" data-blank={blank} role="status">
        <span>{text}</span>
      </div>
    )
  );
}

export function Current(): ReactNode {
  const { slide, plan, place, ink, stroke, pointer } = useView((view) => view);
  if (!slide) return null;
  return (
    <Pane label="Current" className="current" extras={<Progress />}>
      <div className="preview">
        <SlideFrame slide={slide} plan={plan} place={place} role="preview" live>
          <Marks slide={slide} ink={ink} stroke={stroke} pointer={pointer} />
          <RoomState />
          <ToolSurface />
        </SlideFrame>
      </div>
      <Tools slide={slide} />
    </Pane>
  );
}
