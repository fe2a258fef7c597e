import type { At } from '../base/descriptor.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import type { Key } from '../base/schema.js';
import { FAILED, Report } from './report.js';

export const HERE: readonly Key[] = [];

/** An object or an array in the input. A path is worked out only for an issue, from the chain of places. */
export class Place {
  constructor(
    readonly members: Members,
    readonly report: Report,
    readonly parent?: Place,
    readonly at: At = HERE,
  ) {}

  enter(at: At): Place {
    return new Place(this.members, this.report, this, at);
  }

  /** The same place, read by another codec. */
  using(format: Format): Place {
    return new Place(this.members.in(format), this.report, this.parent, this.at);
  }

  /** The same place with a report of its own, for an attempt whose failure may not count. */
  apart(): Place {
    const report = new Report(this.report.maxIssues, this.report.isExact);
    return new Place(this.members, report, this.parent, this.at);
  }

  pathTo(at: At): Key[] {
    const steps = [at, this.at];
    for (let place = this.parent; place; place = place.parent) steps.push(place.at);
    return steps.reverse().flat();
  }

  refuse(at: At, message: string, cause?: unknown): typeof FAILED {
    this.report.add({ message, path: this.pathTo(at) }, cause);
    return FAILED;
  }
}
