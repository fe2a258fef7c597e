import type { Newable } from 'inversify';
import { type Contract, type DescriptorOf, family, openGeneric } from 'inversify-companion';
import { serviceOf } from 'inversify-companion/statics';
import { Database, Repository } from './repository.js';

export type Fields<M> = Omit<M, 'id'>;

interface ModelContract extends Contract<Model> {
  readonly table: string;
  /** The SQL type of each field. */
  readonly columns: Readonly<Record<keyof Fields<this['T']>, 'text' | 'integer'>>;
  create(): this['T'];
}
export type Table<M> = DescriptorOf<ModelContract, M>;

export const Models = family<ModelContract>('models');
export const repositoryOf = openGeneric(Models, Repository, [Database]);

/** Each static is declared once, and answers for the class that it is called on. */
export abstract class Model {
  id = 0;

  static insert<M extends Model>(this: Newable<M>, fields: Fields<M>): Promise<M> {
    return serviceOf(repositoryOf, this).insert(fields);
  }
  static filter<M extends Model>(this: Newable<M>, where: Partial<M> = {}): Promise<M[]> {
    return serviceOf(repositoryOf, this).filter(where);
  }
  static find<M extends Model>(this: Newable<M>, id: number): Promise<M | undefined> {
    return serviceOf(repositoryOf, this).find(id);
  }
}
