import type { Path } from '../base/descriptor.js';
import { briefly, DecodeError } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import type { Key } from '../base/schema.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import { FAILED, Report } from './report.js';
import type { Reads } from './shape.js';

export const HERE: readonly Key[] = [];

/** The same object for one path into the input, however many attempts reach it. It holds those below it. */
type Identity = Map<Key, Identity>;

/** An object or an array in the input. A path is worked out only for an issue, from the chain of places. */
export class Place {
  private depth: number | undefined;

  constructor(
    readonly members: Members,
    readonly report = new Report(1),
    readonly parent?: Place,
    readonly at: Path = HERE,
    private identity?: Identity,
  ) {}

  /** It is counted from the place where the readings began to be kept. */
  identityOf(at: Path): Identity {
    this.identity ??= this.parent?.identityOf(this.at) ?? new Map();
    return HERE.concat(at).reduce((above, key) => {
      const below = above.get(key) ?? new Map<Key, Identity>();
      above.set(key, below);
      return below;
    }, this.identity);
  }

  enter(at: Path): Place {
    return new Place(this.members, this.report, this, at);
  }

  /** The same place, read by another codec. */
  using(format: Format): Place {
    return new Place(this.members.using(format), this.report, this.parent, this.at, this.identity);
  }

  /** The same place with a report of its own, for an attempt whose failure may not count. */
  apart(): Place {
    const { maxIssues, isExact, readings } = this.report;
    const report = new Report(maxIssues, isExact, readings);
    return new Place(this.members, report, this.parent, this.at, this.identity);
  }

  /** The same place, to make attempts from that share what they read. */
  remembering(): Place {
    const { maxIssues, isExact, readings } = this.report;
    if (readings) return this;
    const report = new Report(maxIssues, isExact, { memo: new Memo(), areByPlace: true });
    return new Place(this.members, report, this.parent, this.at, new Map());
  }

  /** The length of the path to `at`. */
  depthOf(at: Path): number {
    this.depth ??= this.parent ? this.parent.depthOf(this.at) : 0;
    return this.depth + (typeof at === 'object' ? at.length : 1);
  }

  pathTo(at: Path): Key[] {
    const steps = [at, this.at];
    for (let place = this.parent; place; place = place.parent) steps.push(place.at);
    return steps.reverse().flat();
  }

  refuse(at: Path, message: string, cause?: unknown): typeof FAILED {
    this.report.add({ message, depth: this.depthOf(at), path: () => this.pathTo(at) }, cause);
    return FAILED;
  }

  /** For what the user's code threw. A `DecodeError` keeps its issues, below `at`. `keyOf` maps their first step. */
  refuseFor(
    at: Path,
    failure: string,
    cause: unknown,
    keyOf = (key: Key): Key => key,
  ): typeof FAILED {
    if (!(cause instanceof DecodeError) || !cause.issues.length)
      return this.refuse(at, `${failure}: ${briefly(cause)}`, cause);
    for (const { message, path } of cause.issues)
      this.refuse(HERE.concat(at, path.slice(0, 1).map(keyOf), path.slice(1)), message, cause);
    this.report.truncated ||= cause.truncated;
    this.report.isAsync ||= cause.code === 'ASYNC_SCHEMA';
    return FAILED;
  }
}

/** What a shape makes of a key that is missing: `undefined`, a default, or `FAILED`. */
export function readAbsent(shape: Reads, members: Members): unknown {
  return shape.read(undefined, new Place(members), HERE);
}
