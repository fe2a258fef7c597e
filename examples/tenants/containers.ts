// One container for the application, a child for each tenant, and a grandchild for each request.
import { Container } from 'inversify';
import { bindDescriptors, type DescriptorSet } from 'inversify-companion';
import {
  Database,
  type DocumentContract,
  DocumentHandler,
  sharedDocuments,
  tenantDocuments,
} from './documents.js';

export function createContainers(): { app: Container; tenants: Map<string, Container> } {
  const app = new Container();
  app
    .bind('shared db')
    .toDynamicValue(() => Database.open('shared db'))
    .inSingletonScope();
  app.bind(DocumentHandler).toSelf().inTransientScope();
  bindDescriptors(app, sharedDocuments);

  const tenants = new Map<string, Container>();
  for (const [id, documents] of Object.entries<DescriptorSet<DocumentContract>>(tenantDocuments)) {
    const tenant = new Container({ parent: app });
    tenant
      .bind('tenant db')
      .toDynamicValue(() => Database.open(`${id} db`))
      .inSingletonScope();
    bindDescriptors(tenant, documents);
    tenants.set(id, tenant);
  }
  return { app, tenants };
}

export function requestOf(tenant: Container, user: string): Container {
  const request = new Container({ parent: tenant });
  request.bind('user').toConstantValue(user);
  return request;
}
