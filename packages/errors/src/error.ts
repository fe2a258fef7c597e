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
  | 'CYCLE'
  | 'BUILD_FAILED'
  | 'NOT_STARTED'
  | 'START_FAILED'
  | 'START_ABORTED'
  | 'DISPOSE_FAILED'
  | 'STOP_FAILED'
  | 'NO_CONTAINER'
  | 'DECODE_FAILED'
  | 'ASYNC_SCHEMA'
  | 'ENCODE_FAILED';

/**
 * The base of every error that the library throws: a stable `code`, the facts as fields, and the
 * `cause` kept.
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
  /** `CYCLE`, `MISSING_DEPENDENCY`: the chain of dependencies that led there. */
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
  }
}

/** A value as a message shows it: short, and without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === 'function') {
    return (typeof value.name === 'string' && value.name) || '(anonymous)';
  }
  return typeof value === 'object' && value ? 'an object' : String(value);
}

/** The first few of a list that may be long. */
export function showSome(names: readonly string[]): string {
  const more = names.length - 12;
  return names.slice(0, 12).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function reasonOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : show(cause);
}

export function invalid(subject: string, wanted: string, got: unknown): CompanionError {
  return new CompanionError('INVALID_ARGUMENT', `${subject} needs ${wanted}, not ${show(got)}.`);
}

/** `undefined` where a class belongs has one usual cause, so it gets its own code. */
export function notAClass(subject: string, got: unknown, wanted = 'a class'): CompanionError {
  return got === undefined
    ? new CompanionError(
        'UNDEFINED_CLASS',
        `${subject} needs ${wanted}, not undefined. The usual cause is an import cycle. ` +
          'Keep the family and the set in separate files.',
      )
    : invalid(subject, wanted, got);
}

/** Gathers several failures into one error that lists them all. */
export function summarise(
  code: ErrorCode,
  heading: string,
  facts: ConstructorParameters<typeof CompanionError>[2] & { problems: CompanionError[] },
): CompanionError {
  const lines = facts.problems.map(({ message }) => `\n- ${message.replaceAll('\n', '\n  ')}`);
  return new CompanionError(code, heading + lines.join(''), facts);
}
