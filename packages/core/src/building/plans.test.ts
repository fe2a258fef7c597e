import { Container, inject, multiInject, named, optional } from 'inversify';
import {
  bindDescriptors,
  type DescriptorSet,
  family,
  injected,
  start,
  verify,
} from 'inversify-companion';
import { describe, expect, test } from 'vitest';

class Cache {}
class Helper {
  constructor(@inject('deep') @optional() readonly deep?: Cache) {}
}
class Cat {
  readonly type = Date;
  constructor(
    @inject(Helper) readonly helper: Helper,
    @multiInject('many') readonly many: Cache[],
    @inject('plain') @optional() readonly plain?: Cache,
    @inject('named') @named('x') @optional() readonly byName?: Cache,
  ) {}
}

const Cats = family('cats');
const sets: Record<string, DescriptorSet> = {
  'an injected class': Cats.with({ cat: injected(Cat) }),
  'a descriptor class': Cats.with({ cat: [Date, Cat] }),
};

describe.each(Object.entries(sets))('after %s has been planned', (_, set) => {
  function planned() {
    const container = new Container();
    container.bind(Helper).toSelf();
    container.bind(Cat).toSelf().whenNamed('bare');
    return { container, cats: bindDescriptors(container, set) };
  }
  function expectSingletons(container: Container, keys: readonly (keyof Cat)[]) {
    for (const id of ['deep', 'many', 'plain']) container.bind(id).to(Cache).inSingletonScope();
    container.bind('named').to(Cache).inSingletonScope().whenNamed('x');
    const cachesOf = () => {
      const cat = container.get(Cat, { name: 'bare' });
      return [cat.helper.deep, ...keys.flatMap((key) => cat[key])];
    };
    const [first, second] = [cachesOf(), cachesOf()];
    expect(first).toEqual([new Cache(), ...keys.map(() => new Cache())]);
    expect(first.filter((cache, at) => cache !== second[at])).toEqual([]);
  }

  test.each([start, verify])('by %o, a later singleton is a singleton', async (run) => {
    const { container } = planned();
    await run(container);
    expectSingletons(container, ['many', 'plain', 'byName']);
  });

  test('by start, a later binding may come before its dependencies', async () => {
    const { container } = planned();
    await start(container);
    expect(() => container.bind('plain').toResolvedValue(String, ['not yet'])).not.toThrow();
  });

  test('by its use, a later singleton with no name is a singleton', () => {
    const { container, cats } = planned();
    (cats.named('cat') as { create?: () => Cat }).create?.();
    expectSingletons(container, ['many', 'plain']);
  });
});

test("starting a tenant leaves its parent's plans alone", async () => {
  const app = new Container();
  let plans = 0;
  app
    .bind('other')
    .toConstantValue(1)
    .when(() => ++plans > 0);
  app.bind(Helper).toSelf();
  bindDescriptors(
    app,
    Cats.with({ cat: injected(Cat), helper: injected(Helper, { resolveIn: 'caller' }) }),
  );
  await start(app);
  for (let round = 0; round < 3; round++) {
    await start(new Container({ parent: app }));
    app.get('other');
  }
  expect(plans).toBe(1);
});
