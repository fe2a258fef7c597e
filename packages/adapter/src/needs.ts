export const MULTIPLE = 0;
const SINGLE = 1;
export const UNMANAGED = 2;

/** One dependency, as `@inject` and its relatives record it. */
export interface Need {
  readonly kind: number;
  readonly value?: unknown;
  readonly optional?: boolean;
  readonly chained?: boolean;
  /** Whether `@injectable` took it from the types that `emitDecoratorMetadata` writes. */
  readonly isFromTypescriptParamType?: boolean;
  /** The library's own mark, for a need that is assigned after the constructor has run. */
  readonly isProperty?: boolean;
  readonly name?: string | number | symbol | undefined;
  readonly tags?: Map<string | number | symbol, unknown>;
}

/** What a bare `@inject(identifier)` records. */
export function needOf(identifier: unknown): Need {
  return { kind: SINGLE, value: identifier, tags: new Map() };
}

/** What a bare `@multiInject(identifier)` records. */
export function needOfAll(identifier: unknown): Need {
  return { ...needOf(identifier), kind: MULTIPLE };
}

/** A parameter with only `@named` or `@optional` has a fourth kind, which says nothing to inject. */
export function hasKnownKind(need: Need | undefined): need is Need {
  return need !== undefined && need.kind <= UNMANAGED;
}

/** Whether the container resolves this need, which it does not for `@unmanaged`. */
export function isManaged(need: Need | undefined): need is Need {
  return need?.kind === SINGLE || need?.kind === MULTIPLE;
}

export function isUnmanaged(need: Need): boolean {
  return need.kind === UNMANAGED;
}

/** Whether `@inject` or `@multiInject` asks for it, and not merely a parameter's type. */
export function isMarked(need: Need | undefined): need is Need {
  return isManaged(need) && !need.isFromTypescriptParamType;
}

/** Whether it is an error that nothing is bound. */
export function isRequired(need: Need): boolean {
  return need.kind === SINGLE && !need.optional;
}

/** The identifier that a need asks for, out of its `LazyServiceIdentifier` if it has one. */
export function identifierOf({ value }: Need): unknown {
  return typeof value === 'object' && value ? (value as { unwrap(): unknown }).unwrap() : value;
}

export function isMultiple(need: Need): boolean {
  return need.kind === MULTIPLE;
}
