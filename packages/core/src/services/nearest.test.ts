import fc from 'fast-check';
import { Container } from 'inversify';
import {
  bindDescriptors,
  type CompanionError,
  expectForEach,
  family,
  getFor,
  injected,
  perType,
  verify,
} from 'inversify-companion';
import { expect, test, vi } from 'vitest';

class Base {}
class Middle extends Base {}
class Leaf extends Middle {}
const Things = family('things');
const handlerOf = perType(Things, 'handler');

function expecting() {
  const parent = new Container();
  bindDescriptors(parent, Things.with({ leaf: Leaf }));
  expectForEach(parent, handlerOf, 'nearest');
  return { parent, child: new Container({ parent }) };
}

test("'nearest' reports just what getFor would throw, and builds nothing", async () => {
  const binding = fc.record({
    type: fc.constantFrom(Base, Middle, Leaf),
    isInChild: fc.boolean(),
    isNamed: fc.boolean(),
  });
  const outcomes = new Set<unknown>();
  const property = fc.asyncProperty(fc.array(binding, { maxLength: 6 }), async (bindings) => {
    const { parent, child } = expecting();
    const build = vi.fn();
    for (const { type, isInChild, isNamed } of bindings) {
      const syntax = (isInChild ? child : parent).bind(handlerOf(type)).toDynamicValue(build);
      if (isNamed) syntax.whenNamed('other');
    }
    const codes = (await verify(child)).map(({ code }) => code);
    expect(build).not.toHaveBeenCalled();
    const wanted = [];
    try {
      getFor(child, handlerOf, new Leaf());
    } catch (error) {
      wanted.push((error as CompanionError).code);
    }
    expect(codes).toEqual(wanted);
    outcomes.add(codes[0]);
  });
  await fc.assert(property, { seed: 20_261_224, numRuns: 200 });
  expect(outcomes).toEqual(new Set([undefined, 'NO_SERVICE', 'TOO_MANY_SERVICES']));
});

test('its messages say where to bind or remove one', async () => {
  const { parent } = expecting();
  expect((await verify(parent))[0]?.message).toContain('for Leaf, or for one of its base classes');
  for (const handler of [1, 2]) parent.bind(handlerOf(Base)).toConstantValue(handler);
  expect((await verify(parent))[0]?.message).toContain('2 are bound as handler(Base)');
});

test("with the option as, 'nearest' begins at the implementation, as getFor does", async () => {
  const app = new Container();
  const things = bindDescriptors(app, Things.with({ base: injected(Leaf, { as: Base }) }));
  expectForEach(app, handlerOf, 'nearest');
  app.bind(handlerOf(Leaf)).toConstantValue('for a leaf');
  const made = things.of(Base).create();
  expect([await verify(app), getFor(app, handlerOf, made)]).toEqual([[], 'for a leaf']);
  for (const type of [Base, Leaf]) app.bind(handlerOf(type)).toConstantValue('another');
  expect((await verify(app)).map(({ code }) => code)).toEqual(['TOO_MANY_SERVICES']);
  expect(() => getFor(app, handlerOf, made)).toThrow('2 are bound');
});
