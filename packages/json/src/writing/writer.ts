import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import type { Writer } from '../format/contexts.js';
import { Encoding } from '../format/encoding.js';
import type { Format } from '../format/format.js';
import { type AnyDescriptor, Members } from '../format/members.js';
import { formatBehind } from '../format/shape.js';
import { writeAnything } from './nested.js';
import { writeOnce } from './once.js';

/** For each `encode` that checks what it writes, the schema that it checks against. */
export const checkedEncoders = /* @__PURE__ */ new WeakMap<object, unknown>();

export class MemberWriter implements Writer {
  #twin: Writer | undefined;

  private constructor(
    readonly members: Members,
    readonly encoding: Encoding,
    readonly readsBack: boolean,
  ) {}

  static for(format: Format): Writer {
    return new MemberWriter(Members.of(format), new Encoding(format), format.readBack !== false);
  }

  // These two are the user's. As getters, they work when detached.

  get encode(): Writer['encode'] {
    return (value) => {
      const json = writeAnything(value, this);
      if (json instanceof Refusal) throw json.toPassingError();
      return json;
    };
  }

  get using(): Writer['using'] {
    return (codec) => this.in(formatBehind(codec));
  }

  in(format: Format): Writer {
    const readsBack = this.readsBack || format.readBack !== false;
    return new MemberWriter(this.members.in(format), this.encoding, readsBack);
  }

  readingBack(readsBack: boolean): Writer {
    if (readsBack === this.readsBack) return this;
    this.#twin ??= new MemberWriter(this.members, this.encoding, readsBack);
    return this.#twin;
  }

  mustReadBack(descriptor: AnyDescriptor): boolean {
    return this.readsBack && !isChecked(descriptor);
  }

  content(descriptor: AnyDescriptor, value: unknown): unknown {
    return this.encoding.manner.isChoosing
      ? this.#encodeOnce(descriptor, value)
      : this.#encodeBy(descriptor, value);
  }

  #encodeOnce(descriptor: AnyDescriptor, value: unknown): unknown {
    return writeOnce(descriptor, value, this, () => this.#encodeBy(descriptor, value));
  }

  #encodeBy(descriptor: AnyDescriptor, value: unknown): unknown {
    const { trail } = this.encoding;
    const circular = trail.enter(value, descriptor);
    if (circular) return circular;
    try {
      // Reading this value back will cover all that is nested in it.
      return descriptor.encode(
        value,
        this.mustReadBack(descriptor) ? this.readingBack(false) : this,
      );
    } catch (cause) {
      const refusal = Refusal.behind(cause);
      if (refusal) return isChecked(descriptor) ? refusal : refusal.afterGap();
      if (cause instanceof CompanionError) throw cause;
      return new Refusal(briefly(cause), cause);
    } finally {
      trail.leave();
    }
  }
}

function isChecked(descriptor: AnyDescriptor): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only a key here
  return checkedEncoders.get(descriptor.encode) === descriptor.schema;
}
