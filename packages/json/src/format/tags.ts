import { invalid, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { isPlainObject } from '../base/values.js';

/** A tag as it is stored. */
export type Tag = string | number | boolean;

/** Maps between members' names and stored tags. A name that `tagValues` does not list is its own tag. */
export class Tags {
  readonly #values = new Map<string, Tag>();
  readonly #names = new Map<unknown, string>();

  /** `areKeys` is for a layout that stores the tag as a key, which is always a string. */
  constructor(option: unknown, areKeys: boolean) {
    if (!isPlainObject(option)) throw invalid('The option "tagValues"', 'an object', option);
    for (const [name, given] of Object.entries(option)) {
      if (!isTag(given)) {
        throw invalid(`The tag value of ${show(name)}`, 'a string, a number or a boolean', given);
      }
      const value = areKeys ? String(given) : given;
      const rival = this.#names.get(value);
      if (rival !== undefined) {
        throw new CompanionError(
          'INVALID_ARGUMENT',
          `"tagValues" gives ${show(value)} to both ${show(rival)} and ${show(name)}. Change one.`,
        );
      }
      this.#values.set(name, value);
      this.#names.set(value, name);
    }
  }

  /** The names that `tagValues` lists. */
  get listed(): string[] {
    return [...this.#values.keys()];
  }

  /** Whether only a string can be a tag. */
  get areStrings(): boolean {
    return [...this.#values.values()].every((value) => typeof value === 'string');
  }

  /** Whether this could be the tag of a member, known or not. */
  admits(stored: unknown): stored is Tag {
    return typeof stored === 'string' || (isTag(stored) && !this.areStrings);
  }

  tagOf(name: string): Tag {
    return this.#values.size ? (this.#values.get(name) ?? name) : name;
  }

  nameOf(stored: unknown): string | undefined {
    const name = typeof stored === 'string' ? stored : undefined;
    if (!this.#values.size) return name;
    return (
      this.#names.get(stored) ?? (name !== undefined && this.#values.has(name) ? undefined : name)
    );
  }
}

function isTag(value: unknown): value is Tag {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
