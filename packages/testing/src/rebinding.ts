import type { Container, ServiceIdentifier } from 'inversify';
import { CompanionError } from 'inversify-companion';

/** The part of Inversify's plugin context that is used here. */
interface PluginContext {
  readonly bindingService: {
    get(identifier: unknown): Iterable<object> | undefined;
    set(binding: object): void;
    removeAllByServiceId(identifier: unknown): void;
  };
  readonly planResultCacheService: { clearCache(): void };
}

/**
 * Frees an identifier for a new binding, and returns a way to resolve the old one, if there was
 * one. `rebind` would lose the old one, and deactivate a singleton that `restore` then brings back.
 */
export function moveAside(
  container: Container,
  identifier: ServiceIdentifier,
): (() => object) | undefined {
  const { bindingService, planResultCacheService } = contextOf(container);
  const bindings = [...(bindingService.get(identifier) ?? [])];
  const aside = Symbol(`the real ${String(identifier)}`);
  bindingService.removeAllByServiceId(identifier);
  for (const binding of bindings)
    bindingService.set({ ...binding, id: Symbol(), serviceIdentifier: aside });
  planResultCacheService.clearCache();
  if (!bindings.length) return undefined;
  return () => {
    try {
      return container.get<object>(aside);
    } catch (cause) {
      if (!(cause instanceof Error) || !cause.message.startsWith('Unexpected asynchronous'))
        throw cause;
      const message = `The real descriptor behind the fake for ${String(identifier)} is async and not ready. Fake that part too, or call \`await start(container)\` before withFakes().`;
      throw new CompanionError('NOT_STARTED', message, { cause });
    }
  };
}

function contextOf(container: Container): PluginContext {
  let context: unknown;
  const isPlugin = Symbol.for('@inversifyjs/plugin/isPlugin');
  container.register(
    class {
      readonly [isPlugin] = true;
      readonly load = (): undefined => undefined;
      constructor(_: unknown, given: unknown) {
        context = given;
      }
    },
  );
  return context as PluginContext;
}
