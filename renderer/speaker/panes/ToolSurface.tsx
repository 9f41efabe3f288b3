// Turns the mouse on the preview into the pointer, the pen or a region to zoom into.
import { useState, type PointerEvent, type ReactNode } from 'react';
import type { Point, Region } from '../../../shared/show/commands.js';
import { send } from '../../common/connection.js';
import { takeTool, useConsole } from '../console-state.js';
import { useView } from '../view.js';

const clamp = (value: number, most = 1): number => Math.min(Math.max(value, 0), most);

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: clamp((clientX - left) / width), y: clamp((clientY - top) / height) };
}

/** The smallest region that holds a drag. A click takes half the slide around it. */
function regionOf(from: Point, to: Point): Region {
  const extent = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const size = extent < 0.03 ? 0.5 : Math.max(extent, 0.1);
  return { size, x: clamp((from.x + to.x - size) / 2, 1 - size), y: clamp((from.y + to.y - size) / 2, 1 - size) };
}

function Outline({ region: { x, y, size } }: { region: Region }): ReactNode {
  const percent = (fraction: number): string => `${fraction * 100}%`;
  return (
    <div
      className="zoom-outline"
      style={{ left: percent(x), top: percent(y), width: percent(size), height: percent(size) }}
    />
  );
}

export function ToolSurface(): ReactNode {
  const tool = useConsole((state) => state.tool);
  const zoom = useView((view) => view.zoom);
  const [drag, setDrag] = useState<{ from: Point; to: Point }>();

  const press = (event: PointerEvent): void => {
    const point = pointOf(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    if (tool === 'pen') send({ type: 'draw', point, begins: true });
    else if (tool === 'zoom') setDrag({ from: point, to: point });
  };
  const move = (event: PointerEvent): void => {
    const point = pointOf(event);
    if (tool === 'pointer' || tool === 'spotlight') {
      send({ type: 'point', pointer: { ...point, kind: tool === 'pointer' ? 'dot' : tool } });
    } else if (tool === 'pen' && event.currentTarget.hasPointerCapture(event.pointerId))
      send({ type: 'draw', point, begins: false });
    else if (drag) setDrag({ ...drag, to: point });
  };
  const release = (): void => {
    setDrag(undefined);
    if (!drag) return;
    send({ type: 'zoom', region: regionOf(drag.from, drag.to) });
    takeTool(null);
  };

  const region = tool === 'zoom' && drag ? regionOf(drag.from, drag.to) : zoom;
  return (
    <>
      {region && <Outline region={region} />}
      {tool && (
        <div
          className="tool-surface"
          data-tool={tool}
          onPointerDown={press}
          onPointerMove={move}
          onPointerUp={release}
          onPointerLeave={() => send({ type: 'point', pointer: null })}
        />
      )}
    </>
  );
}
