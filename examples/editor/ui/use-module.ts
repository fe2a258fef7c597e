import type { ContainerModule } from 'inversify';
import { useLayoutEffect } from 'react';
import { container } from '../kernel/container.js';

/** Keeps a module loaded. A hot edit gives a new module, which takes the old one's place. */
export function useModule(module: ContainerModule | undefined): void {
  useLayoutEffect(() => {
    if (!module) return;
    container.load(module);
    return () => container.unload(module);
  }, [module]);
}
