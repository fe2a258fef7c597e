import type { BindingConstraints, ServiceIdentifier } from 'inversify';
import { injectionsOf } from './metadata.js';
import { type Need, needOf } from './needs.js';

/**
 * The argument of a binding's `when` constraint: the identifier, name and tags that are asked for, and who
 * asks.
 */
export type Request = BindingConstraints;

/** Stays the same in the copy of a binding that a snapshot keeps. */
export type BindingId = number | symbol;

/** One binding of a container. The functions below read the rest of it. */
export interface Binding {
  readonly id: BindingId;
  readonly serviceIdentifier: ServiceIdentifier;
  readonly isSatisfiedBy: (request: Request) => boolean;
}

export interface BindingFields {
  id: BindingId;
  serviceIdentifier: unknown;
  isSatisfiedBy: (request: Request) => boolean;
  readonly type?: string;
  readonly scope?: string;
  readonly moduleId?: number;
  readonly onActivation?: unknown;
  cache?: { readonly isRight: boolean; readonly value: unknown };
  readonly implementationType?: object;
  readonly metadata?: { readonly arguments: readonly Need[] };
  readonly targetServiceIdentifier?: unknown;
  value?: unknown;
}

export const fieldsOf = (binding: Binding): BindingFields => binding;

export function isSingleton(binding: Binding): boolean {
  return fieldsOf(binding).scope === 'Singleton';
}

export function isRequestScoped(binding: Binding): boolean {
  return fieldsOf(binding).scope === 'Request';
}

export function isDynamicValue(binding: Binding): boolean {
  return fieldsOf(binding).type === 'DynamicValue';
}

/** Whether it is `toDynamicValue(...).inSingletonScope()`. */
export function isSingletonFunction(binding: Binding): boolean {
  return isDynamicValue(binding) && isSingleton(binding);
}

/** Whether it is a singleton that has its value, and not only a promise of it. */
export function isBuilt(binding: Binding): boolean {
  const { cache } = fieldsOf(binding);
  return Boolean(cache?.isRight) && !(cache?.value instanceof Promise);
}

/** Whether it is a singleton that nothing has begun to build. */
export function isUnstartedSingleton(binding: Binding): boolean {
  return isSingleton(binding) && !fieldsOf(binding).cache?.isRight;
}

/** The promise of a singleton that is being built, or that has failed. */
export function pendingOf(binding: Binding): Promise<unknown> | undefined {
  const value = fieldsOf(binding).cache?.value;
  return value instanceof Promise ? value : undefined;
}

/**
 * Whether the user's code in this binding receives Inversify's context, through which it may resolve services
 * that it does not declare.
 */
export function takesContext(binding: Binding): boolean {
  const { type, value, onActivation } = fieldsOf(binding);
  if (onActivation !== undefined && !recipeOfBinding(binding)) return true;
  if (type === 'DynamicValue') return (value as () => unknown).length > 0;
  return type === 'Factory' || type === 'Provider';
}

/** The class that a binding constructs. */
export function classOf(binding: Binding): object | undefined {
  return fieldsOf(binding).implementationType;
}

/** The identifier that a `toService` binding leads to. */
export function targetOf(binding: Binding): unknown {
  return fieldsOf(binding).targetServiceIdentifier;
}

export function isRedirect(binding: Binding): boolean {
  return targetOf(binding) !== undefined;
}

/** The `id` of the ContainerModule that bound it. */
export function moduleOf(binding: Binding): number | undefined {
  return fieldsOf(binding).moduleId;
}

/** The value of a `toConstantValue` binding. */
export function constantOf(binding: Binding): unknown {
  return fieldsOf(binding).value;
}

/** Changes that value in place. A snapshot keeps the old one. */
export function replaceConstant(binding: Binding, value: unknown): void {
  fieldsOf(binding).value = value;
}

/** The dependencies that a binding declares. A dynamic value declares none. */
export function needsOfBinding(binding: Binding): readonly (Need | undefined)[] {
  const { implementationType, metadata } = fieldsOf(binding);
  const injections = implementationType && injectionsOf(implementationType);
  if (injections) return [...injections.parameters, ...injections.properties.values()];
  return metadata?.arguments ?? (isRedirect(binding) ? [needOf(targetOf(binding))] : []);
}

/** The request for an identifier, with the name and tags of `need`, on behalf of `parent`. */
export function requestFor(identifier: unknown, need?: Need, parent?: Request): Request {
  return {
    serviceIdentifier: identifier as ServiceIdentifier,
    name: need?.name,
    tags: need?.tags ?? new Map<string, unknown>(),
    getAncestor: () => parent,
  };
}

/** Whether a binding's constraint accepts a request. One that throws counts as not accepting it. */
export function accepts(binding: Binding, request: Request): boolean {
  try {
    return binding.isSatisfiedBy(request);
  } catch {
    return false;
  }
}

/** Whether a bare `get` of its identifier could choose it. */
export function acceptsDefault(binding: Binding): boolean {
  return accepts(binding, requestFor(binding.serviceIdentifier));
}

/** The recipe behind each class that `bindRecipe` made. */
export const recipes = /* @__PURE__ */ new WeakMap<object, object>();

/** The recipe behind a binding that `bindRecipe` made. */
export function recipeOfBinding(binding: Binding): object | undefined {
  return recipes.get(classOf(binding) as object);
}

const functions = /* @__PURE__ */ new WeakMap<object, WeakRef<object>>();

/**
 * A private identifier to bind a function under. Inversify never lets go of an identifier that it
 * has resolved, so this one must not keep the function alive.
 */
export function identifierFor(resolve: object): ServiceIdentifier {
  const identifier = emptyFunction();
  functions.set(identifier, new WeakRef(resolve));
  return identifier;
}

/**
 * A separate function, so that the closure captures none of the variables of `identifierFor`. It is much
 * lighter than a class.
 */
function emptyFunction(): ServiceIdentifier & object {
  const Companion = (): undefined => undefined;
  // Inversify takes any function as an identifier, though its types want a class.
  return Companion as unknown as ServiceIdentifier & object;
}

/** Whether this is the second, private binding that `Adapter.bindFunction` makes. */
export function isFunctionTarget({ serviceIdentifier }: Binding): boolean {
  return functions.has(serviceIdentifier as object);
}

/** The function behind a binding that `Adapter.bindFunction` made. */
export function functionOf(binding: Binding): object | undefined {
  return functions.get(targetOf(binding) as object)?.deref();
}

/** Whether that function takes the context of its caller, and so may give each container a value of its own. */
export function isPerCaller(binding: Binding): boolean {
  return Boolean((functionOf(binding) as (() => unknown) | undefined)?.length);
}
