import { Container, type Newable } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  type Contract,
  family,
  openGeneric,
  type TypeDescriptor,
} from 'inversify-companion';
import { descriptorOf, serviceOf } from 'inversify-companion/statics';

interface ModelDescriptor<M> extends TypeDescriptor<M> {
  readonly table: string;
}
interface ModelContract extends Contract<Model> {
  readonly descriptor: ModelDescriptor<this['T']>;
}
export const Models = family<ModelContract>('models');

class Repository<M extends Model> {
  constructor(private readonly descriptor: ModelDescriptor<M>) {}
  find(id: number): M {
    const model = this.descriptor.create();
    model.id = id;
    return model;
  }
}
const repositoryOf = openGeneric(Models, Repository);

export abstract class Model {
  id = 0;
  static table<M extends Model>(this: Newable<M>): string {
    return descriptorOf(Models, this).table;
  }
  static find<M extends Model>(this: Newable<M>, id: number): M {
    return serviceOf(repositoryOf, this).find(id);
  }
}
export class User extends Model {
  email = '';
}
export class Group extends Model {
  title = '';
}

export function tenant(prefix: string): Container {
  const container = new Container();
  bindGeneric(container, repositoryOf);
  bindDescriptors(
    container,
    Models.with({
      user: [User, { type: User, table: `${prefix}users`, create: () => new User() }],
      group: [Group, { type: Group, table: `${prefix}groups`, create: () => new Group() }],
    }),
  );
  return container;
}
