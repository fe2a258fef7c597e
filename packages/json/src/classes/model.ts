import { type AnyType, type Fields, prototypesOf } from '../base/values.js';
import { dataClassOf, type DataClassSource } from '../format/data-classes.js';
import type { AnyDescriptor } from '../format/members.js';
import { descriptorOver } from '../shapes/descriptors.js';
import { type Build, builder } from './building.js';
import { type Declaration, shapeFor } from './declaration.js';

/** All that is known of a class that `dataClass` returned, with what it inherits. */
export class Model implements DataClassSource {
  readonly #builders = new WeakMap<AnyType, Build>();
  readonly #descriptors = new WeakMap<AnyType, AnyDescriptor>();

  constructor(
    private readonly prototype: object,
    private readonly declaration: Declaration,
    readonly properties: readonly string[],
  ) {}

  static of(type: AnyType): Model | undefined {
    return dataClassOf(type) as Model | undefined;
  }

  /** What a subclass begins with. A title is about one class, so it is not inherited. */
  get heritage(): Declaration {
    return { ...this.declaration, notes: {} };
  }

  declarationOf(type: AnyType): Declaration {
    const isOwn = prototypesOf(type).slice(0, 2).includes(this.prototype);
    return isOwn ? this.declaration : this.heritage;
  }

  builderOf(type: AnyType, old?: Fields): (values: Fields) => unknown {
    const build = this.#builders.get(type) ?? builder(type, this.properties);
    this.#builders.set(type, build);
    return (values) => build(values, old);
  }

  descriptorOf(type: AnyType): AnyDescriptor {
    const descriptor =
      this.#descriptors.get(type) ??
      descriptorOver(type, shapeFor(this.declarationOf(type)), this.builderOf(type));
    this.#descriptors.set(type, descriptor);
    return descriptor;
  }
}
