import { getFor } from 'inversify-companion';
import { copyWith } from 'inversify-companion/json';
import { type PointerEvent, useState } from 'react';
import { Put } from '../kernel/commands.js';
import { container, send } from '../kernel/container.js';
import { Figure, type Shape, type Spot, type Tool, viewOf } from '../kernel/shapes.js';

interface Props {
  readonly shapes: readonly Shape[];
  readonly tool: Tool<Shape> | undefined;
  readonly selected: string | undefined;
  readonly select: (id: string | undefined) => void;
}

function spotOf({ clientX: x, clientY: y, target }: PointerEvent): Spot {
  return { x, y, id: target instanceof Element ? target.closest('g')?.id : undefined };
}

export function Canvas({ shapes, tool, selected, select }: Props) {
  const [drag, setDrag] = useState<{ from: Spot; to: Spot }>();

  /** What a drag makes: a new shape, or the dragged one in its new place. */
  function resultOf(from: Spot, to: Spot): Shape | undefined {
    if (tool) return tool.create(from, to);
    const shape = shapes.find(({ id }) => id === from.id);
    if (!(shape instanceof Figure) || (from.x === to.x && from.y === to.y)) return undefined;
    return copyWith(shape, { x: shape.x + to.x - from.x, y: shape.y + to.y - from.y });
  }
  function finish(event: PointerEvent): void {
    const shape = drag && resultOf(drag.from, spotOf(event));
    if (shape) send(new Put({ shape }));
    select(shape?.id ?? drag?.from.id);
    setDrag(undefined);
  }

  const draft = drag && resultOf(drag.from, drag.to);
  const all = [...shapes.filter(({ id }) => id !== draft?.id), ...(draft ? [draft] : [])];
  return (
    <svg
      onPointerDown={(event) => setDrag({ from: spotOf(event), to: spotOf(event) })}
      onPointerMove={(event) => setDrag(drag && { ...drag, to: spotOf(event) })}
      onPointerUp={finish}
    >
      {/* Connectors lie under their ends. */}
      {all
        .toSorted((a, b) => b.needs.length - a.needs.length)
        .map((shape) => {
          const View = getFor(container, viewOf, shape);
          return (
            <g
              key={shape.id}
              id={shape.id}
              className={shape.id === selected ? 'selected' : ''}
              pointerEvents={shape === draft && tool ? 'none' : 'auto'}
            >
              <View shape={shape} all={all} />
            </g>
          );
        })}
    </svg>
  );
}
