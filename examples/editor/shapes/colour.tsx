import { ContainerModule } from 'inversify';
import { copyWith } from 'inversify-companion/json';
import { Figure, panelOf, Unknown } from '../kernel/shapes.js';

const COLOURS = { Blue: '#bfdbfe', Green: '#bbf7d0', Yellow: '#fde68a', Pink: '#fbcfe8' };

/** A base class's panel serves all its subclasses, also those of plugins. */
export const colour = new ContainerModule(({ bind }) => {
  bind(panelOf(Figure)).toConstantValue(({ shape, change }) => (
    <div hidden={shape instanceof Unknown}>
      {Object.entries(COLOURS).map(([name, colour]) => (
        <button
          key={name}
          className="swatch"
          aria-label={name}
          aria-pressed={colour === shape.colour}
          style={{ background: colour }}
          onClick={() => change(copyWith(shape, { colour }))}
        />
      ))}
    </div>
  ));
});
