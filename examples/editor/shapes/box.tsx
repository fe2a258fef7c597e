import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { copyWith, dataClass } from 'inversify-companion/json';
import { z } from 'zod';
import { Figure, Ids, panelOf, Shapes, type Spot, type Tool, viewOf } from '../kernel/shapes.js';

class Box extends dataClass(Figure, {
  width: z.number(),
  height: z.number(),
  text: z.string().default('Box'),
}) {}

@injectable()
class BoxTool implements Tool<Box> {
  readonly type = Box;
  readonly label = 'Box';
  readonly icon = '▭';
  constructor(@inject(Ids) private readonly ids: Ids) {}
  create(from: Spot, to: Spot): Box {
    const width = Math.max(120, Math.abs(to.x - from.x));
    const height = Math.max(60, Math.abs(to.y - from.y));
    return new Box({
      id: this.ids.next(),
      x: (from.x + to.x) / 2,
      y: (from.y + to.y) / 2,
      width,
      height,
    });
  }
}

export const box = new ContainerModule((options) => {
  bindDescriptors(options, Shapes.with({ box: [Box, BoxTool] }));
  options.bind(viewOf(Box)).toConstantValue(({ shape: { x, y, width, height, colour, text } }) => (
    <>
      <rect x={x - width / 2} y={y - height / 2} {...{ width, height }} rx={12} fill={colour} />
      <text x={x} y={y}>
        {text}
      </text>
    </>
  ));
  options.bind(panelOf(Box)).toConstantValue(({ shape, change }) => (
    <label>
      Text
      <input
        type="text"
        value={shape.text}
        onChange={({ target }) => change(copyWith(shape, { text: target.value }))}
      />
    </label>
  ));
});
