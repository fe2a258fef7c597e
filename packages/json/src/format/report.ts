import { DecodeError } from '../base/errors.js';
import type { Memo } from '../base/memo.js';
import type { Key } from '../base/schema.js';

/** What a shape reads from bad input, after it has added the reasons to the report. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol('failed');

/** Whether the number beyond 2⁵³ at this path came from the digits of an integer that it holds exactly. */
export type IsExact = (value: number, path: () => readonly Key[]) => boolean;

/** An issue whose path is worked out only if it is shown. Most of `anyOf`'s are not. */
interface Finding {
  readonly message: string;
  /** The length of its path. */
  readonly depth: number;
  readonly path: () => readonly Key[];
}

/** What one shape made of one part of the input. */
interface Reading {
  readonly value: unknown;
  readonly report: Report;
}

/** Where a part of the input may be read more than once, its readings are kept here. */
export interface Readings {
  readonly memo: Memo<Reading>;
  /** Whether they are known by their place. Otherwise it is by their JSON, and paths may be wrong. */
  readonly areByPlace: boolean;
}

/** The issues of one reading, up to the cap. */
export class Report {
  #findings: Finding[] | undefined;
  truncated = false;
  isAsync = false;
  cause: unknown;
  /** How many fields were right, in the last object that was refused. */
  progress: number | undefined;

  constructor(
    readonly maxIssues: number,
    readonly isExact?: IsExact,
    readonly readings?: Readings,
  ) {}

  get findings(): readonly Finding[] {
    return this.#findings ?? [];
  }

  add(finding: Finding, cause?: unknown): void {
    this.#findings ??= [];
    if (this.hasRoom()) this.#findings.push(finding);
    this.cause ??= cause;
  }

  /** Call it when there is more to read or to report: if there is no room, the report is cut short. */
  hasRoom(): boolean {
    if (this.findings.length >= this.maxIssues) this.truncated = true;
    return this.findings.length < this.maxIssues;
  }

  absorb({ findings, truncated, cause, isAsync, progress }: Report): void {
    for (const finding of findings) this.add(finding, cause);
    this.truncated ||= truncated;
    this.isAsync ||= isAsync;
    this.progress = progress;
  }

  toError(): DecodeError {
    const { findings, truncated, cause, isAsync } = this;
    const issues = findings.map(({ message, path }) => ({ message, path: path() }));
    const code = isAsync ? 'ASYNC_SCHEMA' : 'DECODE_FAILED';
    return new DecodeError(issues, { truncated, cause, code });
  }
}
