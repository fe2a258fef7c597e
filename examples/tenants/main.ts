// An HTTP service with a child container for each tenant, and one for each request.
import { serve } from './server.js';

const { url, close } = await serve();
for (const path of ['/de/invoice?user=a', '/fr/invoice?user=b', '/uk/invoice', '/de/quote']) {
  console.log(`${path}: ${await (await fetch(url + path)).text()}`);
}
await close();
