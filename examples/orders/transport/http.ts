import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import type { Container } from 'inversify';
import { jsonCodec } from 'inversify-companion/json';
import { z } from 'zod';
import { Bus } from '../kernel/bus.js';
import { Commands, Refused } from '../kernel/commands.js';
import { Events } from '../kernel/events.js';
import { Outbox } from '../kernel/outbox.js';
import { Settings } from '../kernel/settings.js';

const MAX_BYTES = 16_384;

const issue = z.object({ message: z.string(), path: z.array(z.union([z.string(), z.int()])) });
const problem = z.object({ message: z.string(), issues: z.array(issue).optional() });
const failedJobs = z.array(z.object({ key: z.string(), failure: z.string() }));

const answer = (description: string, schema: Parameters<typeof resolver>[0] = problem) => ({
  description,
  content: { 'application/json': { schema: resolver(schema) } },
});

/** Any route may fail. */
const serverError = { 500: answer('The service failed.') };

export function routes(container: Container): Hono {
  const commands = jsonCodec(container.get(Commands.registry));
  const events = jsonCodec(container.get(Events.registry));
  const outbox = container.get(Outbox);

  const app = new Hono();
  app.notFound((context) => context.json({ message: 'There is no such thing.' }, 404));
  app.onError((error, context) => {
    if (error instanceof Refused) return context.json({ message: error.message }, 409);
    if (error instanceof HTTPException)
      return context.json({ message: error.message }, error.status);
    container.get(Settings).print(`A request failed: ${String(error.stack)}`);
    return context.json({ message: 'The service failed.' }, 500);
  });

  app.post(
    '/commands',
    describeRoute({
      summary: 'Sends a command',
      responses: {
        200: answer('The event that was stored', events.output),
        400: answer('The command is malformed. Each issue has its path.'),
        409: answer('The state of the order does not allow the command.'),
        413: answer(`The body has more than ${MAX_BYTES} bytes.`),
        ...serverError,
      },
    }),
    bodyLimit({
      maxSize: MAX_BYTES,
      onError: (context) =>
        context.json({ message: `A body may have ${MAX_BYTES} bytes at most.` }, 413),
    }),
    validator('json', commands.input, (result, context) =>
      result.success
        ? undefined
        : context.json({ message: 'The command is malformed.', issues: result.error }, 400),
    ),
    async (context) =>
      context.json(events.encode(await container.get(Bus).send(context.req.valid('json')))),
  );
  app.get(
    '/jobs/failed',
    describeRoute({
      responses: {
        200: answer('The jobs that have used up their attempts', failedJobs),
        ...serverError,
      },
    }),
    (context) =>
      context.json(
        [...outbox.waiting].flatMap(([key, { failure }]) =>
          failure === undefined ? [] : { key, failure },
        ),
      ),
  );
  app.post(
    '/jobs/failed/:key/retry',
    describeRoute({
      responses: {
        202: { description: 'It will be run again.' },
        404: answer('No such job has failed.'),
        ...serverError,
      },
    }),
    (context) =>
      outbox.retry(context.req.param('key')) ? context.body(null, 202) : context.notFound(),
  );
  app.get(
    '/openapi.json',
    openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '2' } } }),
  );
  return app;
}
