import type { Need } from './needs.js';

const KEY = '@inversifyjs/core/classMetadataReflectKey';

interface ClassMetadata {
  readonly constructorArguments: readonly (Need | undefined)[];
  readonly properties: ReadonlyMap<PropertyKey, Need>;
  readonly lifecycle: {
    readonly postConstructMethodNames: ReadonlySet<PropertyKey>;
    readonly preDestroyMethodNames: ReadonlySet<PropertyKey>;
  };
  readonly scope?: string | undefined;
}

/** `Reflect`, once Inversify has loaded reflect-metadata. */
interface Reflection {
  getOwnMetadata(key: string, target: object): unknown;
  defineMetadata(key: string, value: object, target: object): void;
}

const reflection = Reflect as unknown as Reflection;

/** What Inversify's decorators recorded on one class. */
export interface Injections {
  readonly parameters: readonly (Need | undefined)[];
  readonly properties: ReadonlyMap<PropertyKey, Need>;
  readonly postConstruct: ReadonlySet<PropertyKey>;
  readonly preDestroy: ReadonlySet<PropertyKey>;
  /**
   * Whether `@injectable` alone could have created this metadata, as it does when it has a scope or emitted
   * types to record.
   */
  readonly mayBeFromInjectable?: boolean;
}

export function injectionsOf(type: object): Injections | undefined {
  const metadata = reflection.getOwnMetadata(KEY, type) as ClassMetadata | undefined;
  if (!metadata) return undefined;
  const emittedTypes = reflection.getOwnMetadata('design:paramtypes', type);
  return {
    parameters: metadata.constructorArguments,
    properties: metadata.properties,
    postConstruct: metadata.lifecycle.postConstructMethodNames,
    preDestroy: metadata.lifecycle.preDestroyMethodNames,
    mayBeFromInjectable: metadata.scope !== undefined || emittedTypes !== undefined,
  };
}

/**
 * Splits `needs` into parameters and properties, for a constructor that returns the array of its arguments.
 * An unbound optional property must leave a hole in that array. Only property injection does that, so the
 * needs from that one on are injected as numbered properties.
 */
export function asArray(needs: readonly Need[]): Pick<Injections, 'parameters' | 'properties'> {
  const first = needs.findIndex(({ isProperty, optional }) => isProperty && optional);
  const count = first < 0 ? needs.length : first;
  return {
    parameters: needs.slice(0, count),
    properties: new Map([...needs.entries()].slice(count)),
  };
}

/** Records injections as the decorators would. Only for the adapter's own classes, which may give them as getters. */
export function defineInjections(
  type: object,
  injections: Partial<Injections>,
  scope?: string,
): void {
  const metadata: ClassMetadata = {
    get constructorArguments() {
      return injections.parameters ?? [];
    },
    get properties() {
      return injections.properties ?? new Map();
    },
    scope,
    lifecycle: {
      postConstructMethodNames: injections.postConstruct ?? new Set(),
      preDestroyMethodNames: injections.preDestroy ?? new Set(),
    },
  };
  reflection.defineMetadata(KEY, metadata, type);
}
