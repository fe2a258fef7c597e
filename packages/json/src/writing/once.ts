import type { Writer } from '../format/contexts.js';

/** What `write` makes of a value for `by`. While `anyOf` is choosing, it is called once for each object. */
export function writeOnce(
  by: object,
  value: unknown,
  writer: Writer,
  write: () => unknown,
): unknown {
  const { recall, isChoosing, isStrict, isRewriting } = writer.encoding.manner;
  if (!isChoosing || !recall || typeof value !== 'object') return write();
  const keys = [by, writer.members.format, writer.readsBack, isStrict, isRewriting];
  return recall.written.once(value, keys, write);
}
