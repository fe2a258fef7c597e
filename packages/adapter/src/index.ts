// All that the library knows of Inversify beyond `Container`'s own methods: what a plugin is
// handed, and what the decorators record. Both are the same in 7.11 and 8, and CI runs both.
import type { Container, ServiceIdentifier } from 'inversify';

/** Kinds of `Need`. The third is 0, for `@multiInject`. */
const SINGLE = 1;
export const UNMANAGED = 2;

/** One dependency, as `@inject` and its relatives record it. */
export interface Need {
  readonly kind: number;
  readonly value?: unknown;
  readonly optional?: boolean;
  readonly tags?: ReadonlyMap<unknown, unknown>;
}

export interface ClassMetadata {
  readonly constructorArguments: readonly (Need | undefined)[];
  readonly properties: ReadonlyMap<PropertyKey, Need>;
  readonly lifecycle: {
    readonly postConstructMethodNames: Iterable<PropertyKey>;
    readonly preDestroyMethodNames: Iterable<PropertyKey>;
  };
}

export interface Binding {
  readonly id: unknown;
  readonly serviceIdentifier: unknown;
  readonly type: string;
  readonly scope?: string;
  readonly cache?: { readonly isRight: boolean; readonly value: unknown };
  readonly implementationType?: object;
  readonly metadata?: { readonly arguments: readonly Need[] };
  readonly targetServiceIdentifier?: unknown;
  readonly isSatisfiedBy: (request: unknown) => boolean;
  value?: unknown;
}

export interface Change {
  readonly binding: Binding;
}

export interface Listener {
  /** Called after `restore`, `unload` and `unbindAll`, here or in an ancestor. */
  clearCache(): void;
  /** Called after one binding is added or removed, here or in an ancestor. */
  invalidateServiceBinding(change: Change): void;
}

export interface Internals {
  readonly activationService: { get(id: unknown): unknown };
  readonly bindingService: {
    get(id: unknown): Iterable<Binding> | undefined;
    getNonParentBindings(id: unknown): Iterable<Binding> | undefined;
    getChained(id: unknown): Iterable<Binding>;
    getBoundServices(): Iterable<ServiceIdentifier>;
    getNonParentBoundServices(): Iterable<ServiceIdentifier>;
    set(binding: object): void;
    removeById(id: unknown): void;
  };
  readonly planResultCacheService: { subscribe(listener: Listener): void; clearCache(): void };
}

/** `Reflect`, once Inversify has loaded reflect-metadata. */
interface Reflection {
  getOwnMetadata(key: string, target: object): ClassMetadata | undefined;
  defineMetadata(key: string, value: object, target: object): void;
}

const METADATA = '@inversifyjs/core/classMetadataReflectKey';

export const ignore = (): undefined => undefined;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

export function internalsOf(container: Container): Internals {
  let internals: unknown;
  // Inversify knows a plugin by its brand, which spares a dependency on its `Plugin` class.
  function Plugin(_: unknown, context: unknown): object {
    internals = context;
    return { [Symbol.for('@inversifyjs/plugin/isPlugin')]: true, load: ignore };
  }
  container.register(Plugin as never);
  return internals as Internals;
}

/**
 * Unbinds at once, unless a deactivation is async. Inversify 7 calls this `unbind`, and 8
 * `unbindAsync`.
 */
export function unbind(container: Container, target: Binding | symbol): Promise<void> {
  const either = container as unknown as Record<'unbind', Unbind> & { unbindAsync?: Unbind };
  const identifier =
    typeof target === 'symbol'
      ? target
      : { [Symbol.for('@inversifyjs/container/bindingIdentifier')]: true, id: target.id };
  return (either.unbindAsync ?? either.unbind).call(container, identifier);
}

type Unbind = (identifier: unknown) => Promise<void>;

export function metadataOf(type: object): ClassMetadata | undefined {
  return (Reflect as unknown as Reflection).getOwnMetadata(METADATA, type);
}

export function needOf(identifier: unknown): Need {
  return { kind: SINGLE, value: identifier, tags: new Map() };
}

/** Only a need for exactly one service is sure to be resolved through that service's binding. */
export function isRequired(need: Need | undefined): need is Need {
  return need?.kind === SINGLE && !need.optional;
}

/** The identifier that a need asks for, out of its `LazyServiceIdentifier` if it has one. */
export function identifierOf({ value }: Need): unknown {
  return typeof value === 'object' && value ? (value as { unwrap(): unknown }).unwrap() : value;
}

/** The dependencies that one of the user's bindings declares. A dynamic value declares none. */
export function needsOf(binding: Binding): readonly (Need | undefined)[] {
  const metadata = binding.implementationType && metadataOf(binding.implementationType);
  if (metadata) return [...metadata.constructorArguments, ...metadata.properties.values()];
  const target = binding.targetServiceIdentifier;
  return binding.metadata?.arguments ?? (target ? [needOf(target)] : []);
}

/**
 * Makes a function that resolves `needs` at once, each to a value or a promise, as the
 * dependencies of `parent`: constraints such as `whenParentIs` see that identifier.
 *
 * `get` drops the promise of an async dependency, so that its failure goes unhandled, and
 * `getAsync` delays a synchronous one. Property injection hands over either as it is, so the needs
 * become the properties of a probe, which is bound only while it is resolved.
 */
export function resolverOf(
  { container, internals }: { container: Container; internals: Internals },
  needs: readonly Need[],
): (parent: unknown) => unknown[] {
  const name = Symbol('descriptor');
  let values: unknown[];
  function Probe(): object {
    return new Proxy(
      {},
      {
        set(_, index, value) {
          // A later need may throw, and then nobody waits for this one.
          if (value instanceof Promise) value.catch(ignore);
          return Reflect.set(values, index, value);
        },
      },
    );
  }
  (Reflect as unknown as Reflection).defineMetadata(
    METADATA,
    {
      constructorArguments: [],
      properties: new Map([...needs.entries()].filter(([, need]) => need.kind !== UNMANAGED)),
      lifecycle: { postConstructMethodNames: new Set() },
    },
    Probe,
  );
  return (wanted) => {
    // The user's activation handlers must not meet the probe.
    const parent = wanted && !internals.activationService.get(wanted) ? wanted : name;
    values = needs.map(ignore);
    internals.bindingService.set({
      id: name,
      serviceIdentifier: parent,
      type: 'Instance',
      scope: 'Transient',
      implementationType: Probe,
      isSatisfiedBy: (request: { name: unknown }) => request.name === name,
      // Keeps the probe off Inversify's generated resolvers, which await before they assign.
      onActivation: ignore,
    });
    try {
      container.get(parent as symbol, { name });
      return values;
    } finally {
      internals.bindingService.removeById(name);
    }
  };
}
