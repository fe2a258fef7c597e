import { Memo } from '../base/memo.js';
import { Trail } from '../base/trail.js';
import type { Format } from './format.js';
import type { Readings } from './report.js';

/** What is kept while the same data may be written, read back or compared more than once. */
export class Recall {
  readonly readings: Readings = { memo: new Memo(), areByPlace: false };
  /** Each object as `parse` would see it. */
  readonly stored = new Memo<unknown>();
  readonly written = new Memo<unknown>();
  /** For an object that was read back, the one that it was found to equal. */
  readonly equals = new Map<object, object>();
}

/** How values are being written at the moment. */
interface Manner {
  readonly recall?: Recall;
  /** Whether `anyOf` is trying its shapes, so that a value may be asked for again. */
  readonly isChoosing?: boolean | undefined;
  /** Whether a value must fit as it is: no look-alike of a built-in, and no schema run backwards. */
  readonly isStrict?: boolean | undefined;
  /** Whether the result is only to be compared, so that nothing more need be compared for it. */
  readonly isRewriting?: boolean | undefined;
  /** Under `readBack: 'equal'`, the fallback's values that were written under a member's tag. */
  readonly standIns?: StandIn[] | undefined;
}

export interface StandIn {
  readonly value: unknown;
  readonly json: unknown;
  readonly format: Format;
}

const PLAINLY: Manner = {};

/** What all the writers of one call share. */
export class Encoding {
  readonly trail: Trail;
  manner = PLAINLY;
  /** The object that a built-in layout made last, which nothing else refers to. */
  joined: unknown;

  /** The limits and the treatment of integers are those of `top`, the codec that was called. */
  constructor(readonly top: Format) {
    this.trail = new Trail(top.maxDepth);
  }

  /** Changes the manner, and makes sure of a recall. It returns the manner to put back afterwards. */
  change(change: Manner): Manner {
    const outer = this.manner;
    this.manner = {
      recall: outer.recall ?? new Recall(),
      isChoosing: change.isChoosing ?? outer.isChoosing,
      isStrict: change.isStrict ?? outer.isStrict,
      isRewriting: change.isRewriting ?? outer.isRewriting,
      standIns: change.standIns ?? outer.standIns,
    };
    return outer;
  }

  with<T>(change: Manner, action: () => T): T {
    const outer = this.change(change);
    try {
      return action();
    } finally {
      this.manner = outer;
    }
  }
}
