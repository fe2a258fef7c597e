// What the application's types must allow, and what they must refuse. It is only compiled.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { TRPCClient } from '@trpc/client';
import { useForm } from 'react-hook-form';
import type { Router } from './app/api/trpc/[trpc]/route';
import { database, figures } from './lib/db';
import { squareCodec } from './lib/figures';

export async function onClient({ quote }: TRPCClient<Router>): Promise<string | number> {
  // @ts-expect-error: no figure
  await quote.mutate(42);
  const answer = await quote.mutate({ type: 'square', side: 1, price: { cents: 1 } });
  // @ts-expect-error: not narrowed yet
  console.log(answer.side);
  return answer.type === 'square' ? answer.colour : answer.items.length;
}

export function useSquare() {
  const { register, handleSubmit } = useForm({
    resolver: standardSchemaResolver(squareCodec.input),
  });
  // @ts-expect-error: misspelt
  register('price.cent');
  // @ts-expect-error: a number, and not any
  return handleSubmit((square) => square.area().length);
}

export async function inDatabase(): Promise<number[]> {
  const db = await database();
  // @ts-expect-error: JSON is no instance
  await db.insert(figures).values({ figure: { type: 'square' } });
  return (await db.select().from(figures)).map(({ figure }) => figure.area());
}
