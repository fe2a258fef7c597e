import { CompanionError, reasonOf } from '@inversify-companion/errors';

export const TESTED = '7.11, and 8.0 to 8.3';

/** The error for an Inversify in which `subject` does not work as this package expects. */
export function unsupported(subject: string, cause: unknown): CompanionError {
  return new CompanionError(
    'UNSUPPORTED_INVERSIFY',
    `This version of Inversify has changed ${subject} (${reasonOf(cause)}). ` +
      `inversify-companion is tested with Inversify ${TESTED}. Install one of those, or a ` +
      'newer inversify-companion.',
    { cause },
  );
}
