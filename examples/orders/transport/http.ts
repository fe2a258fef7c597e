import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import type { Container } from 'inversify';
import { jsonCodec } from 'inversify-companion/json';
import { Bus } from '../kernel/bus.js';
import { Commands, Refused } from '../kernel/commands.js';
import { Events } from '../kernel/events.js';

export function routes(container: Container): Hono {
  const commands = jsonCodec(container.get(Commands.registry));
  const events = jsonCodec(container.get(Events.registry));
  const responses = {
    200: {
      description: 'The event that was stored',
      content: { 'application/json': { schema: resolver(events) } },
    },
    400: { description: 'The command is malformed. Each issue has its path.' },
    409: { description: 'The state of the order does not allow the command.' },
  };

  const app = new Hono();
  app.post(
    '/commands',
    describeRoute({ summary: 'Sends a command', responses }),
    validator('json', commands, (result, context) =>
      result.success ? undefined : context.json({ issues: result.error }, 400),
    ),
    async (context) => {
      try {
        const event = await container.get(Bus).send(context.req.valid('json'));
        return context.json(events.encode(event));
      } catch (error) {
        if (error instanceof Refused) return context.json({ message: error.message }, 409);
        throw error;
      }
    },
  );
  app.get(
    '/openapi.json',
    openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '2' } } }),
  );
  return app;
}
