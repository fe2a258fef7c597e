import { expect, test } from 'vitest';
import { compile } from './compile.fixture.js';
import { mistakes, prelude } from './first-mistakes.fixture.js';

const positional =
  'class One extends dataClass({ n: z.int() }) { constructor(n: number) { super({ n }); } }';

// The sentences are the library's own; the compiler's wording around them is not pinned.
const cases = {
  "Member dog: its descriptor lacks 'noise'":
    'Animals.with({ cat: [Cat, CatDescriptor], dog: [Dog, { type: Dog, create: (name) => new Dog(name) }] })',
  "Member dog: 'noise' of its descriptor does not fit the contract":
    "Animals.with({ dog: [Dog, { ...describing(Dog, ''), noise: 1 }] })",
  // It lacks two properties.
  "Member cat: its descriptor lacks '": 'Animals.with({ cat: [Cat, { type: Cat }] })',
  'Member dog: write [Class, descriptor], not the descriptor alone':
    'Animals.with({ dog: DogDescriptor })',
  'Member cat: write [Class, descriptor], not the descriptor alone':
    "withDefaults(Animals, { dog: Dog, cat: provide([], () => describing(Cat, '')) }, () => { throw new Error(); })",
  'for an array write listOf(shape)':
    "jsonDescriptor(Dog, { fields: { name: [Dog] }, create: () => new Dog('') })",
  'Member dog: its descriptor describes another class':
    'Animals.with({ dog: [Dog, CatDescriptor] })',
  "Member dog: its descriptor lacks 'type'": "Animals.with({ dog: [Dog, { noise: '' }] })",
  'Member date: its class is outside the family': 'Animals.with({ date: [Date, { type: Date }] })',
  "Member cat: its descriptor lacks 'noise'": 'Animals.with({ cat: fromStatics(Cat) })',
  "Member fish: its descriptor lacks 'noise'": 'Animals.with({ fish: Fish })',
  "Member cod: its descriptor lacks 'noise'; add that static": 'Animals.with({ cod: Fish })',
  'if the constructor takes services, write injected(Class)':
    "class Eel extends Fish { static noise = ''; static legs = 0; constructor(sea: Date, name: string) { super(name); } } Animals.with({ eel: Eel })",
  "Member cat: 'noise' of its descriptor does not fit the contract":
    "Animals.with({ cat: { ...describing(Cat, ''), noise: 1 } })",
  'Member cat: a function cannot be a descriptor; wrap it in provide':
    'Animals.with({ cat: [Cat, () => new CatDescriptor()] })',
  'This class is not a member of the set that was bound': 'zoo().animals.of(Fish)',
  'The exported class Fish has no member in the set':
    'assertComplete(pets, { Animal, Dog, Fish }, Animal)',
  'Every descriptor must be a JsonDescriptor': 'jsonCodec(zoo().animals)',
  'Field age: the class has no public property of this name':
    'jsonDescriptor(Dog, { fields: { name: z.string(), age: z.int() }, create: (f) => new Dog(f.name) })',
  'Field tag: the class holds it with another type':
    'jsonDescriptor(Dog, { fields: { name: z.string(), tag: z.string() }, create: (f) => new Dog(f.name) })',
  'Options that are kept in a constant need':
    "const kept = { otherKeys: { into: 'rest' } }; jsonDescriptor(Dog, { ...kept, fields: {}, create: () => new Dog('') })",
  'in a constant need': "const kept = { otherKeys: { into: 'rest' } }; dataClass({}, kept)",
  "Property 'n' will overwrite the base property":
    'class Again extends dataClass({ n: z.int() }) { override n!: number }',
  'Field getTime: the base class has a method of this name':
    'dataClass(Date, { getTime: z.int() })',
  'Field name: the base class has it with another type': 'dataClass(Error, { name: z.int() })',
  'The constructor of the base class needs arguments': 'dataClass(URL, { n: z.int() })',
  'The constructor of the base class must take one object of its fields': `${positional} dataClass(One, {})`,
  'The constructor of a data class must take one object of its fields': `${positional} jsonCodec(bindDescriptors(new Container(), family('any').with({ one: One })))`,
  'AnimalDescriptor<Dog>': 'zoo().open.of(Dog).wings',
};
const imports = `
import { Container } from 'inversify';
import { assertComplete, bindDescriptors, family, fromStatics, provide, withDefaults } from 'inversify-companion';
import { dataClass, jsonCodec, jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
import { Animal, Animals, Cat, CatDescriptor, describing, Dog, DogDescriptor, Fish, pets, zoo } from '../../../packages/core/src/zoo.fixture.js';
`;
const compiled = compile(
  'messages',
  Object.fromEntries(Object.entries(cases).map(([sentence, code]) => [sentence, imports + code])),
  { useDefineForClassFields: true },
);

test.each(Object.keys(cases))('the compiler says: %s', (sentence) => {
  expect(compiled.get(sentence)?.errors).toEqual([expect.stringContaining(sentence)]);
});

const first = compile(
  'first-mistakes',
  Object.fromEntries(mistakes.map(([code]) => [code, prelude + code])),
);

test.each(mistakes)('the first lines about %s say: %s', (code, words) => {
  const openings = first.get(code)?.errors.map((error) => error.split('\n').slice(0, 3).join());
  expect(openings).toEqual([expect.stringContaining(words)]);
});

// Inference can depend on what the compiler has seen before, so this has a program of its own.
test("a generic class need not be limited to its family's base class", () => {
  const source = `
    import { type Contract, family, openGeneric, type TypeInfo } from 'inversify-companion';
    import { Container } from 'inversify';
    class Store<T> { items: T[] = []; constructor(readonly descriptor: TypeInfo<T>) {} }
    const storeOf = openGeneric(family<Contract<Error>>('errors'), Store);
    export const items: RangeError[] = new Container().get(storeOf(RangeError)).items;`;
  expect(compile('unlimited', { source }).get('source')?.errors).toEqual([]);
});
