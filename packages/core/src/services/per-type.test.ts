import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { Container, ContainerModule, inject, injectable } from 'inversify';
import { describe, expect, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  enableModules,
  expectForEach,
  family,
  getAllFor,
  getAllForAsync,
  openGeneric,
  perType,
  start,
  type Type,
  type TypeInfo,
  verify,
} from 'inversify-companion';
import { rejected, thrown, unchecked } from '../zoo.fixture.js';
import {
  Events,
  type Handler,
  handlerOf,
  OrderEvent,
  Placed,
  Rushed,
  saying,
  Shipped,
  withEvents,
} from './events.fixture.js';

const heard = (container: Container, event: OrderEvent) =>
  getAllFor(container, handlerOf, event).map((handler) => handler.handle(event));
const say = (container: Pick<Container, 'bind'>, type: Type<OrderEvent>, word: string) =>
  container.bind(handlerOf(type)).toConstantValue(saying(word));
const problemsIn = async (container: Container) =>
  (await verify(container)).map(({ code, member }) => `${code} ${String(member)}`);

describe('getAllFor', () => {
  test('goes by the real class, then by each ancestor, each in binding order', () => {
    const container = withEvents();
    say(container, OrderEvent, 'audit');
    say(container, Placed, 'charge');
    say(container, Shipped, 'track');
    say(container, Placed, 'mail');
    say(container, Rushed, 'hurry');
    expect(heard(container, new Rushed())).toEqual(['hurry', 'charge', 'mail', 'audit']);
    expect(heard(container, Object.assign(new Shipped(), { constructor: Placed }))).toEqual([
      'track',
      'audit',
    ]);
    expect(heard(new Container(), new Placed())).toEqual([]);
  });

  test("resolves a parent's handler with the bindings of the request", () => {
    @injectable()
    class Greet {
      constructor(@inject('user') readonly user: string) {}
      handle = () => this.user;
    }
    const container = withEvents();
    container.bind(handlerOf(Placed)).to(Greet);
    const users = ['ann', 'bob'].map((user) => {
      const request = new Container({ parent: container });
      request.bind('user').toConstantValue(user);
      say(request, Placed, 'own');
      return heard(request, new Placed());
    });
    expect(users).toEqual([
      ['own', 'ann'],
      ['own', 'bob'],
    ]);
  });

  test('gives the same answer whatever was asked before', () => {
    const step = fc.record({
      kind: fc.constantFrom('bind', 'bind', 'bindNamed', 'unbind', 'ask', 'ask'),
      at: fc.nat(2),
      type: fc.constantFrom<Type<OrderEvent>>(Placed, OrderEvent),
    });
    const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
      const root = new Container();
      const child = new Container({ parent: root });
      const chain = [new Container({ parent: child }), child, root];
      let model: { at: number; type: Type<OrderEvent>; word: string }[] = [];
      for (const [id, { kind, at, type }] of steps.entries()) {
        const container = chain[at] ?? root;
        if (kind === 'bind') {
          say(container, type, `${id}`);
          model.push({ at, type, word: `${id}` });
        } else if (kind === 'bindNamed') say(container, type, 'named').whenNamed('other');
        else if (kind === 'unbind') {
          container.unbind(handlerOf(type));
          model = model.filter((each) => each.at !== at || each.type !== type);
        } else {
          const visible = model.filter((each) => each.at >= at).toSorted((a, b) => a.at - b.at);
          const wanted = [Placed, OrderEvent].flatMap((level) =>
            visible.filter((each) => each.type === level),
          );
          expect(heard(container, new Placed())).toEqual(wanted.map(({ word }) => word));
        }
      }
    });
    fc.assert(property, { seed: 20_261_220, numRuns: 300 });
  });

  test('serves primitives, and keeps a service that is an array whole', async () => {
    const notesOf = perType(family('values'), 'notes');
    const container = new Container();
    container.bind(notesOf(BigInt)).toConstantValue(['a', 'b']);
    expect(getAllFor(container, notesOf, 1n)).toEqual([['a', 'b']]);
    expect(await getAllForAsync(container, notesOf, 1n)).toEqual([['a', 'b']]);
  });

  test('names the async form for a handler that is built asynchronously', async () => {
    const container = withEvents();
    container.bind(handlerOf(Placed)).toDynamicValue(() => tick(saying('slow')));
    say(container, OrderEvent, 'audit');
    const error = thrown(() => heard(container, new Placed()));
    expect(error.code).toBe('NOT_STARTED');
    expect(error.message).toMatch(/handler\(Placed\).*getAllForAsync/);
    const handlers = await getAllForAsync(container, handlerOf, new Placed());
    expect(handlers.map((each) => each.handle(new Placed()))).toEqual(['slow', 'audit']);
  });

  test("lets a handler's own error through", () => {
    const container = withEvents();
    const error = new Error('no mail server');
    container.bind(handlerOf(Placed)).toDynamicValue(() => {
      throw error;
    });
    expect(() => heard(container, new Placed())).toThrow(error);
  });
});

describe('expectForEach', () => {
  test("'one' wants exactly one for the class itself", async () => {
    const container = withEvents();
    expectForEach(container, handlerOf, 'one');
    say(container, Placed, 'a');
    say(container, Placed, 'b');
    say(container, OrderEvent, 'audit');
    say(container, Shipped, 'named').whenNamed('other');
    const { problems = [] } = await rejected(start(container));
    expect(problems).toMatchObject([
      { code: 'TOO_MANY_SERVICES', member: 'events.placed', type: Placed, family: 'events' },
      { code: 'NO_SERVICE', member: 'events.shipped', type: Shipped },
    ]);
    expect(problems[0]?.message).toContain('must have one handler, but 2 are bound');
    expect(problems[1]?.message).toContain(
      "a binding for a base class counts only if you expect 'some'",
    );
  });

  test("'some' counts a base class's, and covers members that are bound later", async () => {
    const container = new Container();
    expectForEach(container, handlerOf, 'some');
    expectForEach(container, handlerOf, 'some');
    say(container, Placed, 'a');
    say(container, Placed, 'b');
    expect(await problemsIn(container)).toEqual([]);
    bindDescriptors(
      container,
      Events.with({ rushed: [Rushed, { type: Rushed }], shipped: [Shipped, { type: Shipped }] }),
    );
    bindDescriptors(container, family('others').with({ date: [Date, { type: Date }] }));
    expect(await problemsIn(container)).toEqual(['NO_SERVICE events.shipped']);
  });

  test("builds no handler, and holds in a child, with the child's bindings", async () => {
    const container = withEvents();
    expectForEach(container, handlerOf, 'one');
    container.bind(handlerOf(Placed)).toDynamicValue((context) => context.get('request'));
    const child = new Container({ parent: container });
    expect(await problemsIn(child)).toEqual(['NO_SERVICE events.shipped']);
    say(child, Shipped, 'track');
    expect(await problemsIn(child)).toEqual([]);
    expect(await problemsIn(container)).toEqual(['NO_SERVICE events.shipped']);
  });

  test('goes with the module that asked for it', async () => {
    const container = withEvents();
    const rules = new ContainerModule((options) => expectForEach(options, handlerOf, 'some'));
    enableModules(container);
    container.load(rules);
    expect(await problemsIn(container)).toHaveLength(2);
    container.unload(rules);
    expect(await problemsIn(container)).toEqual([]);
  });
});

describe('a generic that needs a service for the same class', () => {
  class Store<E> {
    constructor(readonly descriptor: TypeInfo<E>) {}
  }
  class Desk<E extends OrderEvent> {
    constructor(
      readonly descriptor: TypeInfo<E>,
      readonly store: Store<E>,
      readonly handler: Handler<E>,
    ) {}
  }
  const storeOf = openGeneric(Events, Store);
  const deskOf = openGeneric(Events, Desk, [storeOf, handlerOf]);
  function withDesks() {
    const container = withEvents();
    bindGeneric(container, deskOf);
    bindGeneric(container, storeOf);
    say(container, Shipped, 'track');
    return container;
  }

  test('gets that one, and reports one that is missing with its path', async () => {
    const container = withDesks();
    const desk = container.get(deskOf(Shipped));
    expect(desk.store).toBe(container.get(storeOf(Shipped)));
    expect(desk.handler.handle(new Shipped())).toBe('track');
    expect(await verify(container)).toMatchObject([
      { code: 'MISSING_DEPENDENCY', path: ['Desk<Placed>', 'handler(Placed)'] },
    ]);
  });

  test('names bindGeneric for a generic that is not bound', async () => {
    const container = withDesks();
    const other = openGeneric(Events, Store);
    bindGeneric(container, openGeneric(Events, Desk, [other, handlerOf]));
    const hints = (await verify(container)).map(({ path, message }) => [
      path?.at(-1),
      message.includes('bindGeneric'),
    ]);
    expect(hints).toContainEqual(['Store<Shipped>', true]);
    expect(hints).toContainEqual(['handler(Placed)', false]);
  });

  test('reports a cycle through a handler with its path', async () => {
    const container = withDesks();
    container
      .bind(handlerOf(Placed))
      .toResolvedValue((desk: Desk<Placed>) => desk.handler, [deskOf(Placed)]);
    const cycle = { code: 'CYCLE', path: ['Desk<Placed>', 'handler(Placed)', 'Desk<Placed>'] };
    expect(await verify(container)).toMatchObject([cycle]);
    expect(thrown(() => container.get(deskOf(Placed)))).toMatchObject(cycle);
  });

  test('reports a cycle between two generics with its path', () => {
    class Hen<E> {
      constructor(
        readonly descriptor: TypeInfo<E>,
        readonly other: unknown,
      ) {}
    }
    class Egg<E> extends Hen<E> {}
    const henOf = openGeneric(Events, Hen, [
      (type: Type<OrderEvent>): symbol => eggOf(type) as symbol,
    ]);
    const eggOf = openGeneric(Events, Egg, [henOf]);
    const container = withEvents();
    bindGeneric(container, henOf);
    bindGeneric(container, eggOf);
    expect(thrown(() => container.get(henOf(Placed))).path).toEqual([
      'Hen<Placed>',
      'Egg<Placed>',
      'Hen<Placed>',
    ]);
  });
});

test.each([
  ['a family made by', () => perType(unchecked('events'), 'handler')],
  ['a label', () => perType(Events, unchecked(undefined))],
  ['needs a class', () => handlerOf(unchecked(new Placed()))],
  ['an Inversify Container', () => getAllFor(unchecked({}), handlerOf, new Placed())],
  [
    'the result of perType()',
    () => getAllFor(new Container(), unchecked(handlerOf(Placed)), new Placed()),
  ],
  [
    'an instance of a class, not Placed',
    () => getAllFor(new Container(), handlerOf, unchecked(Placed)),
  ],
  [
    'an instance of a class, not null',
    () => getAllFor(new Container(), handlerOf, unchecked(null)),
  ],
  ["'one', 'some' or 'nearest'", () => expectForEach(new Container(), handlerOf, unchecked(1))],
])('a wrong argument is named: %s', (words, action) => {
  const error = thrown(action);
  expect(error.code).toBe('INVALID_ARGUMENT');
  expect(error.message).toContain(words);
});
