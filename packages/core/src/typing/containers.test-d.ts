import { TypedContainer, TypedContainerModule } from '@inversifyjs/strongly-typed';
import { ContainerModule } from 'inversify';
import { expectTypeOf, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  enableModules,
  expectForEach,
  getAllFor,
  getAllForAsync,
  openGeneric,
  perType,
  start,
  stop,
  type TypeInfo,
  unbindDescriptors,
  verify,
} from 'inversify-companion';
import { setContainer, withContainer } from 'inversify-companion/statics';
import { withFakes } from 'inversify-companion/testing';
import { Animals, Dog, type DogDescriptor, pets } from '../zoo.fixture.js';

class Log<T> {
  constructor(readonly descriptor: TypeInfo<T>) {}
}
const logOf = openGeneric(Animals, Log);
const vetOf = perType(Animals, 'vet');

test('a TypedContainer is accepted wherever a container is', async () => {
  const typed = new TypedContainer<{ port: number }>();
  enableModules(typed);
  expectTypeOf(bindDescriptors(typed, pets).of(Dog)).toEqualTypeOf<DogDescriptor>();
  bindGeneric(typed, logOf);
  expectForEach(typed, vetOf, 'one');
  getAllFor(typed, vetOf, new Dog('Rex'));
  setContainer(typed);
  withContainer(typed, () => withFakes(typed, [], () => 1));
  await getAllForAsync(typed, vetOf, new Dog('Rex'));
  await Promise.all([start(typed), verify(typed), stop(typed), unbindDescriptors(typed, pets)]);
});

test('the options of a module are accepted only where something is bound', () => {
  new TypedContainerModule<{ port: number }>((options) => {
    expectTypeOf(bindDescriptors(options, pets).of(Dog)).toEqualTypeOf<DogDescriptor>();
  });
  new ContainerModule((options) => {
    bindDescriptors(options, pets);
    bindGeneric(options, logOf);
    expectForEach(options, vetOf, 'some');
    // @ts-expect-error -- a module has nothing to start
    void start(options);
    // @ts-expect-error -- `bind` alone does not lead to the container
    bindDescriptors(options.bind, pets);
  });
});
