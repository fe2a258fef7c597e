// When no shape of `anyOf` fits, the one that got furthest was most likely meant.
import { clip } from '@inversify-companion/errors';
import type { Path } from '../base/descriptor.js';
import { showInstance, showPath } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Key } from '../base/schema.js';
import { HERE, type Place } from '../format/place.js';
import { FAILED, type Report } from '../format/report.js';

/** Why one shape did not fit. */
interface Miss {
  /** Which shape it was, counted from 1. */
  readonly number: number;
  /** How many levels into the value all was right. */
  readonly depth: number;
  /** If it is an object, how many of its fields were right. */
  readonly progress?: number | undefined;
  /** The same for two misses that met one fault. */
  readonly fault: unknown;
  readonly message: string;
  /** From the value to the fault. */
  readonly path: () => readonly Key[];
}

/** Where several shapes got equally far, and what each of them says. */
interface Draw {
  readonly path: readonly Key[];
  readonly reasons: string;
}

export function refuseByFurthest(
  reports: readonly Report[],
  holder: Place,
  at: Path,
): typeof FAILED {
  const here = holder.depthOf(at);
  const misses = reports.map(({ findings, progress }, index) => {
    const nearest = findings.reduce((a, b) => (b.depth < a.depth ? b : a));
    const { message, depth } = nearest;
    const path = (): Key[] => nearest.path().slice(here);
    return { number: index + 1, depth: depth - here, progress, fault: nearest, message, path };
  });
  holder.report.isAsync ||= reports.some(({ isAsync }) => isAsync);
  const result = furthest(misses);
  if (typeof result !== 'number') {
    return holder.refuse(HERE.concat(at, result.path), `This value ${result.reasons}`);
  }
  holder.report.absorb(reports[result] as Report);
  return FAILED;
}

export function furthestRefusal(refusals: readonly Refusal[], value: unknown): Refusal {
  const result = furthest(
    refusals.map((refusal, index) => ({
      number: index + 1,
      depth: refusal.depth,
      fault: refusal.origin,
      message: refusal.reason,
      path: () => refusal.path,
    })),
  );
  if (typeof result === 'number') return refusals[result] as Refusal;
  const subject = result.path.length ? 'This value' : `This value, ${showInstance(value)},`;
  return new Refusal(`${subject} ${result.reasons}`).at(...result.path);
}

/** The index of the miss to report, unless it is a draw. */
function furthest(misses: readonly Miss[]): number | Draw {
  const depth = Math.max(...misses.map((miss) => miss.depth));
  const deepest = misses.filter((miss) => miss.depth === depth);
  const most = Math.max(...deepest.map(({ progress = 0 }) => progress));
  const best = deepest.filter(({ progress = most }) => progress === most);
  const [first, ...others] = best as [Miss, ...Miss[]];
  if (depth === 0) return drawOf(misses, []);
  if (others.every(({ fault }) => fault === first.fault)) return first.number - 1;

  const paths = others.map((miss) => miss.path());
  const path = first.path();
  const parting = path.findIndex((key, at) => paths.some((other) => other[at] !== key));
  if (parting < 0 && others.every(({ message }) => message === first.message))
    return first.number - 1;
  return parting === 0
    ? drawOf(misses, [])
    : drawOf(best, parting < 0 ? path : path.slice(0, parting));
}

function drawOf(misses: readonly Miss[], path: readonly Key[]): Draw {
  const each = misses.map(
    (miss) =>
      `(${miss.number}) ${clip(showPath(miss.path().slice(path.length)) + miss.message, 200)}`,
  );
  return { path, reasons: `fits no shape of anyOf(): ${each.join(' ')}` };
}
