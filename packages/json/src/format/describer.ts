import { CompanionError } from 'inversify-companion';
import { showPath } from '../base/errors.js';
import type { Document } from './document.js';
import type { Format } from './format.js';
import type { Members } from './members.js';
import { HERE, Place, readAbsent } from './place.js';
import { FAILED } from './report.js';
import type { Reads, Writes } from './shape.js';
import { Writer } from './writer.js';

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

  /** For a value that the schema depends on, such as a default. */
  get writer(): Writer {
    return Writer.for(this.document.format).using(this.members.format);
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
  allowsAbsent(shape: Reads & Partial<Writes>): boolean {
    const { document, members } = this;
    const value = readAbsent(shape, members);
    if (value === undefined || value === FAILED) return value === undefined;
    if (document.side === 'input') return true;
    // A field that has a default is always written, unless a two-way schema leaves that value out.
    document.vary('output');
    return shape.write !== undefined && shape.write(value, this.writer) === undefined;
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
