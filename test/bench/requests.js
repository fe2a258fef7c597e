// A whole request: a child container, one binding, and an object that has that request's user.
import { Container } from 'inversify';
import { bindDescriptors, family, injected } from 'inversify-companion';
import { heapAfterRequests, timedRequests } from './containers.js';

class Bank {}
const Wallets = family('wallets');

const ways = {
  injected(app, types) {
    const options = { resolveIn: 'caller' };
    const members = types.map((type, at) => [at, injected(type, ['user', Bank], options)]);
    bindDescriptors(app, Wallets.with(Object.fromEntries(members)));
    return (request, type) => request.get(Wallets.registry).of(type).create(500);
  },
  // A `toFactory` would keep the first request's context.
  byHand(app, types) {
    for (const type of types) {
      app
        .bind(type)
        .toDynamicValue(
          (context) => (cents) => new type(context.get('user'), context.get(Bank), cents),
        );
    }
    return (request, type) => request.get(type)(500);
  },
};

function requestOf(size, way) {
  const types = Array.from(
    { length: size },
    () =>
      class {
        constructor(user, bank, cents) {
          this.user = user;
          this.bank = bank;
          this.cents = cents;
        }
      },
  );
  const app = new Container();
  app.bind(Bank).toSelf().inSingletonScope();
  const create = way(app, types);
  const request = (user = 'Ann') => {
    const child = new Container({ parent: app });
    child.bind('user').toConstantValue(user);
    return create(child, types[0]);
  };
  if (['Bob', 'Cy'].some((user) => request(user).user !== user)) throw new Error('Wrong answers.');
  return request;
}

export default Object.fromEntries(
  Object.entries(ways).flatMap(([name, way]) => [
    [`${name}10`, () => timedRequests(requestOf(10, way))],
    [`${name}1000`, () => timedRequests(requestOf(1000, way))],
    [`${name}Heap`, () => heapAfterRequests(requestOf(64, way))],
  ]),
);
