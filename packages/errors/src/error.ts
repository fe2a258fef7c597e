/** What went wrong. A code never changes its meaning; a later release may add codes. */
export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'UNDEFINED_CLASS'
  | 'DUPLICATE_NAME'
  | 'DUPLICATE_CLASS'
  | 'NO_DESCRIPTOR'
  | 'UNKNOWN_NAME'
  | 'UNNAMED_CLASS'
  | 'NO_BRANCH'
  | 'TYPE_MISMATCH'
  | 'INCOMPLETE_DESCRIPTOR'
  | 'NOT_OVERRIDDEN'
  | 'INCOMPLETE_SET'
  | 'NOT_INJECTABLE'
  | 'MISSING_DEPENDENCY'
  | 'CAPTIVE_DEPENDENCY'
  | 'CYCLE'
  | 'BUILD_FAILED'
  | 'NOT_STARTED'
  | 'START_FAILED'
  | 'START_ABORTED'
  | 'DISPOSE_FAILED'
  | 'STOP_FAILED'
  | 'NO_CONTAINER'
  | 'MODULES_NOT_ENABLED'
  | 'NO_SERVICE'
  | 'TOO_MANY_SERVICES'
  | 'UNSUPPORTED_INVERSIFY'
  | 'DECODE_FAILED'
  | 'ASYNC_SCHEMA'
  | 'ENCODE_FAILED'
  | 'NO_JSON_SCHEMA';

const BRAND = /* @__PURE__ */ Symbol.for('inversify-companion/error');

/**
 * The base class of every error that the library throws. It has a stable `code`, fields with the
 * details, and the original error as `cause`.
 *
 * @example
 * ```ts
 * const isUnknownName = (error: unknown): boolean =>
 *   error instanceof CompanionError && error.code === 'UNKNOWN_NAME';
 * ```
 */
export class CompanionError extends Error {
  override readonly name: string = 'CompanionError';
  /** What went wrong. */
  declare readonly code: ErrorCode;
  /** The label of the family. */
  declare readonly family?: string;
  /** The member concerned, as `family.name`. */
  declare readonly member?: string;
  /** The class concerned. */
  declare readonly type?: object;
  /** `NO_DESCRIPTOR`: the nearest ancestor that has a descriptor. */
  declare readonly ancestor?: object | undefined;
  /** `UNKNOWN_NAME`: every name that the registry knows. */
  declare readonly known?: readonly string[];
  /** `UNKNOWN_NAME`: the known name that was probably meant. */
  declare readonly suggestion?: string | undefined;
  /** The properties, overrides or classes that are missing. */
  declare readonly missing?: readonly string[];
  /** `CYCLE`, `MISSING_DEPENDENCY`, `CAPTIVE_DEPENDENCY`: the chain of dependencies. JSON errors: the keys that lead to the value. */
  declare readonly path?: readonly string[];
  /** `START_ABORTED`: the members that were still being built. */
  declare readonly pending?: readonly string[];
  /** `START_FAILED`, `START_ABORTED`, `STOP_FAILED`: every failure. */
  declare readonly problems?: readonly CompanionError[];

  constructor(
    code: ErrorCode,
    message: string,
    facts: Partial<Omit<CompanionError, 'code' | 'message' | 'name' | 'stack'>> = {},
  ) {
    const { cause, ...fields } = facts;
    super(message, 'cause' in facts ? { cause } : {});
    Object.assign(this, { code }, fields);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Makes `instanceof` true for errors from another installed copy of the library too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isSubclass = Object.getPrototypeOf(this) !== Error;
    return isSubclass ? super[Symbol.hasInstance](value) : BRAND in Object(value);
  }
}
