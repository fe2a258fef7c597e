import type { At } from '../base/descriptor.js';
import { Memo } from '../base/memo.js';
import type { Key } from '../base/schema.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import { FAILED, Report } from './report.js';

export const HERE: readonly Key[] = [];

/** Stands for one path into the input, however many attempts reach it. */
class Spot {
  #below: Map<Key, Spot> | undefined;

  at(at: At): Spot {
    if (typeof at === 'object') return at.reduce<Spot>((spot, key) => spot.at(key), this);
    this.#below ??= new Map();
    const spot = this.#below.get(at) ?? new Spot();
    this.#below.set(at, spot);
    return spot;
  }
}

/** An object or an array in the input. A path is worked out only for an issue, from the chain of places. */
export class Place {
  #depth: number | undefined;

  constructor(
    readonly members: Members,
    readonly report: Report,
    readonly parent?: Place,
    readonly at: At = HERE,
    private knownSpot?: Spot,
  ) {}

  /** It is counted from the place where the readings began to be kept. */
  get spot(): Spot {
    this.knownSpot ??= this.parent?.spot.at(this.at) ?? new Spot();
    return this.knownSpot;
  }

  enter(at: At): Place {
    return new Place(this.members, this.report, this, at);
  }

  /** The same place, read by another codec. */
  using(format: Format): Place {
    return new Place(this.members.using(format), this.report, this.parent, this.at, this.knownSpot);
  }

  /** The same place with a report of its own, for an attempt whose failure may not count. */
  apart(): Place {
    const { maxIssues, isExact, readings } = this.report;
    const report = new Report(maxIssues, isExact, readings);
    return new Place(this.members, report, this.parent, this.at, this.knownSpot);
  }

  /** The same place, to make attempts from that share what they read. */
  remembering(): Place {
    const { maxIssues, isExact, readings } = this.report;
    if (readings) return this;
    const report = new Report(maxIssues, isExact, { memo: new Memo(), areByPlace: true });
    return new Place(this.members, report, this.parent, this.at, new Spot());
  }

  /** The length of the path to `at`. */
  depthOf(at: At): number {
    this.#depth ??= this.parent ? this.parent.depthOf(this.at) : 0;
    return this.#depth + (typeof at === 'object' ? at.length : 1);
  }

  pathTo(at: At): Key[] {
    const steps = [at, this.at];
    for (let place = this.parent; place; place = place.parent) steps.push(place.at);
    return steps.reverse().flat();
  }

  refuse(at: At, message: string, cause?: unknown): typeof FAILED {
    this.report.add({ message, depth: this.depthOf(at), path: () => this.pathTo(at) }, cause);
    return FAILED;
  }
}
