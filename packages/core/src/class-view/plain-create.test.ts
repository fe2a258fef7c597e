import { Container, inject, multiInject, optional } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { expect, test } from 'vitest';
import { thrown } from '../zoo.fixture.js';

function createOf(type: new (...args: never) => object) {
  const { create } = bindDescriptors(new Container(), family('alone').with({ type })).named('type');
  return create as (...args: unknown[]) => object;
}

class ByParameter {
  constructor(
    readonly name: string,
    @inject('log') readonly log: string,
  ) {}
}
class ByProperty {
  @multiInject('log') readonly logs!: string[];
}

test.each([
  [ByParameter, 'parameter 2'],
  [class Heir extends ByParameter {}, 'parameter 2'],
  [ByProperty, 'logs'],
  [class Heir extends ByProperty {}, 'logs'],
])('%o alone does not lose the @inject on %s', (type, what) => {
  expect(thrown(() => createOf(type)('name'))).toMatchObject({
    code: 'NOT_INJECTABLE',
    type,
    message: expect.stringMatching(`@inject on ${what}.*injected\\(${type.name}\\)`) as unknown,
  });
});

test('what is passed, optional or has a default is not lost', () => {
  class Content {
    @inject('log') readonly field: string = 'field';
    @inject('log') @optional() readonly absent?: string;
    constructor(
      @inject('log') @optional() readonly spare: string | undefined,
      @inject('log') readonly log = 'default',
    ) {}
  }
  class Supplier extends ByParameter {
    constructor() {
      super('name', 'own');
    }
  }
  expect([
    createOf(ByParameter)('name', 'given'),
    createOf(Supplier)(),
    createOf(Content)(),
  ]).toMatchObject([{ log: 'given' }, { log: 'own' }, { log: 'default', field: 'field' }]);
});

test('a constructor may fill a setter that has @inject, also an inherited one', () => {
  class Report {
    used: unknown;
    constructor(log: string) {
      this.log = log;
    }
    @inject('log') set log(log: string) {
      this.used = log;
    }
  }
  for (const type of [Report, class Heir extends Report {}])
    expect(createOf(type)('given')).toEqual({ used: 'given' });
});
