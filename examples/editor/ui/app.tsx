import type { ContainerModule } from 'inversify';
import { getAllFor } from 'inversify-companion';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { Duplicate, Put, Remove, Step } from '../kernel/commands.js';
import { container, drawing, send } from '../kernel/container.js';
import { Figure, panelOf } from '../kernel/shapes.js';
import { box } from '../shapes/box.js';
import { colour } from '../shapes/colour.js';
import { connector } from '../shapes/connector.js';
import { Canvas } from './canvas.js';
import { useModule } from './use-module.js';

// A hot edit of the plugin makes this function anew, which is what runs its effect again.
const importStars = () => import('../shapes/star.js');

export function App() {
  const [hasStars, setHasStars] = useState(false);
  const [star, setStar] = useState<ContainerModule>();
  useEffect(() => {
    if (hasStars) void importStars().then((plugin) => setStar(plugin.star));
  }, [hasStars, importStars]);
  useModule(box);
  useModule(connector);
  useModule(colour);
  useModule(hasStars ? star : undefined);

  const { shapes, tools, problem, canUndo, canRedo } = useSyncExternalStore(
    drawing.subscribe,
    () => drawing.state,
  );
  const [tool, setTool] = useState<string>();
  const [selected, setSelected] = useState<string>();
  const shape = shapes.find(({ id }) => id === selected);
  const select = (id: string | undefined) => {
    setSelected(id);
    setTool(undefined);
  };

  if (problem) return <p role="alert">{`This drawing cannot be opened.\n${problem}`}</p>;
  return (
    <>
      <Canvas
        {...{ shapes, selected, select }}
        tool={tools.find(({ name }) => name === tool)?.descriptor}
      />
      <nav>
        {tools.map(({ name, descriptor: { icon, label } }) => (
          <button key={name} aria-pressed={name === tool} onClick={() => setTool(name)}>
            {icon} {label}
          </button>
        ))}
        <hr />
        <button disabled={!canUndo} onClick={() => send(new Step({ count: -1 }))}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={() => send(new Step({ count: 1 }))}>
          Redo
        </button>
        <button onClick={() => drawing.save()}>Save</button>
        <hr />
        <button aria-pressed={hasStars} onClick={() => setHasStars(!hasStars)}>
          Plugin
        </button>
      </nav>
      {shape && (
        <aside>
          {getAllFor(container, panelOf, shape, { baseFirst: true }).map((Panel, at) => (
            <Panel key={at} shape={shape} change={(shape) => send(new Put({ shape }))} />
          ))}
          {shape instanceof Figure && (
            <button onClick={() => send(new Duplicate({ figure: shape }))}>Duplicate</button>
          )}
          <button onClick={() => send(new Remove({ id: shape.id }))}>Delete</button>
        </aside>
      )}
    </>
  );
}
