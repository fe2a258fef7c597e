import { Container } from 'inversify';
import {
  assertComplete,
  bindDescriptors,
  type Contract,
  family,
  provide,
  type TypeInfo,
  withDefaults,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';
import { Animals, Cat, describing, Dog, DogDescriptor } from '../zoo.fixture.js';

interface Opened extends Contract {
  readonly descriptor: TypeInfo<this['T']> & { readonly extension: string };
}
const Formats = family<Opened>('formats');
class Csv {
  static readonly extension = '.csv';
  static readonly type = 'text/csv';
  readonly type = 'table';
  constructor(readonly path: string) {}
}
class Raw {
  readonly bytes = 0;
}

test('a class alone has the exact type of its statics, and must meet the contract', () => {
  const set = Formats.with({ csv: Csv });
  const csv = bindDescriptors(new Container(), set).of(Csv);
  expectTypeOf<typeof csv.extension>().toEqualTypeOf<'.csv'>();
  expectTypeOf(csv.create).toEqualTypeOf<(path: string) => Csv>();
  assertComplete(set, { Csv }, Object);
  // @ts-expect-error -- it has no extension
  Formats.with({ csv: Csv, raw: Raw });
});

test('a ready descriptor alone keeps its type, and its functions get their parameters', () => {
  const animals = bindDescriptors(
    new Container(),
    Animals.with({
      cat: { ...describing(Cat, 'Meow!'), lives: 9 },
      dog: { type: Dog, noise: 'Woof!', create: (name) => new Dog(name) },
    }),
  );
  expectTypeOf(animals.of(Cat).lives).toEqualTypeOf<number>();
  expectTypeOf(animals.of(Dog).create).toEqualTypeOf<(name: string) => Dog>();
  // @ts-expect-error -- it has no extension
  Formats.with({ raw: { type: Raw } });
});

test('a descriptor class or a provider alone is a mistake, whatever the contract', () => {
  // @ts-expect-error -- its class is missing
  family('any').with({ dog: DogDescriptor });
  // @ts-expect-error -- so is this one's
  family('any').with({ dog: provide([], () => ({ type: Dog })) });
});

test('in withDefaults, a bare class still gets the computed descriptor', () => {
  const set = withDefaults(
    Formats,
    { raw: Raw, csv: { type: Csv, extension: '', own: 1 } },
    (type) => {
      expectTypeOf(new type()).toExtend<object>();
      return { type, extension: '' };
    },
  );
  const formats = bindDescriptors(new Container(), set);
  expectTypeOf(formats.of(Raw).extension).toEqualTypeOf<string>();
  expectTypeOf(formats.of(Csv).own).toEqualTypeOf<number>();
});
