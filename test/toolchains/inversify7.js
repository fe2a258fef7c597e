// Inversify 7 under the method names of 8, so that the whole test suite runs against it.
import { Container as Seven } from 'inversify7';

export * from 'inversify7';

export class Container extends Seven {
  rebind = this.rebindSync;
  unbind = this.unbindSync;
  unbindAll = this.unbindAllSync;
  load = this.loadSync;
  unload = this.unloadSync;
  rebindAsync = super.rebind;
  unbindAsync = super.unbind;
  unbindAllAsync = super.unbindAll;
  loadAsync = super.load;
  unloadAsync = super.unload;
}
