import { CompanionError } from 'inversify-companion';
import { showPath } from '../base/errors.js';
import type { Document } from './document.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import { HERE, Place, readAbsent } from './place.js';
import { FAILED } from './report.js';
import type { Reads } from './shape.js';

/** What a shape is handed when it describes itself: the document, and the member and field that it is for. */
export class Describer {
  constructor(
    readonly document: Document,
    private readonly place: Place,
    private readonly member?: string,
    /** The value objects that it lies in. */
    readonly open: readonly unknown[] = [],
  ) {}

  get members(): Members {
    return this.place.members;
  }

  enter(key: string): Describer {
    return new Describer(this.document, this.place.enter(key), this.member, this.open);
  }

  using(format: Format): Describer {
    return new Describer(this.document, this.place.using(format), this.member, this.open);
  }

  inMember(label: string): Describer {
    return new Describer(this.document, new Place(this.members), label);
  }

  inValues(open: readonly unknown[]): Describer {
    return new Describer(this.document, this.place, this.member, open);
  }

  /** Whether a key of this shape may be missing. */
  allowsAbsent(shape: Reads): boolean {
    const value = readAbsent(shape, this.members);
    if (value === undefined || value === FAILED) return value === undefined;
    // A field that has a default is always written.
    if (this.document.side === 'output') this.document.vary('output');
    return this.document.side === 'input';
  }

  cannotDescribe(reason: string, cause?: unknown): CompanionError {
    const { member } = this;
    const path = this.place.pathTo(HERE).map(String);
    const message = `Cannot make a JSON Schema${member ? ` for ${member}` : ''}: ${showPath(path)}${reason}`;
    return new CompanionError('NO_JSON_SCHEMA', message, {
      path,
      ...(member && { member }),
      ...(cause !== undefined && { cause }),
    });
  }
}
