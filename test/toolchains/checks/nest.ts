import { writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

// The same family in another layout must not disturb the first in the document.
const wrapped = jsonCodec(bindDescriptors(new Container(), set), { tag: { wrapper: true } });
@nest.Controller('wrapped')
class WrappedController {
  @nest.Post()
  @ApiCreatedResponse({ description: 'Nothing', standardSchema: wrapped.output })
  ignore(@nest.Body({ schema: wrapped.input }) figure: Figure): Figure {
    return figure;
  }
}
@nest.Module({ controllers: [FiguresController, WrappedController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: false });
writeFileSync(
  'nest.json',
  JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())),
);
await app.listen(0, '127.0.0.1');
const post = async (json: unknown) =>
  fetch(`${await app.getUrl()}/figures`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(json),
  });
try {
  assert.deepEqual(await (await post(sent)).json(), answer);
  assert.equal((await post(wrong)).status, 400);
} finally {
  await app.close();
}
console.log('ok');
