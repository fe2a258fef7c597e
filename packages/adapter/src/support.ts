// Inversify's internals change without notice, even within a major version. Before the library
// touches a container, it tries the internals that it relies on, once, on a scratch container.
// The architecture page lists the few that only the tests cover.
import { CompanionError } from '@inversify-companion/errors';
import type { Container } from 'inversify';
import { Adapter } from './adapter.js';
import {
  type Binding,
  constantOf,
  fieldsOf,
  isBuilt,
  isRequestScoped,
  isSingleton,
  isSingletonFunction,
  moduleOf,
  needsOfBinding,
  replaceConstant,
  requestFor,
  takesContext,
} from './bindings.js';
import { oncePerCaller, resolverForCallers } from './callers.js';
import { defineInjections } from './metadata.js';
import { identifierOf, isRequired, MULTIPLE, type Need, needOf, UNMANAGED } from './needs.js';
import { resolveNeeds } from './resolving.js';
import { ignore } from './promises.js';
import { TESTED, unsupported } from './unsupported.js';

export interface ErrorKind {
  readonly constructor: unknown;
  readonly kind?: unknown;
}

/** What the checks learn about one installed Inversify. */
interface Traits {
  /** An error of the class and `kind` that `get` throws for a promise. */
  readonly asyncServiceError: ErrorKind;
  /** The same for a plan that cannot be made, as when a service is not bound. */
  readonly planningError: ErrorKind;
  /** The one predicate of every binding that `bind` made, until a `when` replaces it. */
  readonly bindPredicate: unknown;
  /** The source of the predicate that each binding of `autobind` gets. */
  readonly autobindPredicate: string;
  /** Whether `@preDestroy` runs before the `onDeactivation` handlers, as it does in older versions. */
  readonly isPreDestroyFirst: boolean;
  /** Whether a `toService` is the parent of its target's request. In older versions they share one request. */
  readonly isRedirectAParent: boolean;
}

type ContainerClass = new (options?: { parent?: Container; autobind?: boolean }) => Container;

const checked = /* @__PURE__ */ new WeakMap<object, Traits>();

export function traitsOf(container: Container): Traits {
  const prototype = Object.getPrototypeOf(container) as object;
  let traits = checked.get(prototype);
  if (!traits) {
    traits = check(baseClassOf(prototype));
    checked.set(prototype, traits);
  }
  return traits;
}

/** A subclass of `Container` may want arguments, or do work. */
function baseClassOf(prototype: object): ContainerClass {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  return parent && 'snapshot' in parent
    ? baseClassOf(parent)
    : (prototype.constructor as ContainerClass);
}

function check(Scratch: ContainerClass): Traits {
  // Inversify 7 removed this method.
  if ('createChild' in Scratch.prototype) {
    throw new CompanionError(
      'UNSUPPORTED_INVERSIFY',
      `Inversify 6 and earlier are not supported. inversify-companion is tested with Inversify ${TESTED}. ` +
        'Upgrade, or give the library a separate container of one of those.',
    );
  }
  const attempt = <T>(subject: string, trial: (adapter: Adapter) => T): T => {
    try {
      return trial(new Adapter(new Scratch()));
    } catch (cause) {
      throw unsupported(subject, cause);
    }
  };
  attempt('what it hands to a plugin', (parent) =>
    checkContext(parent, new Adapter(new Scratch({ parent: parent.container }))),
  );
  attempt('its bindings', checkBindings);
  attempt('its kinds of binding', checkKinds);
  const isPreDestroyFirst = attempt('what its decorators record', checkMetadata);
  attempt('how it injects properties', checkProbe);
  attempt('how it caches plans', checkPlans);
  attempt('how it keeps a plan', checkKeptPlan);
  attempt('how a child asks its parent', (parent) =>
    checkCallers(parent, new Scratch({ parent: parent.container })),
  );
  attempt('how it runs handlers', checkHandlers);
  const isRedirectAParent = attempt('how it follows toService', checkRedirect);
  return attempt('its errors, or autobind', (adapter) => ({
    isPreDestroyFirst,
    isRedirectAParent,
    ...errorKindsOf(adapter.container),
    bindPredicate: only(adapter, 'promise').isSatisfiedBy,
    autobindPredicate: String(
      only(new Adapter(new Scratch({ autobind: true })), Map).isSatisfiedBy,
    ),
  }));
}

function expectSame(actual: readonly unknown[], expected: readonly unknown[]): void {
  const [got, wanted] = [actual, expected].map((values) => values.map(String).join());
  if (got !== wanted) throw new Error(`expected ${String(wanted)}, got ${String(got)}`);
}

function only(adapter: Adapter, identifier: unknown): Binding {
  const [binding] = adapter.visibleBindings(identifier);
  if (!binding) throw new Error('a binding is not found');
  return binding;
}

function checkContext(parent: Adapter, child: Adapter): void {
  const heard: unknown[] = [];
  child.listen((binding) => heard.push(binding ? constantOf(binding) : 'reset'));
  parent.container.bind('a').toConstantValue(1);
  child.container.bind('a').toConstantValue(2);
  expectSame(child.chainedBindings('a').map(constantOf), [2, 1]);
  expectSame([...child.identifiers(), child.allOwnBindings().length], ['a', 1]);
  child.container.snapshot();
  replaceConstant(only(child, 'a'), 3);
  child.container.restore();
  child.unbind(only(child, 'a')).catch(ignore);
  parent.reset();
  expectSame(heard, [1, 2, 'reset', 2, 'reset']);
  expectSame([child.ownBindings('a').length, constantOf(only(child, 'a'))], [0, 1]);
  parent.remove(only(parent, 'a'));
  expectSame([child.visibleBindings('a').length], [0]);
}

function checkBindings(adapter: Adapter): void {
  const { container } = adapter;
  container.bind('a').toDynamicValue(ignore).inSingletonScope();
  container.bind('b').toResolvedValue(ignore as (a: unknown) => unknown, ['a']);
  container.bind('c').toService('a');
  container.bind('d').toConstantValue(1).whenParentIs('b');
  const load = (options: Container): void => options.bind('e').toService('a');
  // Inversify 7 loads in an async method, but at once all the same.
  void Promise.resolve((container.load as (module: unknown) => unknown)({ id: -1, load })).catch(
    ignore,
  );

  const singleton = only(adapter, 'a');
  const wasBuilt = isBuilt(singleton);
  container.get('a');
  expectSame([wasBuilt, isBuilt(singleton), isSingletonFunction(singleton)], [false, true, true]);
  const needs = ['b', 'c'].flatMap((id) => needsOfBinding(only(adapter, id))) as Need[];
  expectSame([...needs.map(identifierOf), needs.every(isRequired)], ['a', 'a', true]);
  const fromB = requestFor('d', undefined, requestFor('b'));
  expectSame(
    [only(adapter, 'd').isSatisfiedBy(fromB), isSingleton(only(adapter, 'b'))],
    [true, false],
  );
  expectSame(
    [...adapter.bindingsOfModule(-1).map(moduleOf), singleton.serviceIdentifier],
    [-1, 'a'],
  );
}

function checkKinds(adapter: Adapter): void {
  const { container } = adapter;
  const syntaxFor = (identifier: string): Partial<Record<string, (make: unknown) => unknown>> =>
    container.bind(identifier) as never;
  container.bind('plain').toDynamicValue(ignore).inRequestScope();
  container.bind('activated').toConstantValue(undefined).onActivation(ignore);
  syntaxFor('factory').toFactory?.(ignore);
  // Only Inversify 7 has this kind.
  syntaxFor('provider').toProvider?.(ignore);
  const others = ['activated', 'factory', 'provider'].flatMap((id) => adapter.visibleBindings(id));
  const plain = only(adapter, 'plain');
  expectSame(
    [isRequestScoped(plain), takesContext(plain), others.every(takesContext)],
    [true, false, true],
  );
}

/**
 * Checks that Inversify obeys metadata of the shape that `metadata.ts` reads, in which case its decorators
 * write that shape too. It returns whether `@preDestroy` ran before the `onDeactivation` handler.
 */
function checkMetadata(adapter: Adapter): boolean {
  const seen: unknown[] = [];
  class Sample {
    declare property: unknown;
    constructor(...parameters: unknown[]) {
      seen.push(...parameters);
    }
    setUp(): void {
      seen.push(this.property);
    }
    tearDown(): void {
      seen.push('gone');
    }
  }
  defineInjections(Sample, {
    parameters: [
      { ...needOf('a'), name: 'name' },
      { ...needOf('a'), tags: new Map([['tag', 1]]) },
      { ...needOf('absent'), optional: true },
      { ...needOf('absent'), kind: MULTIPLE },
      { kind: UNMANAGED },
    ],
    properties: new Map([['property', { ...needOf('a'), name: 'name' }]]),
    postConstruct: new Set(['setUp']),
    preDestroy: new Set(['tearDown']),
  });
  adapter.container.bind('a').toConstantValue('named').whenNamed('name');
  adapter.container.bind('a').toConstantValue('tagged').whenTagged('tag', 1);
  adapter.container.bind(Sample).toSelf().inSingletonScope();
  adapter.container.get(Sample);
  expectSame([fieldsOf(only(adapter, Sample)).implementationType === Sample], [true]);
  let isPreDestroyFirst = false;
  adapter.container.onDeactivation(Sample, () => {
    isPreDestroyFirst = seen.includes('gone');
  });
  adapter.unbind(only(adapter, Sample)).catch(ignore);
  expectSame(seen, ['named', 'tagged', undefined, [], undefined, 'named', 'gone']);
  return isPreDestroyFirst;
}

function checkProbe(adapter: Adapter): void {
  const promise = Promise.resolve();
  adapter.container.bind('a').toConstantValue(1).whenParentIs('parent');
  adapter.container.bind('b').toDynamicValue(() => promise);
  adapter.container.bind('parent').toConstantValue('rival');
  adapter.container.onActivation('parent', () => promise);
  expectSame(resolveNeeds(adapter, ['a', 'b'].map(needOf), 'parent'), [1, promise]);
  expectSame(adapter.ownBindings('parent').map(constantOf), ['rival']);
}

function checkPlans(adapter: Adapter): void {
  const getAll = (): unknown[] => adapter.container.getAll('a', { chained: true });
  adapter.container.bind('a').toConstantValue(1);
  getAll();
  adapter.container.bind('a').toConstantValue(2).whenNamed('name');
  adapter.invalidatePlans('a');
  expectSame(
    [getAll(), constantOf(adapter.bindingWithId(only(adapter, 'a').id) as Binding)],
    [1, 1],
  );
}

/** A plan that was made for one request must serve another identifier, which has no binding. */
function checkKeptPlan(adapter: Adapter): void {
  const [name, heir] = [Symbol('name'), Symbol('heir')];
  adapter.container.bind('a').toConstantValue(1);
  adapter.container.get('a', { name });
  adapter.moveNamedPlan('a', name, heir);
  expectSame([adapter.hasPlan(heir), adapter.container.get(heir)], [true, 1]);
}

function checkCallers(parent: Adapter, child: Container): void {
  child.bind('a').toConstantValue('child').whenParentIs('parent');
  child.onActivation('b', (_, value) => `activated ${String(value)}`);
  expectSame(
    [
      resolverForCallers(parent, [needOf('a')], 'parent')(child),
      oncePerCaller(parent, 'b', () => 'b')(child),
    ],
    ['child', 'activated b'],
  );
}

function checkHandlers(adapter: Adapter): void {
  const { container } = adapter;
  const handler = (): undefined => undefined;
  container.onActivation('a', handler);
  container.onDeactivation('a', handler);
  adapter.bindFunction(container, 'a', () => 'untouched');
  expectSame(
    [container.get('a'), ...adapter.activations('a'), ...adapter.deactivations('a')],
    ['untouched', handler, handler],
  );
}

function checkRedirect({ container }: Adapter): boolean {
  container.bind('alias').toService('a');
  container.bind('a').toConstantValue(true).whenParentIs('alias');
  container
    .bind('a')
    .toConstantValue(false)
    .when((request) => !request.getAncestor());
  return container.get('alias');
}

function errorKindsOf(container: Container): Pick<Traits, 'asyncServiceError' | 'planningError'> {
  container.bind('promise').toConstantValue(Promise.resolve());
  const [refusal, unbound] = ['promise', 'absent'].map((identifier) => {
    try {
      container.get(identifier);
    } catch (error) {
      // Not the error itself, whose stack would keep the first caller's objects alive.
      const { constructor, kind } = error as ErrorKind;
      return { constructor, kind };
    }
    throw new Error(`get('${identifier}') did not throw`);
  });
  if (refusal?.kind === undefined || !unbound || refusal.constructor === unbound.constructor) {
    throw new Error('an async service cannot be told from a missing one');
  }
  return { asyncServiceError: refusal, planningError: unbound };
}
