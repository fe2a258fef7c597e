import { depthMessage } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { Refusal } from '../base/refusal.js';
import type { Format } from './format.js';
import { Members } from './members.js';
import type { Readings } from './report.js';

/** What one call keeps while the same data may be written, read back or compared more than once. */
export class Memos {
  readonly readings: Readings = { memo: new Memo(), areByPlace: false };
  readonly copies = new Memo<unknown>();
  readonly written = new Memo<unknown>();
  /** For an object that was read back, the one that it was found to equal. */
  readonly equals = new Map<object, object>();
}

/** How values are being written. */
interface Manner {
  /** The codec that was called. Its limits and its treatment of integers hold throughout. */
  readonly top: Format;
  readonly memos?: Memos | undefined;
  /** Whether `anyOf` is trying its shapes, so that a value may be asked for again. */
  readonly isChoosing?: boolean;
  /** Whether a value must fit as it is: no look-alike of a built-in, and nothing to convert. */
  readonly isStrict?: boolean;
  /** Whether the result is only to be compared, so that nothing more need be compared for it. */
  readonly isRewriting?: boolean;
  /** Under `readBack: 'equal'`, the fallback's values that were written under a member's tag. */
  readonly standIns?: {
    readonly value: unknown;
    readonly json: unknown;
    readonly format: Format;
  }[];
}

/** What a shape is handed when it writes. It never changes: each method gives another. */
export class Writer {
  private constructor(
    readonly members: Members,
    readonly manner: Manner,
    /** Whether what a hand-written `encode` returns must be shown to decode. */
    readonly readsBack: boolean,
    private readonly outer?: Writer,
    /** The value that it has entered, and the descriptor or shape that is writing that. */
    private readonly value?: unknown,
    private readonly by?: object,
    private readonly depth = 0,
  ) {}

  static for(format: Format): Writer {
    const members = Members.of(format);
    members.writer ??= new Writer(members, { top: format }, format.readBack !== false);
    return members.writer;
  }

  /** With the members of another codec. */
  using(format: Format): Writer {
    const readsBack = this.readsBack || format.readBack !== false;
    return this.here(this.members.using(format), this.manner, readsBack);
  }

  /** In another manner, which has memos unless `change` takes them away. */
  with(change: Partial<Manner>): Writer {
    const manner = { ...this.manner, memos: this.manner.memos ?? new Memos(), ...change };
    return this.here(this.members, manner, this.readsBack);
  }

  /** For what lies inside a value. A value may be its own field, as long as another descriptor writes it there. */
  enter(value: unknown, by?: object, readsBack = this.readsBack): Writer | Refusal {
    if (this.isIn(value, by))
      return new Refusal('The value is circular. Store an id in place of the reference back.');
    const { members, manner, depth } = this;
    // A member and the object that it returns are one level, so the exact count comes afterwards.
    if (depth >= 2 * manner.top.maxDepth) return new Refusal(depthMessage(manner.top.maxDepth));
    return new Writer(members, manner, readsBack, this, value, by, depth + 1);
  }

  /** What `write` makes of a value for `by`. While `anyOf` is choosing, it is called once for each object. */
  once(by: object, value: unknown, write: () => unknown): unknown {
    const { memos, isChoosing, isStrict, isRewriting } = this.manner;
    if (!isChoosing || !memos || typeof value !== 'object') return write();
    const keys = [by, this.members.format, this.readsBack, isStrict, isRewriting];
    return memos.written.once(value, keys, write);
  }

  private here(members: Members, manner: Manner, readsBack: boolean): Writer {
    return new Writer(members, manner, readsBack, this.outer, this.value, this.by, this.depth);
  }

  private isIn(value: unknown, by: object | undefined): boolean {
    if (!this.outer) return false;
    return (this.value === value && this.by === by) || this.outer.isIn(value, by);
  }
}
