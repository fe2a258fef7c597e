import { Container } from 'inversify';
import { bindDescriptors, enableModules, getFor } from 'inversify-companion';
import { commands, handlerOf } from './commands.js';
import { Drawing } from './drawing.js';
import { Ids, Shapes, Unknown, viewOf } from './shapes.js';

export const container = new Container({ defaultScope: 'Singleton' });
enableModules(container);
container.bind(Container).toConstantValue(container);
container.bind(Ids).toSelf();
container.bind(Drawing).toSelf();
container.load(commands);
bindDescriptors(container, Shapes.with({}));

container.bind(viewOf(Unknown)).toConstantValue(({ shape: { x, y, tag } }) => (
  <>
    <rect
      x={x - 60}
      y={y - 40}
      width={120}
      height={80}
      rx={12}
      fill="#f3f4f6"
      strokeDasharray="6"
    />
    <text x={x} y={y}>{`${tag}?`}</text>
  </>
));

export const drawing = container.get(Drawing);
export const send = (command: object) => getFor(container, handlerOf, command)(command, drawing);
