import { DecodeError, type Issue } from '../base/errors.js';

/** What a shape reads from bad input, after it has added the reasons to the report. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol('failed');

/** The issues of one reading, up to the cap. */
export class Report {
  #issues: Issue[] | undefined;
  truncated = false;
  isAsync = false;
  cause: unknown;

  constructor(
    readonly maxIssues: number,
    /** Whether a number beyond 2⁵³ is known to have the value that its text had. */
    readonly isExact: (value: number) => boolean,
  ) {}

  get issues(): readonly Issue[] {
    return this.#issues ?? [];
  }

  add(issue: Issue, cause?: unknown): void {
    this.#issues ??= [];
    if (this.hasRoom()) this.#issues.push(issue);
    this.cause ??= cause;
  }

  /** Call it when there is more to read or to report: if there is no room, the report is cut short. */
  hasRoom(): boolean {
    if (this.issues.length >= this.maxIssues) this.truncated = true;
    return this.issues.length < this.maxIssues;
  }

  absorb({ issues, truncated, cause, code }: DecodeError): void {
    for (const issue of issues) this.add(issue, cause);
    this.truncated ||= truncated;
    this.isAsync ||= code === 'ASYNC_SCHEMA';
  }

  toError(): DecodeError {
    const { issues, truncated, cause, isAsync } = this;
    const code = isAsync ? 'ASYNC_SCHEMA' : 'DECODE_FAILED';
    return new DecodeError(issues, { truncated, cause, code });
  }
}
