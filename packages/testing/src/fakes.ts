import {
  type Adapter,
  adapterOf,
  type AnyContainer,
  type Context,
  isAsyncServiceError,
  isContainer,
  isPerCaller,
  isThenable,
  moveAside,
  oncePerCaller,
} from '@inversify-companion/adapter';
import type { ServiceIdentifier } from 'inversify';
import {
  CompanionError,
  type Contract,
  type DescriptorOf,
  type Family,
  type Type,
} from 'inversify-companion';

declare const faked: unique symbol;

/** A partial descriptor, made by `fake`, for `withFakes` to put in place. */
export interface Fake {
  /** For the compiler only. */
  readonly [faked]: true;
}

/** What a `Fake` is at run time. */
interface Replacement extends Fake {
  readonly identifier: ServiceIdentifier;
  readonly type: Type<unknown>;
  readonly parts: object;
}

/**
 * Makes a fake of one class's descriptor. Anything that is not in `parts` comes from the real
 * descriptor, which is built only if it is needed. The real descriptor's methods do not see the
 * faked parts, so fake those methods too.
 */
export function fake<C extends Contract, T extends C['T']>(
  family: Family<C>,
  type: Type<T>,
  parts: NoInfer<Partial<Omit<DescriptorOf<C, T>, 'type'>>>,
): Fake {
  if (typeof parts !== 'object' || (parts as unknown) === null) {
    throw new CompanionError(
      'INVALID_ARGUMENT',
      'fake() needs an object with the parts to replace.',
    );
  }
  return { identifier: family.of(type), type, parts } as Replacement;
}

/**
 * Runs `test` with fakes in place, and then restores the container, even if `test` throws or
 * rejects. Restoring also drops whatever the container bound or first built during the test. Pass
 * the container that holds the set, and give each parallel test its own container.
 *
 * @example
 * ```ts
 * interface Timed extends Contract<Date> { create(): this['T']; }
 * const Dates = family<Timed>('dates');
 * const container = new Container();
 * const dates = bindDescriptors(container, Dates.with({ date: [Date, { type: Date, create: () => new Date() }] }));
 * withFakes(container, [fake(Dates, Date, { create: () => new Date(0) })], () => dates.of(Date).create().getTime()); // => 0
 * ```
 */
export function withFakes<Result>(
  container: AnyContainer,
  fakes: readonly Fake[],
  test: () => Result,
): Result {
  const areFakes = Array.isArray(fakes) && fakes.every((each) => 'parts' in Object(each));
  if (!isContainer(container) || !areFakes || typeof test !== 'function') {
    throw new CompanionError(
      'INVALID_ARGUMENT',
      'withFakes() needs a container, a list of fakes and a function.',
    );
  }
  const adapter = adapterOf(container, 'withFakes()');
  const restore = (): void => container.restore();
  container.snapshot();
  let result: Result;
  try {
    for (const each of fakes as readonly Replacement[]) install(adapter, each);
    result = test();
  } catch (error) {
    restore();
    throw error;
  }
  if (isThenable(result)) {
    return Promise.resolve(result).finally(restore) as Result;
  }
  restore();
  return result;
}

function install(adapter: Adapter, replacement: Replacement): void {
  const { container } = adapter;
  const { identifier } = replacement;
  const bindings = adapter.visibleBindings(identifier);
  const aside = Symbol(`the real ${String(identifier)}`);
  if (bindings.length) moveAside(adapter, identifier, aside);
  const standInFor = (caller: Context): object =>
    standIn(
      replacement,
      bindings.length ? realOf(adapter, identifier, () => caller.get(aside)) : undefined,
    );
  // With `resolveIn: 'caller'`, each container has a real descriptor of its own.
  if (bindings.some(isPerCaller))
    adapter.bindFunction(container, identifier, oncePerCaller(adapter, identifier, standInFor));
  else container.bind(identifier).toConstantValue(standInFor(container));
}

/** A way to the real descriptor, which builds it only when it is called. */
function realOf(adapter: Adapter, identifier: ServiceIdentifier, get: () => object): () => object {
  return () => {
    try {
      return get();
    } catch (cause) {
      if (!isAsyncServiceError(adapter.container, cause)) throw cause;
      const message = `The real descriptor behind the fake for ${String(identifier)} is async and not ready. Fake that part too, or call \`await start(container)\` before withFakes().`;
      throw new CompanionError('NOT_STARTED', message, { cause });
    }
  };
}

function standIn(
  { identifier, type, parts }: Replacement,
  real: (() => object) | undefined,
): object {
  return new Proxy(
    // The brand tells `verify` not to hold a fake to the family's demands.
    { type, [Symbol.for('inversify-companion/fake')]: true },
    {
      get(_, key): unknown {
        if (key === 'type') return type;
        // Inversify and `await` probe for `then`, and test runners for symbols.
        if (key in parts || key === 'then' || (!real && typeof key === 'symbol'))
          return read(parts, key);
        if (real) return read(real(), key);
        throw new CompanionError(
          'NO_DESCRIPTOR',
          `The fake for ${String(identifier)} lacks ${String(key)}, and there is no real ` +
            'descriptor to ask. Add it to the fake, or bind the set first.',
        );
      },
      has: (target, key) =>
        Object.hasOwn(target, key) || key in parts || (real !== undefined && key in real()),
    },
  );
}

/** A class's method stays with its object, since it may use private fields. */
function read(target: object, key: PropertyKey): unknown {
  const value: unknown = Reflect.get(target, key);
  const isMethod = typeof value === 'function' && !value.prototype && !Object.hasOwn(target, key);
  return isMethod ? value.bind(target) : value;
}
