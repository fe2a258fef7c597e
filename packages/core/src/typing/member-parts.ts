// The types of a member's source and of its options.

export declare const yields: unique symbol;

/** The source that `provide` returns: it builds a `Descriptor` when first asked. */
export interface Provided<Descriptor> {
  /** For the compiler only. */
  readonly [yields]: Descriptor;
}

/** The optional third part of a member. */
export interface MemberOptions {
  /** Former names. Look-ups by name accept them; nothing lists or writes them. */
  readonly aliases?: readonly string[];
}
