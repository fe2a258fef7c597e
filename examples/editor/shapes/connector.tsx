import { ContainerModule, inject, injectable } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { z } from 'zod';
import { Figure, Ids, Shape, Shapes, type Spot, type Tool, viewOf } from '../kernel/shapes.js';

/** It names its ends by id, since each edit replaces the shape that it changes. */
class Connector extends dataClass(Shape, { from: z.string(), to: z.string() }) {
  override get needs(): string[] {
    return [this.from, this.to];
  }
}

@injectable()
class ConnectorTool implements Tool<Connector> {
  readonly type = Connector;
  readonly label = 'Connector';
  readonly icon = '→';
  constructor(@inject(Ids) private readonly ids: Ids) {}
  create({ id: from }: Spot, { id: to }: Spot): Connector | undefined {
    return from && to && from !== to ? new Connector({ id: this.ids.next(), from, to }) : undefined;
  }
}

export const connector = new ContainerModule((options) => {
  bindDescriptors(options, Shapes.with({ connector: [Connector, ConnectorTool] }));
  options.bind(viewOf(Connector)).toConstantValue(({ shape, all }) => {
    const [a, b] = shape.needs.map((id) => all.find((each) => each.id === id));
    if (!(a instanceof Figure && b instanceof Figure)) return null;
    const angle = (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
    const middle = `translate(${(a.x + b.x) / 2} ${(a.y + b.y) / 2}) rotate(${angle})`;
    return (
      <>
        <line x1={a.x} y1={a.y} x2={b.x} y2={b.y} />
        <path d="M-7 -6 L7 0 L-7 6 Z" transform={middle} fill="#374151" />
      </>
    );
  });
});
