import { FAILED } from '../format/report.js';
import type { Reads } from '../format/shape.js';

/**
 * Reads an object only once for each `key`, where several attempts may reach it. Every way in which
 * a shape can hold itself leads through here, so the work stays in proportion to the input.
 */
export function once(key: unknown, read: Reads['read']): Reads['read'] {
  return (json, holder, at) => {
    const { readings } = holder.report;
    if (!readings || typeof json !== 'object' || json === null) return read(json, holder, at);
    const subject = readings.areByPlace ? holder.identityOf(at) : json;
    const keys = [key, holder.members.format, json];
    const { value, report } = readings.memo.once(subject, keys, () => {
      const attempt = holder.apart();
      return { value: read(json, attempt, at), report: attempt.report };
    });
    if (value === FAILED) holder.report.absorb(report);
    return value;
  };
}
