// What a newcomer writes by mistake, and the words that the compiler's first lines must hold.
export const prelude = `
import { Container } from 'inversify';
import { bindDescriptors, type Contract, family, injected, provide, typesOf, unbindDescriptors, withDefaults } from 'inversify-companion';
import { dataClass, jsonCodec, listOf } from 'inversify-companion/json';
import { z } from 'zod';
class Dog { static make() { return new this(); } static readonly noise = 'Woof!'; readonly tricks = 0; }
class Fish { readonly fins = 2; }
class DogDescriptor { readonly type = Dog; readonly noise = 'Woof!'; }
interface Noisy extends Contract { readonly noise: string; }
const Animals = family<Noisy>('animals');
const set = Animals.with({ dog: Dog });
class Pen { constructor(readonly dog: Dog, readonly fish: Fish, readonly size: number) {} }
interface Named extends Contract { create(name: string): this['T']; }
interface Later extends Contract { create(): Promise<this['T']>; }
interface Now extends Contract { create(): this['T']; }
class Puppy extends Dog { readonly weeks = 8; }
interface Numbered extends Contract { new (id: number): this['T']; }
interface Making extends Contract { readonly label?: string; readonly make: () => this['T']; }
interface Typed extends Contract { readonly type: string; }
const animals = bindDescriptors(new Container(), set);
`;

export const mistakes = [
  ['Animals.with({ fish: Fish })', "Member fish: its descriptor lacks 'noise'"],
  ['animals.of(new Dog())', 'for an instance call ofInstance(value)'],
  ["animals.of('dog')", 'for a name call named(name)'],
  ['animals.ofInstance(Dog)', 'for a class call of(Class)'],
  [
    'Animals.with({ dog: [DogDescriptor, Dog] })',
    'Member dog: write [Class, descriptor], with the class first',
  ],
  ['Animals.with({ dog: [new DogDescriptor(), Dog] })', 'with the class first'],
  [
    "Animals.with({ dog: [Dog, { aliases: ['hound'] }] })",
    'write [...fromStatics(Class), { aliases }]',
  ],
  [
    "Animals.with({ dog: [injected(Dog), { aliases: ['hound'] }] })",
    'as in [...injected(Class), { aliases }]',
  ],
  [
    "Animals.with({ dog: [new DogDescriptor(), { aliases: ['hound'] }] })",
    'write [Class, descriptor, { aliases }]',
  ],
  [
    "Animals.with({ dog: [Dog, { noise: '', aliases: ['hound'] }] })",
    "its descriptor lacks 'type'",
  ],
  ["family<Making>('').with({ puppy: Puppy })", 'found: () => Dog; wanted: () => Puppy'],
  ['Animals.with({ dog: [Dog, { type: Dog, noise: 1 }] })', 'found: number; wanted: string'],
  [
    "withDefaults(Animals, { dog: [Dog, { aliases: ['hound'] }] }, () => { throw new Error(); })",
    'write [Class, descriptor, { aliases }]',
  ],
  ['Animals.with([Dog])', 'Give each member a name, as in { dog: Dog }'],
  ['Animals.with({ dog: new Dog() })', 'Member dog: write the class itself'],
  ['bindDescriptors(new Container(), Animals)', 'pass a set of its members, as in Family.with('],
  ['unbindDescriptors(new Container(), Animals)', 'pass a set of its members'],
  [
    'injected(Pen, [Fish, Dog])',
    'Service 1 does not fit parameter 1: list the services in the order',
  ],
  ['injected(Dog, [Fish])', 'more services than the constructor has parameters'],
  ['Animals.with({ pen: injected(Pen) })', "Member pen: its descriptor lacks 'noise'"],
  ['Animals.with({ pen: injected(Pen, [Dog]) })', "Member pen: its descriptor lacks 'noise'"],
  [
    "family<Named>('').with({ pen: injected(Pen) })",
    "Member pen: its constructor does not take the arguments of the contract's create",
  ],
  [
    "family<Named>('').with({ pen: injected(Pen, [Dog]) })",
    "Member pen: after the listed services, its constructor must take the arguments of the contract's create",
  ],
  [
    "family<Numbered>('').with({ pen: Pen })",
    "Member pen: its constructor does not fit the contract's new(...)",
  ],
  ["family<Later>('').with({ dog: injected(Dog) })", 'give injected() the option { async: true }'],
  [
    "family<Later>('').with({ dog: injected(Dog, []) })",
    'give injected() the option { async: true }',
  ],
  [
    "family<Now>('').with({ dog: injected(Dog, { async: true }) })",
    "its create returns a promise, and the contract's does not",
  ],
  ['Animals.with({ dog: [Dog, injected(Puppy)] })', 'write injected(Class, { as: Base })'],
  ['injected(Fish, { as: Dog })', "does not fit the base class that the option 'as' names"],
  ["injected(Dog, { async: true, scope: 'Request' })", "are 'resolveIn', 'async' and 'as'"],
  ["family<Typed>('').with({ dog: Dog })", "so give the contract's 'type' another name"],
  ["family<DogDescriptor>('')", 'This takes a contract, not the type of a descriptor'],
  ['provide([Fish], DogDescriptor)', 'for a class, write (service) => new Class(service)'],
  ['typesOf(set)', 'pass what bindDescriptors(container, set) returns'],
  ['typesOf(Animals)', 'pass what bindDescriptors(container, set) returns'],
  ['jsonCodec(set)', 'pass what bindDescriptors(container, set) returns'],
  ['jsonCodec(Animals)', 'pass what bindDescriptors(container, set) returns'],
  ['jsonCodec(animals)', 'Every descriptor must be a JsonDescriptor'],
  ['dataClass(z.object({ name: z.string() }))', 'for a z.object, pass its .shape'],
  ['dataClass({ names: [z.string()] })', 'For an array, write listOf(shape)'],
  ['listOf([Dog])', 'For an array, write listOf(shape)'],
] as const;
