import type { JsonDescriptor } from '../base/descriptor.js';
import type { Schema } from '../base/schema.js';
import { type Shape, shapeIn } from '../format/shape.js';

interface Unpacked {
  readonly schema: Schema<unknown>;
  readonly standard: Schema<unknown>['~standard'];
  /** The shape behind the schema, if it is one of the library's. */
  readonly shape: Shape | undefined;
}

/** The half of a descriptor that reads, with its schema unpacked once rather than for each value. */
export class Reader {
  #unpacked: Unpacked | undefined;

  constructor(readonly descriptor: Pick<JsonDescriptor<unknown>, 'schema' | 'decode'>) {}

  unpack(): Unpacked {
    // A descriptor may have a getter that gives another schema later.
    const { schema } = this.descriptor;
    if (!this.#unpacked || this.#unpacked.schema !== schema) {
      const standard = schema['~standard'];
      this.#unpacked = { schema, standard, shape: shapeIn(standard) };
    }
    return this.#unpacked;
  }
}
