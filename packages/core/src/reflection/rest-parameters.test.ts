import { Container, inject, optional } from 'inversify';
import { bindDescriptors, bindGeneric, family, injected, openGeneric } from 'inversify-companion';
import { expect, test } from 'vitest';
import { thrown, unchecked } from '../zoo.fixture.js';

type Class = new (...args: never) => object;

class Job {
  readonly type = Date;
  constructor(
    readonly name?: unknown,
    @inject('clock') readonly clock?: unknown,
  ) {}
}
class MailJob extends Job {
  constructor(
    @inject('mailer') readonly mailer: unknown,
    ...rest: unknown[]
  ) {
    super(...rest);
  }
}
class Named extends Job {
  constructor(...rest: unknown[]) {
    super('named', ...rest);
  }
}
class Urgent extends MailJob {
  constructor(
    readonly level: unknown,
    ...rest: [unknown, ...unknown[]]
  ) {
    super(...rest);
  }
}
class Polygon extends Job {
  readonly points: unknown[];
  constructor(...points: unknown[]) {
    super('polygon', 'own clock');
    this.points = points;
  }
}
class Tagged extends Job {
  constructor(...tags: unknown[]) {
    super('tagged', 'own clock', ...(tags as []));
  }
}

const Things = family('things');
function registryOf(member: unknown) {
  const container = new Container();
  for (const id of ['clock', 'mailer']) container.bind(id).toConstantValue(id);
  bindDescriptors(container, Things.with({ it: unchecked(member) }));
  return { container, things: container.get(Things.registry) };
}
const createOf = (member: unknown) =>
  Reflect.get(registryOf(member).things.named('it'), 'create') as (...args: unknown[]) => object;

const refusal = {
  code: 'NOT_INJECTABLE',
  message: expect.stringContaining('parameter 2 of Job') as unknown,
};

test.each<[Class, unknown[]]>([
  [MailJob, ['name']],
  [class Heir extends MailJob {}, ['name']],
  [Named, []],
  [Urgent, [1, 'mailer', 'name']],
])("%o does not lose its parent's service through a rest parameter", (type, args) => {
  const create = createOf(injected(type));
  expect(thrown(() => create(...args))).toMatchObject(refusal);
  expect(create(...args, 'given')).toMatchObject({ clock: 'given' });
});

test('nor does a class alone, a descriptor class or an open generic', () => {
  expect(thrown(() => createOf(MailJob)('mailer', 'name'))).toMatchObject(refusal);
  expect(createOf(MailJob)('mailer', 'name', 'given')).toMatchObject({ clock: 'given' });
  expect(thrown(() => registryOf([Date, MailJob]).things.of(Date))).toMatchObject(refusal);
  const { container } = registryOf(Date);
  const jobOf = openGeneric(Things, MailJob);
  bindGeneric(container, jobOf);
  expect(thrown(() => container.get(jobOf(Date)))).toMatchObject(refusal);
});

test("a rest parameter that is not passed on gets only the caller's arguments", () => {
  for (const member of [Polygon, injected(Polygon)])
    expect(createOf(member)(1, 2, 3)).toMatchObject({ points: [1, 2, 3], clock: 'own clock' });
  expect(registryOf([Date, Polygon]).things.of(Date)).toMatchObject({ points: [] });
});

test("a constructor may pass its parent's service itself", () => {
  for (const member of [Tagged, injected(Tagged)])
    expect(createOf(member)()).toMatchObject({ clock: 'own clock' });
});

test('a mark that is optional or has a default is not missed', () => {
  class Lenient {
    constructor(
      @inject('clock') @optional() readonly spare?: unknown,
      @inject('clock') readonly clock: unknown = 'default',
    ) {}
  }
  class Heir extends Lenient {
    constructor(
      readonly own: unknown,
      ...rest: unknown[]
    ) {
      super(...rest);
    }
  }
  expect(createOf(injected(Heir))(1)).toEqual({ own: 1, clock: 'default' });
});
