import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  type DescriptorOf,
  type DescriptorSet,
  type Entry,
  family,
  type Family,
  fromStatics,
  openGeneric,
  provide,
  type Registry,
  type Type,
  type TypeDescriptor,
  type TypeInfo,
  withDefaults,
} from 'inversify-companion';
import { jsonCodec, type JsonContract, jsonDescriptor } from 'inversify-companion/json';
import { fake, testContract } from 'inversify-companion/testing';
import { expectTypeOf, test } from 'vitest';

abstract class Animal {
  constructor(readonly name: string) {}
}
interface AnimalStatics extends Contract<Animal> {
  readonly noise: string;
  readonly legs?: number;
  create(name: string): this['T'];
}
const Animals = family<AnimalStatics>('animals');

class Dog extends Animal {
  static readonly noise = 'Woof!';
  readonly tricks = 2;
}
class Cat extends Animal {
  readonly lives = 9;
}
class Fish extends Animal {
  readonly fins = 2;
}
class CatDescriptor implements DescriptorOf<AnimalStatics, Cat> {
  readonly type = Cat;
  readonly noise = 'Meow!';
  create(name: string): Cat {
    return new Cat(name);
  }
}
const animals = bindDescriptors(
  new Container(),
  Animals.with({ dog: Dog, cat: [Cat, CatDescriptor] }),
);
const open: Registry<AnimalStatics> = animals;

test('every form of member must have what the contract lists', () => {
  const ready = Animals.with({ fish: { type: Fish, noise: '', create: (name) => new Fish(name) } });
  expectTypeOf(bindDescriptors(new Container(), ready).of(Fish).create).toEqualTypeOf<
    (name: string) => Fish
  >();
  Animals.with({
    fish: [Fish, provide([], () => ({ type: Fish, noise: '', create: (name) => new Fish(name) }))],
  });
  class Mute {
    readonly type = Fish;
    create = (name: string) => new Fish(name);
  }
  // @ts-expect-error -- no noise
  Animals.with({ fish: Fish });
  // @ts-expect-error -- no noise
  Animals.with({ fish: [Fish, Mute] });
  // @ts-expect-error -- no noise
  Animals.with({ fish: new Mute() });
  // @ts-expect-error -- no noise
  Animals.with({ fish: [Fish, provide([], () => new Mute())] });
  // @ts-expect-error -- it creates another class
  Animals.with({ fish: { type: Fish, noise: '', create: () => new Cat('') } });
  // @ts-expect-error -- an optional key has its type all the same
  Animals.with({ fish: { type: Fish, noise: '', legs: 'none', create: () => new Fish('') } });
});

test('both views show the listed keys', () => {
  expectTypeOf<ReturnType<typeof animals.of<Dog>>['noise']>().toEqualTypeOf<'Woof!'>();
  expectTypeOf(open.of(Cat).create('Tom')).toEqualTypeOf<Cat>();
  expectTypeOf(open.ofInstance(new Dog('Rex')).legs).toEqualTypeOf<number | undefined>();
  expectTypeOf(open.named('dog').create('Rex')).toEqualTypeOf<Animal>();
  expectTypeOf(open.nearest(Dog).noise).toEqualTypeOf<string>();
  expectTypeOf(open.tryNamed('dog')?.noise).toEqualTypeOf<string | undefined>();
  expectTypeOf(open.find(({ noise }) => !noise)?.noise).toEqualTypeOf<string | undefined>();
  expectTypeOf(open.entries(Cat).map((each) => each.descriptor.create(''))).toEqualTypeOf<Cat[]>();
  expectTypeOf(new Container().get(Animals.of(Cat)).create('')).toEqualTypeOf<Cat>();
  expectTypeOf(fromStatics(Dog as unknown, Animals)[1].noise).toEqualTypeOf<string>();
  const adopt = <A extends Animal>(type: Type<A>): A => open.of(type).create('');
  expectTypeOf(adopt(Cat)).toEqualTypeOf<Cat>();
  expectTypeOf<keyof DescriptorOf<AnimalStatics>>().toEqualTypeOf<
    'type' | 'noise' | 'legs' | 'create'
  >();
});

test('options, defaults, generics, fakes and contract tests know them', () => {
  family<AnimalStatics>('strict', { required: ['noise'], mustOverride: ['create'] });
  // @ts-expect-error -- misspelt
  family<AnimalStatics>('strict', { required: ['nose'] });

  withDefaults(Animals, { fish: Fish }, (type, noise) => ({
    type,
    noise,
    create: (name) => new type(name),
  }));
  // @ts-expect-error -- no noise
  withDefaults(Animals, { fish: Fish }, (type) => ({ type, create: () => new type('') }));

  class Pen<A extends Animal> {
    constructor(readonly descriptor: DescriptorOf<AnimalStatics, A>) {}
  }
  expectTypeOf(new Container().get(openGeneric(Animals, Pen, [])(Cat))).toEqualTypeOf<Pen<Cat>>();

  fake(Animals, Dog, { noise: 'Shh' });
  // @ts-expect-error -- it creates another class
  fake(Animals, Dog, { create: () => new Cat('') });
  testContract(open, test, { loud: ({ noise }) => expectTypeOf(noise).toEqualTypeOf<string>() });
});

test('a contract that extends another demands both lists', () => {
  interface Fed extends AnimalStatics {
    feed(animal: this['T']): void;
  }
  const fish = { type: Fish, create: (name: string) => new Fish(name) };
  const feed = ({ fins }: Fish) => fins;
  const fed = bindDescriptors(
    new Container(),
    family<Fed>('fed').with({ fish: { ...fish, noise: '', feed } }),
  );
  expectTypeOf(fed.of(Fish).feed).toEqualTypeOf(feed);
  // @ts-expect-error -- no feed
  family<Fed>('fed').with({ dog: Dog });
  // @ts-expect-error -- no noise
  family<Fed>('fed').with({ fish: { ...fish, feed } });
});

test('so does one that extends JsonContract, and a codec takes either', () => {
  interface Stored extends JsonContract<Animal> {
    readonly table: string;
  }
  const fish = jsonDescriptor(Fish, { fields: {}, create: () => new Fish('') });
  const stored: Registry<Stored> = bindDescriptors(
    new Container(),
    family<Stored>('stored').with({ fish: { ...fish, type: Fish, table: 'fish' } }),
  );
  expectTypeOf(stored.named('fish').table).toEqualTypeOf<string>();
  expectTypeOf(jsonCodec(stored).decode({})).toEqualTypeOf<Animal>();
  // @ts-expect-error -- no table
  family<Stored>('stored').with({ fish: [Fish, fish] });
  // @ts-expect-error -- its members have no JSON
  jsonCodec(open);
});

test('a contract that declares its descriptor demands that alone', () => {
  interface Long extends Contract<Animal> {
    readonly args: [name: string];
    readonly descriptor: TypeDescriptor<this['T'], this['args']>;
  }
  interface Narrow extends Contract<Animal> {
    readonly made: this['T'];
    readonly descriptor: { readonly type: new (name: string) => Animal } & TypeInfo<Animal>;
  }
  interface LongJson extends JsonContract<Animal> {
    readonly unit: string;
    readonly descriptor: JsonContract<this['T']>['descriptor'] & { readonly size?: number };
  }
  expectTypeOf<DescriptorOf<Long, Cat>>().toEqualTypeOf<TypeDescriptor<Cat, [name: string]>>();
  expectTypeOf<DescriptorOf<Contract, Cat>>().toEqualTypeOf<TypeInfo<Cat>>();
  expectTypeOf<DescriptorOf<Narrow>>().not.toHaveProperty('made');
  expectTypeOf<DescriptorOf<LongJson>>().not.toHaveProperty('unit');
});

test("generic code may still spell C['descriptor']", () => {
  function first<C extends Contract>(registry: Registry<C>): C['descriptor'] | undefined {
    const test = (descriptor: C['descriptor']) => descriptor.type.name !== '';
    return registry.tryNamed('dog') ?? registry.find(test) ?? registry.named('cat');
  }
  const bind = <C extends Contract>(set: DescriptorSet<C, Entry<C['T'], C['descriptor']>>) => {
    const same: DescriptorSet<C> = set;
    return bindDescriptors(new Container(), same);
  };
  expectTypeOf(first(open)?.type).toEqualTypeOf<Type<Animal> | undefined>();
  expectTypeOf(bind(Animals.with({ dog: Dog })).named('dog').noise).toEqualTypeOf<string>();
  expectTypeOf<Parameters<typeof bindDescriptors>[1]>().toHaveProperty('members');
});

test("and may give a C['descriptor'] where a descriptor is wanted", () => {
  function override<C extends Contract>(registry: Registry<C>, descriptor: C['descriptor']) {
    new Container().bind(registry.family.of(descriptor.type)).toConstantValue(descriptor);
    const same: DescriptorOf<C> = descriptor;
    const fixed: Registry<C> = { ...registry, named: () => descriptor };
    return { same, fixed };
  }
  expectTypeOf(override(open, open.of(Dog)).fixed).toEqualTypeOf(open);
});

test('a family or a registry passes for one of a wider contract, and not the other way', () => {
  interface Fed extends AnimalStatics {
    readonly food: string;
  }
  interface Long extends Contract<Animal> {
    readonly descriptor: TypeDescriptor<this['T']>;
  }
  expectTypeOf<Registry<Fed>>().toExtend<Registry<AnimalStatics>>();
  expectTypeOf<Registry<Long>>().toExtend<Registry>();
  expectTypeOf<Family<Long>>().toExtend<Family<Contract<Animal>>>();
  expectTypeOf<DescriptorSet<Long>>().toExtend<DescriptorSet>();
  expectTypeOf<Registry<AnimalStatics>>().not.toExtend<Registry<Fed>>();
  expectTypeOf<Registry>().not.toExtend<Registry<Long>>();
});
