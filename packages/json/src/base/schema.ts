/** A key of an object, or an index of an array. */
export type Key = string | number;

/** The part of the Standard Schema interface (standardschema.dev, version 1) that is used here. */
export type Schema<Output> = {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
};

export type Standard = Schema<unknown>['~standard'];

export type JsonSchema = Record<string, unknown>;

/** A schema that can describe itself, as Standard JSON Schema (version 1.1) defines. */
export type DescribedSchema<Output> = {
  readonly '~standard': Schema<Output>['~standard'] & {
    readonly jsonSchema: Readonly<
      Record<
        'input' | 'output',
        (options: {
          readonly target: string;
          readonly libraryOptions?: Record<string, unknown> | undefined;
        }) => JsonSchema
      >
    >;
  };
};

/** A bare Standard Schema, with its JSON Schemas, that turns an `Input` into an `Output`. */
export type Conversion<Input, Output> = {
  readonly '~standard': Omit<DescribedSchema<Output>['~standard'], 'types'> & {
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

export type Verdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

export type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

/** A schema's path as plain keys. */
export function keysOf({ path = [] }: SchemaIssue): Key[] {
  // Not `map`: a library may hand over a subclass of Array.
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}
