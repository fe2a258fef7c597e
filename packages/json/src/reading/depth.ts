import type { Key } from '../base/schema.js';

/**
 * The path to the first object or array that lies more than `room` levels deep, if there is one.
 * It stops there, so neither a huge depth nor a cycle costs more than the limit.
 */
export function tooDeep(value: object, room: number): Key[] | undefined {
  if (room === 0) return [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item !== 'object' || item === null) continue;
      const path = tooDeep(item, room - 1);
      if (path) return [index, ...path];
    }
  } else {
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key];
      if (typeof item !== 'object' || item === null) continue;
      const path = tooDeep(item, room - 1);
      if (path) return [key, ...path];
    }
  }
  return undefined;
}

export function depthMessage(maxDepth: number): string {
  return `Nested more than ${maxDepth} levels deep, or circular. If that is meant, raise the option "maxDepth".`;
}
