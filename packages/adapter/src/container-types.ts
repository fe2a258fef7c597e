import type { Container } from 'inversify';

/** An Inversify `Container`, or a `TypedContainer`, whose other methods have narrower types. */
export type AnyContainer = Pick<Container, 'snapshot' | 'restore' | 'register'>;

/** What a `ContainerModule` or a `TypedContainerModule` hands to its function. */
export type ModuleOptions = Readonly<
  Record<'bind' | 'isBound' | 'onActivation', (...args: never) => unknown>
>;
