// The ways to write an optional parameter, for a minifier that deletes `= undefined`.
import { Container, inject, optional } from 'inversify';
import { bindDescriptors, type CompanionError, family, injected } from 'inversify-companion';

class Marked {
  constructor(
    @inject('db') readonly db: string,
    @optional() readonly note?: string,
  ) {}
}
class Listed {
  constructor(
    readonly db: string,
    readonly note?: string,
  ) {}
}
class Defaulted {
  constructor(
    @inject('db') readonly db: string,
    readonly note: unknown = undefined,
  ) {}
}

const container = new Container();
container.bind('db').toConstantValue('postgres');
const set = family('notes').with({
  marked: injected(Marked),
  listed: injected(Listed, ['db']),
  defaulted: injected(Defaulted),
});
const seen = bindDescriptors(container, set)
  .entries()
  .map(({ descriptor }) => {
    try {
      return descriptor.create().db;
    } catch (error) {
      return (error as CompanionError).code;
    }
  });
console.log(JSON.stringify(seen));
