import type { At } from '../base/descriptor.js';
import type { Place } from '../format/place.js';
import { FAILED } from '../format/report.js';

/**
 * Reads an object only once for each `key`, where several attempts may reach it. Every way in which
 * a shape can hold itself leads through here, so the work stays in proportion to the input.
 */
export function readOnce(
  key: unknown,
  json: unknown,
  holder: Place,
  at: At,
  read: (holder: Place) => unknown,
): unknown {
  const { readings } = holder.report;
  if (!readings || typeof json !== 'object' || json === null) return read(holder);
  const subject = readings.areByPlace ? holder.spot.at(at) : json;
  const { value, report } = readings.memo.once(subject, [key, holder.members.format, json], () => {
    const attempt = holder.apart();
    return { value: read(attempt), report: attempt.report };
  });
  if (value === FAILED) holder.report.absorb(report);
  return value;
}
