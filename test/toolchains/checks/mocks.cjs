// Runs under Jest, and checks its own spies and sinon's.
const { Container } = require('inversify');
const { bindDescriptors, family, injected } = require('inversify-companion');
const sinon = require('sinon');

const mockers = {
  jest(descriptor, key) {
    const spy = jest.spyOn(descriptor, key).mockReturnValue('stub');
    return { calls: () => spy.mock.calls.length, restore: () => spy.mockRestore() };
  },
  sinon(descriptor, key) {
    const stub = sinon.stub(descriptor, key).returns('stub');
    return { calls: () => stub.callCount, restore: () => stub.restore() };
  },
};
const forms = { alone: (type) => type, injected };
const cases = Object.keys(mockers).flatMap((tool) =>
  Object.keys(forms).map((form) => [tool, form]),
);

test.each(cases)('%s mocks and restores the functions of a class (%s)', (tool, form) => {
  class Model {
    static blank() {
      return new this();
    }
  }
  class User extends Model {
    static count() {
      return 1;
    }
  }
  const set = family('models').with({ user: forms[form](User) });
  const descriptor = bindDescriptors(new Container(), set).of(User);
  const before = Object.getOwnPropertyDescriptors(User);

  for (const key of ['create', 'count', 'blank']) {
    const original = descriptor[key];
    const { calls, restore } = mockers[tool](descriptor, key);
    expect([descriptor[key](), calls()]).toEqual(['stub', 1]);
    expect(Object.getOwnPropertyDescriptors(User)).toEqual(before);
    restore();
    expect(descriptor[key]).toBe(original);
  }
  expect(Object.getOwnPropertyDescriptors(User)).toEqual(before);
  User.count = () => 2;
  expect([descriptor.create(), descriptor.blank(), descriptor.count()]).toStrictEqual([
    new User(),
    new User(),
    2,
  ]);
});
