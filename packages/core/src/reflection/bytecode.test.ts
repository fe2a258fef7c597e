// A bytecode build keeps a function's length in characters, and none of its text.
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { Container, decorate, inject } from 'inversify';
import { bindDescriptors, family, injected } from 'inversify-companion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { thrown } from '../zoo.fixture.js';

const source = `(() => {
  class Model { constructor(db) { this.db = db; } static make() { return new this(); } }
  return [Model, class Heir extends Model {}];
})()`;
type Model = (new (db?: unknown) => object) & { make(): object };

describe.each(['\u200b', ' ', 'x'])('with %j in place of the source', (filler) => {
  function compiled() {
    setFlagsFromString('--no-lazy');
    onTestFinished(() => setFlagsFromString('--lazy'));
    // V8 would find the same text in its cache, with the real source.
    const text = `${source} // ${String(filler.codePointAt(0))} ${String(Math.random())}`;
    const cachedData = new Script(text).createCachedData();
    const script = new Script(`"${filler.repeat(text.length - 2)}"`, { cachedData });
    const [Model, Heir] = script.runInThisContext() as [Model, Model];
    expect(String(Heir)).not.toContain('class');
    return { Model, Heir };
  }

  test('a static runs on its class', () => {
    const { Model } = compiled();
    const models = bindDescriptors(new Container(), family('models').with({ model: Model }));
    expect(models.named('model').make()).toBeInstanceOf(Model);
  });

  test("a class that may inherit its parent's services is refused", () => {
    const { Model, Heir } = compiled();
    decorate(inject('db'), Model, 0);
    const models = bindDescriptors(
      new Container(),
      family('models').with({ heir: injected(Heir) }),
    );
    expect(thrown(() => models.named('heir')).code).toBe('NOT_INJECTABLE');
  });
});

test.each(['function () { [sourceless code] }', 'class {}'])(
  'a static whose source is shown as %j runs on its class',
  (placeholder) => {
    class Model {
      id = 0;
      static make() {
        return new this();
      }
    }
    const models = bindDescriptors(new Container(), family('models').with({ model: Model }));
    const toString = vi.spyOn(Function.prototype, 'toString').mockReturnValue(placeholder);
    onTestFinished(() => toString.mockRestore());
    expect(models.named('model').make()).toBeInstanceOf(Model);
  },
);
