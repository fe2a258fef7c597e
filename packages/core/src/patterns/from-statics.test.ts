import { Container } from 'inversify';
import { expect, test } from 'vitest';
import { bindDescriptors, family, fromStatics } from 'inversify-companion';
import { thrown } from '../zoo.fixture.js';

class Format {
  static readonly extension: string = '.bin';
  static readonly type = 'a static that the descriptor hides';
  static readonly Helper = Map;
  static describe() {
    return `files named *${this.extension}`;
  }
}
class Csv extends Format {
  static override readonly extension = '.csv';
  static opened = 0;
  static readonly #secret = 'comma';
  static get separator() {
    return this.#secret;
  }
  static open(path: string) {
    this.opened += this.#secret.length;
    return new this(path);
  }
  constructor(readonly path: string) {
    super();
  }
}
const Formats = family('formats', { required: ['extension', 'open', 'separator'] });

test('a class answers with its live statics, inherited and private ones too', () => {
  const csv = bindDescriptors(new Container(), Formats.with({ csv: fromStatics(Csv) })).of(Csv);
  expect([csv.type, csv.extension, csv.describe(), csv.separator]).toEqual([
    Csv,
    '.csv',
    'files named *.csv',
    'comma',
  ]);
  expect(csv.Helper).toBe(Map);
  expect([csv.create('a'), csv.open('b')]).toStrictEqual([new Csv('a'), new Csv('b')]);
  expect(csv.opened).toBe(5);
  csv.opened = 0;
  expect(Csv.opened).toBe(0);
});

test('a static create comes before the constructor', () => {
  class Token {
    private constructor(readonly text: string) {}
    static create(id: number) {
      return new Token(`#${id}`);
    }
  }
  expect(fromStatics(Token)[1].create(1).text).toBe('#1');
});

test('a loaded class is refused with all that it lacks', () => {
  expect(fromStatics(Csv, Formats)[0]).toBe(Csv);
  const error = thrown(() => fromStatics(Format, Formats));
  expect(error).toMatchObject({
    code: 'INCOMPLETE_DESCRIPTOR',
    type: Format,
    missing: ['open', 'separator'],
  });
  expect(error.message).toContain('Format lacks open, separator');
  expect(thrown(() => fromStatics({ extension: '.x' }, Formats)).code).toBe('INVALID_ARGUMENT');
});

test('what every function has does not count as a static', () => {
  const Named = family('named', { required: ['name', 'length', 'call'] });
  expect(thrown(() => fromStatics(Csv, Named)).missing).toEqual(['name', 'length', 'call']);
  class Declared {}
  Object.defineProperties(Declared, {
    name: { value: 'declared', enumerable: true },
    length: { get: () => 2 },
  });
  expect(thrown(() => fromStatics(Declared, Named)).missing).toEqual(['call']);
});
