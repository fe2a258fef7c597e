import { clip } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { keysOf, type Schema, type Standard, type Verdict } from '../base/schema.js';
import { HERE, type Place } from './place.js';
import { FAILED } from './report.js';
import { type Reads, type Shape, shapeBehind } from './shape.js';

export const ASYNC_MESSAGE =
  'The schema returned a promise, but decoding is synchronous. Either it is async (run such ' +
  'checks after decoding), or one of its checks threw, which zod reports this way.';

/** What checks a descriptor's data: one of the library's shapes, or else a schema library. */
export function readsBy(schema: Schema<unknown> | undefined): Reads & Pick<Shape, 'keys'> {
  // Plain JavaScript can bind a descriptor with no schema, which `incomplete` reports when this fails.
  const standard = schema?.['~standard'] as Standard;
  const read: Reads['read'] = (json, holder, at) => {
    const verdict = standard.validate(json);
    return 'then' in verdict || verdict.issues ? rejected(verdict, holder, at) : verdict.value;
  };
  return shapeBehind(schema) ?? { read };
}

function rejected(
  verdict: Verdict<unknown> | Promise<unknown>,
  holder: Place,
  at: Path,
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
