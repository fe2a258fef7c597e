export class Settings {
  constructor(
    /** Holds the event log, and what the stand-in providers have done. */
    readonly folder: string,
    readonly print: (line: string) => void,
    /** How long a provider takes to answer, after it has acted. */
    readonly latencyMs = 0,
  ) {}
}
