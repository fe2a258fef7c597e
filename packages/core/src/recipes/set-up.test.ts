import { Container, inject, multiInject, optional, unmanaged } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  family,
  injected,
  openGeneric,
  type TypeInfo,
} from 'inversify-companion';
import { describe, expect, test } from 'vitest';

class Page {
  @inject('undefined') required: unknown = 'default';
  @unmanaged() left: unknown = 'default';
  @inject('absent') @optional() absent: unknown = 'default';
  @inject('undefined') @optional() bound: unknown = 'default';
  @multiInject('absent') @optional() none: unknown = 'default';
  @inject('text') last: unknown = 'default';
  @inject('absent') @optional() trailing: unknown = 'default';
}
class Note {}
class NoteDescriptor extends Page {
  readonly type = Note;
}
class Store<T> extends Page {
  constructor(readonly descriptor: TypeInfo<T>) {
    super();
  }
}
const Things = family('things');
const storeOf = openGeneric(Things, Store);

const generic = (scope: 'Singleton' | 'Transient' | 'Request') => (container: Container) => {
  bindDescriptors(container, Things.with({ note: Note }));
  bindGeneric(container, storeOf, { scope });
  return () => container.get(storeOf(Note));
};
const ways: Record<string, (container: Container) => () => Page> = {
  'a descriptor class'(container) {
    const things = bindDescriptors(container, Things.with({ note: [Note, NoteDescriptor] }));
    return () => things.of(Note);
  },
  injected: (container) =>
    bindDescriptors(container, Things.with({ page: injected(Page) })).of(Page).create,
  'a singleton generic': generic('Singleton'),
  'a transient generic': generic('Transient'),
  'a generic for each request': generic('Request'),
};

describe.each([true, false])('jitless: %s', (jitless) => {
  test.each(Object.entries(ways))('%s assigns the properties that Inversify does', (_, way) => {
    const parent = new Container();
    parent.bind('undefined').toDynamicValue(() => undefined);
    parent.bind('text').toDynamicValue(() => 'text');
    parent.bind(Page).toSelf();
    const wanted = parent.get(Page);
    expect(wanted).toMatchObject({ required: undefined, absent: 'default', bound: undefined });
    const make = way(new Container({ parent, jitless }));
    for (const made of [make(), make(), make()]) expect(made).toMatchObject(wanted);
  });
});
