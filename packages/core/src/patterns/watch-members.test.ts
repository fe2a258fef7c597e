import { setImmediate as tick } from 'node:timers/promises';
import { Container, ContainerModule } from 'inversify';
import {
  bindDescriptors,
  enableModules,
  family,
  provide,
  start,
  stop,
  watchMembers,
} from 'inversify-companion';
import { expect, test } from 'vitest';
import { thrown } from '../zoo.fixture.js';

class A {}
class B {}
const Things = family('things');
const moduleOf = (set: ReturnType<typeof Things.with<{ a: typeof A }>>) =>
  new ContainerModule((options) => void bindDescriptors(options, set));

/** `calls` gives the names that the child's registry had at each call since it was last asked. */
function watched() {
  const parent = new Container();
  enableModules(parent);
  const child = new Container({ parent });
  const seen: string[][] = [];
  const end = watchMembers(child, Things, () =>
    seen.push(
      child
        .get(Things.registry)
        .entries()
        .map(({ name }) => name),
    ),
  );
  const calls = async () => {
    await tick();
    return seen.splice(0);
  };
  return { parent, child, end, calls };
}

test('one call follows each batch, here or in a parent, and sees the whole of it', async () => {
  const { parent, child, calls } = watched();
  const first = moduleOf(Things.with({ a: A }));
  parent.load(first);
  bindDescriptors(child, Things.with({ b: B }));
  expect(await calls()).toEqual([['a', 'b']]);

  const second = moduleOf(Things.with({ a: class {} }));
  parent.unload(first);
  parent.load(second);
  expect(await calls()).toEqual([['a', 'b']]);
  await parent.unloadAsync(second);
  expect(await calls()).toEqual([['b']]);
});

test("a change of a descriptor's binding counts, also behind toService", async () => {
  const { parent, calls } = watched();
  bindDescriptors(parent, Things.with({ a: A }));
  await calls();
  parent.bind('real').toConstantValue({ type: A });
  for (const [change, names] of [
    [() => parent.unbind(Things.of(A)), []],
    [() => parent.bind(Things.of(A)).toService('real'), ['a']],
    [() => parent.rebind('real').toConstantValue({ type: A }), ['a']],
  ] as const) {
    change();
    expect(await calls()).toEqual([names]);
  }
});

test('nothing else does, and nothing is built', async () => {
  const { parent, child, calls } = watched();
  let built = 0;
  const source = provide([], () => ({ type: A, number: ++built }));
  bindDescriptors(parent, Things.with({ a: [A, source] }));
  expect([await calls(), built]).toEqual([[['a']], 0]);

  bindDescriptors(parent, family('others').with({ b: B }));
  parent.snapshot();
  bindDescriptors(parent, Things.with({ b: B }));
  parent.restore();
  bindDescriptors(new Container({ parent }), Things.with({ b: B }));
  await start(child);
  await stop(parent);
  expect(await calls()).toEqual([]);
});

test('the end holds at once, even for a change that came before it', async () => {
  const { parent, end, calls } = watched();
  bindDescriptors(parent, Things.with({ a: A }));
  end();
  bindDescriptors(parent, Things.with({ b: B }));
  expect(await calls()).toEqual([]);
});

test('a change that the callback makes gets a call of its own', async () => {
  const container = new Container();
  const counts: number[] = [];
  const registry = bindDescriptors(container, Things.with({}));
  watchMembers(container, Things, () => {
    if (counts.push(registry.entries().length) === 1)
      bindDescriptors(container, Things.with({ b: B }));
  });
  bindDescriptors(container, Things.with({ a: A }));
  await tick();
  expect(counts).toEqual([1, 2]);
  expect(thrown(() => watchMembers(container, Things, 1 as never)).message).toContain(
    'a function as its last argument',
  );
});
