import { clip } from '@inversify-companion/errors';
import type { At } from '../base/descriptor.js';
import { keysOf, type Schema, type Verdict } from '../base/schema.js';
import { HERE, type Place } from '../format/place.js';
import { FAILED } from '../format/report.js';

export const ASYNC_MESSAGE =
  'The schema returned a promise, but decoding is synchronous. Either it is async (run such ' +
  'checks after decoding), or one of its checks threw, which zod reports this way.';

/** What a Standard Schema makes of a value, or `FAILED`. */
export function validated(
  standard: Schema<unknown>['~standard'],
  json: unknown,
  holder: Place,
  at: At,
): unknown {
  const verdict = standard.validate(json);
  return 'then' in verdict || verdict.issues ? rejected(verdict, holder, at) : verdict.value;
}

function rejected(
  verdict: Verdict<unknown> | Promise<unknown>,
  holder: Place,
  at: At,
): typeof FAILED {
  if ('then' in verdict) {
    verdict.then(undefined, () => undefined);
    holder.report.isAsync = true;
    return holder.refuse(at, ASYNC_MESSAGE);
  }
  if (!verdict.issues?.length) return holder.refuse(at, 'The schema refused it.');
  for (const issue of verdict.issues) {
    if (!holder.report.hasRoom()) break;
    holder.refuse(HERE.concat(at, keysOf(issue)), clip(issue.message, 300));
  }
  return FAILED;
}
