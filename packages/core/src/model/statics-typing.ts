// The descriptor that a class's static side makes. Nothing here exists at run time.

/** A class's statics, but for those under `Replaced`, and the class as `type`. */
export type Statics<Class, Replaced extends string = never> = Omit<
  Class,
  'prototype' | 'type' | Replaced
> & { readonly type: Class };

/** The descriptor of a class alone. */
export type StaticsOf<Class> = Statics<Class> &
  (Class extends { create: unknown }
    ? unknown
    : Class extends new (...args: infer Args) => infer T
      ? { readonly create: (...args: Args) => T }
      : unknown);
