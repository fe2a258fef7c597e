import { CompanionError, type ErrorCode } from './error.js';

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
          "The family's file must import no member, and no member's file may import the set.",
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
