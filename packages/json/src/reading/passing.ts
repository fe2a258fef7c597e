import { CompanionError } from 'inversify-companion';

/**
 * Errors on their way up through hand-written `decode` methods that are already right: a nested
 * member's issues, and faults of the program. Any other error is the descriptor's refusal.
 */
export const passing = /* @__PURE__ */ new WeakSet<object>();

/** Marks one of the library's own errors to be passed on as it is. */
export function passOn(error: unknown): unknown {
  if (error instanceof CompanionError) passing.add(error);
  return error;
}
