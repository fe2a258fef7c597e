import { type Adapter, type Binder, type Binding, constantOf } from '@inversify-companion/adapter';

/**
 * One kind of the library's own data. It is kept as bindings, so that children inherit it, and
 * `snapshot`, `restore` and `unbindAll` treat it like everything else.
 */
export class Records<T> {
  constructor(readonly identifier: symbol = Symbol('inversify-companion')) {}

  add(binder: Binder, record: T): void {
    binder.bind(this.identifier).toConstantValue(record);
  }

  /** The record that a binding holds, if it is of this kind. */
  in(binding: Binding | undefined): T | undefined {
    return binding?.serviceIdentifier === this.identifier ? (constantOf(binding) as T) : undefined;
  }

  own(adapter: Adapter): T[] {
    return adapter.ownBindings(this.identifier).map(constantOf) as T[];
  }

  /** A container's own, and then each ancestor's. */
  chained(adapter: Adapter): T[] {
    return adapter.chainedBindings(this.identifier).map(constantOf) as T[];
  }
}

/** Whether a binding is the library's own data, of this copy or another. */
export function isRecord({ serviceIdentifier: identifier }: Binding): boolean {
  return (
    typeof identifier === 'symbol' &&
    /^inversify-companion($|\/)/.test(identifier.description ?? '')
  );
}
