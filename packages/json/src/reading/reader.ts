import type { JsonDescriptor } from '../descriptor.js';
import type { Schema } from '../schema.js';
import { type Shape, shapeIn } from '../shapes/shape.js';

/** The half of a descriptor that reads, with its schema unpacked once rather than for each value. */
export class Reader {
  #schema: Schema<unknown> | undefined;
  #standard: Schema<unknown>['~standard'] | undefined;
  #shape: Shape | undefined;

  constructor(readonly descriptor: Pick<JsonDescriptor<unknown>, 'schema' | 'decode'>) {}

  /** The shape behind the schema, if it is one of the library's. Read this before `standard`. */
  get shape(): Shape | undefined {
    // A descriptor may have a getter that gives another schema later.
    const { schema } = this.descriptor;
    if (schema !== this.#schema) {
      this.#standard = schema['~standard'];
      this.#shape = shapeIn(this.#standard);
      this.#schema = schema;
    }
    return this.#shape;
  }

  get standard(): Schema<unknown>['~standard'] {
    return this.#standard ?? this.descriptor.schema['~standard'];
  }
}
