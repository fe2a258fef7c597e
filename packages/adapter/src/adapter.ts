import type { BindingActivation, Container, ResolutionContext, ServiceIdentifier } from 'inversify';
import {
  acceptsDefault,
  type Binding,
  fieldsOf,
  functionOf,
  identifierFor,
  isRedirect,
  type Request,
  targetOf,
} from './bindings.js';
import { interceptingAll, interceptOwn, type Substitute, takeSubstitute } from './look-ups.js';
import { isMultiple, type Need } from './needs.js';
import { ignore } from './promises.js';
import { unsupported } from './unsupported.js';

/** A container, or the options of a ContainerModule. */
export type Binder = Pick<Container, 'bind'>;

/** The interface through which Inversify tells a container's children that a binding has changed. */
interface Subscriber {
  clearCache(): void;
  invalidateServiceBinding(change: { readonly binding: Binding }): void;
}

/** What Inversify hands to a plugin. A `restore` replaces the services behind these getters. */
interface PluginContext {
  readonly activationService: { get(id: unknown): Iterable<BindingActivation> | undefined };
  readonly deactivationService: {
    get(id: unknown): Iterable<(value: unknown) => unknown> | undefined;
  };
  readonly bindingService: {
    get(id: unknown): Iterable<Binding> | undefined;
    getNonParentBindings(id: unknown): Iterable<Binding> | undefined;
    getById(id: unknown): Iterable<Binding> | undefined;
    getByModuleId(id: unknown): Iterable<Binding> | undefined;
    getChained(id: unknown): Iterable<Binding>;
    getBoundServices(): Iterable<ServiceIdentifier>;
    getNonParentBoundServices(): Iterable<ServiceIdentifier>;
    set(binding: object): void;
    removeById(id: unknown): void;
  };
  readonly planResultCacheService: {
    get(request: object): { readonly tree: { readonly root: { invalidate(): void } } } | undefined;
    set(request: object, plan: object | undefined): void;
    subscribe(subscriber: Subscriber): void;
    clearCache(): void;
  };
}

type Unbind = (identifier: unknown) => Promise<void>;

/**
 * The kinds of request that succeed with no binding, so that a plan for them can exist before any binding
 * does.
 */
const OPEN_REQUESTS = [
  { isMultiple: false, optional: true },
  { isMultiple: true, optional: false, chained: false },
  { isMultiple: true, optional: false, chained: true },
  { isMultiple: true, optional: true, chained: false },
  { isMultiple: true, optional: true, chained: true },
];

/**
 * Gives access to one container's bindings, handlers and cached plans, which its public methods do not show.
 * A plan is the tree of bindings that Inversify chose for a request, and caches for the next one.
 */
export class Adapter {
  readonly #context: PluginContext;
  readonly #unbind: Unbind;
  /** Keeps the subscribers alive, since Inversify holds them only weakly. */
  readonly #subscribers: Subscriber[] = [];
  #hasFunctions = false;
  #unbinding = 0;
  #substitutes: Substitute[] = [];
  /** The identifiers that Inversify has planned at the library's request, since its plans were last dropped. */
  readonly #planned = new Set<unknown>();
  #isNotingPlans = false;

  constructor(readonly container: Container) {
    this.#context = contextOf(container);
    // Inversify 7 calls this `unbind`, and 8 `unbindAsync`.
    const either = container as unknown as { unbind: Unbind; unbindAsync?: Unbind };
    this.#unbind = either.unbindAsync ?? either.unbind;
  }

  /** This container's own bindings of an identifier. */
  ownBindings(identifier: unknown): Binding[] {
    return [...(this.#context.bindingService.getNonParentBindings(identifier) ?? [])];
  }

  /** Whether this binding is still bound in this container itself. */
  hasOwnBinding(binding: Binding): boolean {
    return this.ownBindings(binding.serviceIdentifier).includes(binding);
  }

  /** The binding with this id, here or in an ancestor. */
  bindingWithId(id: unknown): Binding | undefined {
    const [binding] = this.#context.bindingService.getById(id) ?? [];
    return binding;
  }

  /** What a module has bound in this container. */
  bindingsOfModule(id: unknown): Binding[] {
    // Inversify goes on to a parent that has loaded the same module, but never mixes the two.
    const bindings = [...(this.#context.bindingService.getByModuleId(id) ?? [])];
    return bindings[0] && this.hasOwnBinding(bindings[0]) ? bindings : [];
  }

  /** The bindings that `get` would choose from: its own, or else the nearest ancestor's. */
  visibleBindings(identifier: unknown): Binding[] {
    return [...(this.#context.bindingService.get(identifier) ?? [])];
  }

  /** Its own bindings, then each ancestor's. */
  chainedBindings(identifier: unknown): Binding[] {
    return [...this.#context.bindingService.getChained(identifier)];
  }

  /**
   * The result of `chainedBindings`, split into one list for each container. A container does not expose its
   * parent, so this intercepts Inversify's look-up in each one. That writes to a prototype, which
   * `support.ts` must not do, so this method checks its own result.
   */
  bindingsByContainer(identifier: unknown): Binding[][] {
    const lists: Binding[][] = [];
    const all = interceptingAll(
      this.#context.bindingService,
      (_, found) => {
        lists.push([...(found ?? [])]);
        return lists.at(-1);
      },
      () => this.chainedBindings(identifier),
    );
    if (all.length === lists.flat().length) return lists;
    throw unsupported('how it asks a parent', new Error('some bindings have no container'));
  }

  /**
   * While `action` runs, each look-up that reaches this container gets the next substitute, if that is for
   * the same identifier. Substitutes are removed from the list as they are used.
   */
  substituting<T>(substitutes: Substitute[], action: () => T): T {
    interceptOwn(this.#context.bindingService, this.#takeSubstitute);
    const outer = this.#substitutes;
    this.#substitutes = substitutes;
    try {
      return action();
    } finally {
      this.#substitutes = outer;
    }
  }

  readonly #takeSubstitute = (identifier: unknown): Binding[] | undefined => {
    const substitute = takeSubstitute(this.#substitutes, identifier);
    if (!substitute && this.#isNotingPlans) this.#planned.add(identifier);
    return substitute;
  };

  /** Runs one of the library's own requests, and records which identifiers Inversify plans for it. */
  notingPlans<T>(request: () => T): T {
    const outer = this.#isNotingPlans;
    this.#isNotingPlans = true;
    try {
      return request();
    } finally {
      this.#isNotingPlans = outer;
    }
  }

  /**
   * Call this at each change of bindings. A plan that is cached from one of the library's requests would take
   * up a new binding before its scope or constraint is set, so this invalidates it.
   */
  reviewPlans(changed: Binding | undefined): void {
    if (!changed) this.#planned.clear();
    else if (this.#planned.has(changed.serviceIdentifier))
      this.invalidatePlans(changed.serviceIdentifier);
  }

  /** The same as `substituting`, but in every container, so that none can hide a substitute. */
  substitutingEverywhere<T>(substitutes: Substitute[], action: () => T): T {
    return interceptingAll(
      this.#context.bindingService,
      (identifier, found) => takeSubstitute(substitutes, identifier) ?? found,
      action,
    );
  }

  /** The bindings that could satisfy a need, before their `when` constraints are applied. */
  candidates(identifier: unknown, need: Need): Binding[] {
    return candidatesIn(this.#context.bindingService, identifier, need);
  }

  /** Like `candidates`, but for the ancestor that is `height` containers above this one. */
  candidatesAbove(height: number, identifier: unknown, need: Need): Binding[] {
    // Asking in the usual way first lets `autobind` bind a class.
    this.candidates(identifier, need);
    const lists = this.bindingsByContainer(identifier).slice(height);
    return isChained(need) ? lists.flat() : (lists.find(({ length }) => length) ?? []);
  }

  /** Gives the `candidates` of a descendant that is known only by its context. It plans and builds nothing. */
  candidatesOfCaller(caller: Pick<Container, 'get'>): Adapter['candidates'] {
    let service: PluginContext['bindingService'] | undefined;
    const note = (_: unknown, __: unknown, asked: unknown): never => {
      service = asked as typeof service;
      throw new Error('The look-up is over.');
    };
    try {
      interceptingAll(this.#context.bindingService, note, () => caller.get(Symbol()));
    } catch {
      // The error only served to end the look-up. If Inversify's prototype is frozen, this container's own
      // bindings are used.
    }
    return (identifier, need) =>
      candidatesIn(service ?? this.#context.bindingService, identifier, need);
  }

  /** The one binding that a bare `get` would choose. */
  defaultBinding(identifier: unknown): Binding | undefined {
    const bindings = this.visibleBindings(identifier);
    const [binding, another] = bindings.length > 1 ? bindings.filter(acceptsDefault) : bindings;
    return another ? undefined : binding;
  }

  /** A binding, and then each binding that it leads to by `toService`. */
  followRedirects(first: Binding): Binding[] {
    const route = new Set([first]);
    for (const binding of route) {
      const next = isRedirect(binding) && this.defaultBinding(targetOf(binding));
      if (next) route.add(next);
    }
    return [...route];
  }

  /** Every identifier that is bound here or in an ancestor. */
  identifiers(): Iterable<ServiceIdentifier> {
    return this.#context.bindingService.getBoundServices();
  }

  allVisibleBindings(): Binding[] {
    return [...this.identifiers()].flatMap((identifier) => this.visibleBindings(identifier));
  }

  allOwnBindings(): Binding[] {
    const identifiers = [...this.#context.bindingService.getNonParentBoundServices()];
    return identifiers.flatMap((identifier) => this.ownBindings(identifier));
  }

  /** The `onActivation` handlers of an identifier, in the order in which Inversify runs them. */
  activations(identifier: unknown): BindingActivation[] {
    return [...(this.#context.activationService.get(identifier) ?? [])];
  }

  /** The `onDeactivation` handlers of an identifier, in the order in which Inversify runs them. */
  deactivations(identifier: unknown): ((value: unknown) => unknown)[] {
    return [...(this.#context.deactivationService.get(identifier) ?? [])];
  }

  /**
   * Calls `changed` with each binding that is added or removed, here or in an ancestor. After `restore`,
   * `unload`, `unbindAll` and `reset`, when any binding may have changed, it is called with no argument.
   */
  listen(changed: (binding?: Binding) => void): void {
    const subscriber: Subscriber = {
      clearCache: () => changed(),
      invalidateServiceBinding: ({ binding }) => changed(binding),
    };
    this.#subscribers.push(subscriber);
    this.#context.planResultCacheService.subscribe(subscriber);
  }

  /** Clears the cached plans of this container and its descendants, and notifies their listeners. */
  reset(): void {
    this.#context.planResultCacheService.clearCache();
  }

  /**
   * Invalidates the cached plans for an optional `get` and for `getAll` of an identifier. Inversify adds a
   * new binding to those plans as soon as it is bound, which is before a call such as `inSingletonScope` has
   * configured it.
   */
  invalidatePlans(serviceIdentifier: ServiceIdentifier): void {
    for (const kind of OPEN_REQUESTS)
      this.#context.planResultCacheService
        .get({ ...kind, serviceIdentifier })
        ?.tree.root.invalidate();
  }

  /**
   * Removes the cached plan for `get(serviceIdentifier, { name })`. Given an `heir`, it caches that plan for
   * `get(heir)` instead.
   */
  moveNamedPlan(serviceIdentifier: unknown, name: symbol, heir?: symbol): void {
    const plans = this.#context.planResultCacheService;
    const request = { ...bareRequest(serviceIdentifier), name };
    if (heir) plans.set(bareRequest(heir), plans.get(request));
    plans.set(request, undefined);
  }

  /** Whether `get` has a plan for this identifier, and so needs no binding of it. */
  hasPlan(identifier: symbol): boolean {
    return this.#context.planResultCacheService.get(bareRequest(identifier)) !== undefined;
  }

  /**
   * Binds an identifier to a function that is called at every request. Inversify runs no handler
   * of the identifier on the result, because the function has a binding of its own, reached by
   * `toService`. That second binding goes when the first does.
   */
  bindFunction(
    binder: Binder,
    identifier: ServiceIdentifier,
    resolve: (caller: ResolutionContext) => unknown,
    when?: (request: Request) => boolean,
  ): void {
    if (!this.#hasFunctions) this.listen((binding) => this.#dropFunctionOf(binding));
    this.#hasFunctions = true;
    const target = identifierFor(resolve);
    binder.bind(target).toDynamicValue(resolve).inTransientScope();
    binder.bind(identifier).toService(target);
    // `toService` offers no `when`.
    const binding = this.ownBindings(identifier).find((each) => targetOf(each) === target);
    if (binding && when) fieldsOf(binding).isSatisfiedBy = when;
  }

  #dropFunctionOf(changed: Binding | undefined): void {
    if (!changed || !functionOf(changed) || this.hasOwnBinding(changed)) return;
    for (const binding of this.ownBindings(targetOf(changed))) void this.unbind(binding);
  }

  /** Whether the listeners are being told of a change that this adapter's `unbind` made, and not the user. */
  get isUnbinding(): boolean {
    return this.#unbinding > 0;
  }

  /** Unbinds one binding, or all of an identifier. It is done at once, unless a deactivation is async. */
  unbind(target: Binding | symbol): Promise<void> {
    const identifier =
      typeof target === 'symbol'
        ? target
        : { [Symbol.for('@inversifyjs/container/bindingIdentifier')]: true, id: target.id };
    this.#unbinding++;
    try {
      return this.#unbind.call(this.container, identifier);
    } finally {
      this.#unbinding--;
    }
  }

  /**
   * Calls `listener` with each binding that is added to this container, including those of `autobind`, which
   * notifies no subscriber. It returns a function that stops listening.
   */
  onInserted(listener: (binding: Binding) => void): () => void {
    const { bindingService } = this.#context;
    const before = Object.getOwnPropertyDescriptor(bindingService, 'set');
    const set = bindingService.set.bind(bindingService);
    let isListening = true;
    const value = (binding: Binding): void => {
      set(binding);
      if (isListening) listener(binding);
    };
    Object.defineProperty(bindingService, 'set', { value, configurable: true });
    return () => {
      isListening = false;
      // Another listener may have come since.
      if (Object.getOwnPropertyDescriptor(bindingService, 'set')?.value !== value) return;
      if (before) Object.defineProperty(bindingService, 'set', before);
      else Reflect.deleteProperty(bindingService, 'set');
    };
  }

  /** Adds a binding without notifying any listener, and without adding it to any cached plan. */
  insert(binding: object): void {
    this.#context.bindingService.set(binding);
  }

  /** Removes a binding without notifying any listener, and without deactivating it. */
  remove({ id }: Pick<Binding, 'id'>): void {
    this.#context.bindingService.removeById(id);
  }
}

function isChained(need: Need): boolean {
  return isMultiple(need) && Boolean(need.chained);
}

function candidatesIn(
  service: PluginContext['bindingService'],
  identifier: unknown,
  need: Need,
): Binding[] {
  return [...((isChained(need) ? service.getChained(identifier) : service.get(identifier)) ?? [])];
}

function bareRequest(serviceIdentifier: unknown): object {
  return { serviceIdentifier, isMultiple: false, optional: false };
}

function contextOf(container: Container): PluginContext {
  let context: unknown;
  // Inversify recognises a plugin by this symbol, so the library need not depend on its `Plugin` class.
  function Plugin(_: unknown, given: unknown): object {
    context = given;
    return { [Symbol.for('@inversifyjs/plugin/isPlugin')]: true, load: ignore };
  }
  container.register(Plugin as never);
  return context as PluginContext;
}

/**
 * Moves an identifier's visible bindings to the identifier `aside`, so that something else can be bound in
 * their place. `rebind` would lose them, and would deactivate a singleton that a `restore` later brings back.
 */
export function moveAside(adapter: Adapter, identifier: ServiceIdentifier, aside: symbol): void {
  const bindings = adapter.visibleBindings(identifier);
  for (const binding of adapter.ownBindings(identifier)) adapter.remove(binding);
  for (const binding of bindings)
    adapter.insert({ ...binding, id: Symbol(), serviceIdentifier: aside });
  adapter.reset();
}
