import { CompanionError } from 'inversify-companion';
import { briefly } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';
import { Trail } from '../base/trail.js';
import type { Writer } from '../format/contexts.js';
import type { Format } from '../format/format.js';
import { type AnyDescriptor, Members } from '../format/members.js';
import { formatBehind } from '../format/shape.js';
import { writeAnything } from './nested.js';

/** For each `encode` that checks what it writes, the schema that it checks against. */
export const checkedEncoders = /* @__PURE__ */ new WeakMap<object, unknown>();

export class MemberWriter implements Writer {
  #twin: Writer | undefined;

  private constructor(
    readonly members: Members,
    readonly top: Format,
    readonly trail: Trail,
    /** Whether what a hand-written `encode` returns must be shown to decode. */
    private readonly readsBack: boolean,
  ) {}

  static for(format: Format): Writer {
    return new MemberWriter(
      Members.of(format),
      format,
      new Trail(format.maxDepth),
      format.readBack,
    );
  }

  encode(value: unknown): unknown {
    const json = writeAnything(value, this);
    if (json instanceof Refusal) throw json.toPassingError();
    return json;
  }

  using(codec: unknown): Writer {
    return this.in(formatBehind(codec));
  }

  in(format: Format): Writer {
    return new MemberWriter(
      this.members.in(format),
      this.top,
      this.trail,
      this.readsBack || format.readBack,
    );
  }

  readingBack(readsBack: boolean): Writer {
    if (readsBack === this.readsBack) return this;
    this.#twin ??= new MemberWriter(this.members, this.top, this.trail, readsBack);
    return this.#twin;
  }

  mustReadBack(descriptor: AnyDescriptor): boolean {
    return this.readsBack && !isChecked(descriptor);
  }

  content(descriptor: AnyDescriptor, value: unknown): unknown {
    const circular = this.trail.enter(value);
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
      this.trail.leave();
    }
  }
}

function isChecked(descriptor: AnyDescriptor): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only a key here
  return checkedEncoders.get(descriptor.encode) === descriptor.schema;
}
