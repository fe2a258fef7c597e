import { Container } from 'inversify';
import { family, getFor, getForAsync, perType, type ServiceContract } from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- its subclasses give it
abstract class Query<Result> {
  declare readonly result: Result;
}
class Count extends Query<number> {}
class Find extends Query<string[]> {
  readonly text = '';
}
interface Answering extends ServiceContract<Query<unknown>> {
  readonly service: Handler<this['T']>;
}
interface Handler<Q extends Query<unknown>> {
  handle(query: Q): Q['result'];
}
const handlerOf = perType<Answering>(family('queries'), 'handler');
const container = new Container();

test("a query's result follows from its class, in generic code too", async () => {
  const ask = <Q extends Query<unknown>>(query: Q): Q['result'] =>
    getFor(container, handlerOf, query).handle(query);
  expectTypeOf(ask(new Count())).toEqualTypeOf<number>();
  const find = new Find();
  expectTypeOf((await getForAsync(container, handlerOf, find)).handle(find)).toEqualTypeOf<
    string[]
  >();

  container.bind(handlerOf(Count)).toConstantValue({ handle: () => 1 });
  // @ts-expect-error -- a Count gives a number
  container.bind(handlerOf(Count)).toConstantValue({ handle: () => 'one' });
  // @ts-expect-error -- a Date is no query
  getFor(container, handlerOf, new Date());
});
