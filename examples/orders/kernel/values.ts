import { dataClass, jsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';

/** It is part of each job's key, which is a file's name and a job's id. */
export const orderId = z.string().regex(/^[a-z0-9-]{1,64}$/);
export const email = z.email();

export class Money extends dataClass(
  { cents: z.int().positive(), currency: z.enum(['EUR', 'USD']) },
  { title: 'Money' },
) {
  override toString(): string {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}
export const money = jsonDescriptor(Money);
