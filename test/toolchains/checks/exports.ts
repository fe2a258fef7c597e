// What a package of a monorepo exports. The test fills in the models.
import { Container } from 'inversify';
import { bindDescriptors, family, fromStatics, injected, type Type } from 'inversify-companion';
import { Model } from './model.js';

/* classes */

export const Models = family('models');
export const alone = Models.with({/* alone */});
export const created = Models.with({/* injected */});
export const registry = bindDescriptors(new Container(), alone);

export function aliased<K extends Type<unknown>>(type: K, ...aliases: string[]) {
  return [...fromStatics(type), { aliases }] as const;
}
export function forRequests<K extends new () => Model>(type: K) {
  return injected(type, { resolveIn: 'caller' });
}
