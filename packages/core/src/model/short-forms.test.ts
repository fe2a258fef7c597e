import { Container } from 'inversify';
import {
  bindDescriptors,
  family,
  fromStatics,
  injected,
  provide,
  verify,
  withDefaults,
} from 'inversify-companion';
import { expect, test } from 'vitest';
import { Animals, Cat, describing, Dog, thrown, unchecked } from '../zoo.fixture.js';

class Csv {
  static extension = '.csv';
  static open(path: string) {
    return new this(path);
  }
  constructor(readonly path: string) {}
}
class Tsv extends Csv {
  static override extension = '.tsv';
}

test('a class alone is its own descriptor', () => {
  const formats = bindDescriptors(new Container(), family('formats').with({ csv: Csv, tsv: Tsv }));
  expect(formats.entries().map(({ descriptor }) => descriptor.extension)).toEqual(['.csv', '.tsv']);
  expect(formats.of(Tsv).open('a')).toStrictEqual(new Tsv('a'));
  expect(formats.named('csv').create('b')).toStrictEqual(new Csv('b'));
});

test("it is held to the family's demands at run time too", async () => {
  const container = new Container();
  const demands = { required: ['extension'], mustOverride: ['open'] };
  const Formats = family('formats', demands);
  expect(() => bindDescriptors(container, Formats.with({ date: Date }))).toThrow('lacks extension');
  bindDescriptors(container, Formats.with({ csv: Csv, tsv: Tsv }));
  expect(await verify(container)).toMatchObject([
    { code: 'NOT_OVERRIDDEN', member: 'formats.tsv' },
  ]);
});

test('a ready descriptor stands alone, also beside the bare classes of withDefaults', () => {
  const cat = describing(Cat, 'Meow!');
  expect(bindDescriptors(new Container(), Animals.with({ cat })).of(Cat)).toBe(cat);

  const set = withDefaults(family('any'), { cat, dog: Dog }, (type) => ({ type, isDefault: true }));
  const both = bindDescriptors(new Container(), set);
  expect(both.of(Cat)).toBe(cat);
  expect(both.of(Dog)).toEqual({ type: Dog, isDefault: true });
});

test.each([
  [provide([], () => ({ type: Dog })), 'INVALID_ARGUMENT'],
  [{ type: 'dog' }, 'INVALID_ARGUMENT'],
  [() => new Dog('Rex'), 'INVALID_ARGUMENT'],
  [{ type: undefined }, 'UNDEFINED_CLASS'],
])('nothing else stands alone: %#', (dog, code) => {
  expect(() => Animals.with({ dog: dog as never })).toThrow(expect.objectContaining({ code }));
});

test('options in the place of a descriptor are told where they belong', () => {
  const bound = (csv: unknown) =>
    bindDescriptors(new Container(), family('formats').with(unchecked({ csv })));
  const told = (code: string, words: string) => ({
    code,
    message: expect.stringContaining(words) as unknown,
  });
  const options = { aliases: ['comma'] };
  expect([
    thrown(() => bound([Csv, options])),
    thrown(() => bound([injected(Csv), options])),
    thrown(() => bound([{ type: Csv }, options])),
    thrown(() => bound([Csv, injected(Csv), options])),
    thrown(() => bound([Csv, { ...options, extension: '.csv' }])),
  ]).toMatchObject([
    told('TYPE_MISMATCH', 'write [...fromStatics(Csv), { aliases }]'),
    told('INVALID_ARGUMENT', 'as in [...injected(Class), { aliases }]'),
    told('INVALID_ARGUMENT', 'Write [Class, descriptor, { aliases }]'),
    told('TYPE_MISMATCH', '[...injected(Csv), { aliases }]'),
    told('TYPE_MISMATCH', 'give it `type = Csv`'),
  ]);
});

test("those remedies work, and a descriptor's own aliases are only its data", () => {
  const formats = bindDescriptors(
    new Container(),
    family('formats').with({
      csv: [...fromStatics(Csv), { aliases: ['comma'] }],
      tsv: [...injected(Tsv, []), { aliases: ['tab'] }],
      date: [Date, { type: Date, aliases: ['time'] }],
    }),
  );
  expect(['comma', 'tab', 'time'].map((name) => formats.tryNamed(name)?.type)).toEqual([
    Csv,
    Tsv,
    undefined,
  ]);
  expect(formats.of(Date).aliases).toEqual(['time']);
});
