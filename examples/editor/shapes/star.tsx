// The plugin. Only `import()` refers to it.
import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { copyWith, dataClass } from 'inversify-companion/json';
import { z } from 'zod';
import { Figure, Ids, panelOf, Shapes, type Spot, type Tool, viewOf } from '../kernel/shapes.js';

class Star extends dataClass(Figure, { points: z.int().min(3).max(12).default(5) }) {
  outline(): number[] {
    return Array.from({ length: 2 * this.points }, (_, at) => {
      const [radius, angle] = [at % 2 ? 30 : 64, (Math.PI * at) / this.points];
      return [this.x + radius * Math.sin(angle), this.y - radius * Math.cos(angle)];
    }).flat();
  }
}

@injectable()
class StarTool implements Tool<Star> {
  readonly type = Star;
  readonly label = 'Star';
  readonly icon = '★';
  constructor(@inject(Ids) private readonly ids: Ids) {}
  create({ x, y }: Spot): Star {
    return new Star({ id: this.ids.next(), x, y, colour: '#fde68a' });
  }
}

export const star = new ContainerModule((options) => {
  bindDescriptors(options, Shapes.with({ star: [Star, StarTool] }));
  options
    .bind(viewOf(Star))
    .toConstantValue(({ shape }) => (
      <polygon points={shape.outline().join()} fill={shape.colour} />
    ));
  options.bind(panelOf(Star)).toConstantValue(({ shape, change }) => (
    <label>
      Points
      <input
        type="range"
        min={3}
        max={12}
        value={shape.points}
        onChange={({ target }) => change(copyWith(shape, { points: target.valueAsNumber }))}
      />
    </label>
  ));
});
