import { CompanionError, type ErrorCode } from './error.js';

export function clip(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A value as a message shows it: short, and without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value));
  if (typeof value === 'function') {
    return (typeof value.name === 'string' && value.name) || '(anonymous)';
  }
  if (typeof value !== 'object' || value === null) return clip(String(value));
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** A service identifier as a path shows it. */
export function labelOf(identifier: unknown): string {
  if (typeof identifier === 'string') return identifier;
  return (typeof identifier === 'symbol' && identifier.description) || show(identifier);
}

/** The first few of a list that may be long. */
export function showSome(names: readonly string[]): string {
  const more = names.length - 12;
  return names.slice(0, 12).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function reasonOf(cause: unknown): string {
  // An error of another realm fails `instanceof`.
  const isError =
    cause instanceof Error || Object.prototype.toString.call(cause) === '[object Error]';
  return isError ? (cause as Error).message : show(cause);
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
