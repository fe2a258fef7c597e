// A generic class that asks its type parameter a question, with a default on a base descriptor.
import { Container } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  type Contract,
  family,
  openGeneric,
  type Type,
} from 'inversify-companion';

// To the compiler these are one type. At run time each is itself.
class Child {}
class Child2 {}
class Child3 {}

abstract class BaseDescriptor<T> {
  abstract readonly type: Type<T>;
  getValue(): number {
    return 1;
  }
}
class ChildDescriptor extends BaseDescriptor<Child> {
  readonly type = Child;
  override getValue(): number {
    return 0;
  }
}
class Child2Descriptor extends BaseDescriptor<Child2> {
  readonly type = Child2;
  override getValue(): number {
    return super.getValue() + 2;
  }
}
class Child3Descriptor extends BaseDescriptor<Child3> {
  readonly type = Child3;
}

// Here every descriptor must be of one class, so the contract gives the whole type.
interface Connectable extends Contract {
  readonly descriptor: BaseDescriptor<this['T']>;
}
const Connectables = family<Connectable>('connectables');

class Connector<T> {
  constructor(private readonly descriptor: BaseDescriptor<T>) {}
  report(): string {
    return `${this.descriptor.type.name}: ${this.descriptor.getValue()}`;
  }
}
const connectorOf = openGeneric(Connectables, Connector);

const container = new Container();
bindGeneric(container, connectorOf);
bindDescriptors(
  container,
  Connectables.with({
    child: [Child, ChildDescriptor],
    child2: [Child2, Child2Descriptor],
    child3: [Child3, Child3Descriptor],
  }),
);

for (const type of [Child, Child2, Child3]) console.log(container.get(connectorOf(type)).report());
