import { jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';

/** It is part of each job's key, which is a file's name and a job's id. */
export const orderId = z.string().regex(/^[a-z0-9-]{1,64}$/);

export class Money {
  constructor(
    readonly cents: number,
    readonly currency: 'EUR' | 'USD',
  ) {}
  toString(): string {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}
export const money = jsonDescriptor(Money, {
  fields: { cents: z.int().positive(), currency: z.enum(['EUR', 'USD']) },
  create: (f) => new Money(f.cents, f.currency),
});
