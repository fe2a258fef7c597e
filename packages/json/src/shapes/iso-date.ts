import { show } from '@inversify-companion/errors';
import { isDate } from '../base/built-ins.js';
import type { JsonDescriptor } from '../base/descriptor.js';
import { Refusal } from '../base/refusal.js';
import type { Shape } from '../format/shape.js';
import { descriptorOver } from './descriptors.js';

/** What a JSON Schema asks clients to send. */
const RFC_3339 =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const AS_WRITTEN =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const LOCAL =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?)?/i;
/** Postgres gives old zones to the second, and Java may add the zone's name in brackets. */
const ZONE = /^ ?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)(?:\[[\w/+:-]+\])?$/i;

const SECOND = 1000;
const HOUR = 3600 * SECOND;
const FIRST = /* @__PURE__ */ Date.parse('0000-01-01T00:00:00.000Z');
const LAST = /* @__PURE__ */ Date.parse('9999-12-31T23:59:59.999Z');
const LARGEST_OFFSET = 24 * HOUR - 60 * SECOND;

const dateShape: Shape = {
  read(json, holder, at) {
    // A parser of YAML or BSON has made the Date already.
    const time = isDate(json) ? json.getTime() : timeIn(json);
    const problem = typeof time === 'string' ? time : problemWithTime(time);
    return problem === undefined ? new Date(time) : holder.refuse(at, problem);
  },
  write(value) {
    const time = (value as Date).getTime();
    const problem = problemWithTime(time);
    return problem === undefined ? textOfTime(time) : new Refusal(problem);
  },
  describe: () => ({ type: 'string', format: 'date-time', pattern: RFC_3339.source }),
};

/** The time that a text stands for, or why it stands for none. */
function timeIn(json: unknown): number | string {
  const text = typeof json === 'string' ? json : '';
  // The form that is written needs no more, unless its day may be beyond the month's end.
  if (AS_WRITTEN.test(text)) return Date.parse(text);
  const [local = '', day = '', clock, seconds = '00', fraction = ''] = LOCAL.exec(text) ?? [];
  const zone = ZONE.exec(text.slice(local.length));
  if (clock && zone && isRealDay(day)) {
    const [, sign, hours = 0, minutes = 0, zoneSeconds = 0] = zone;
    const offset = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(zoneSeconds)) * SECOND;
    // V8 misreads a long fraction.
    const time = Date.parse(`${day}T${clock}:${seconds}.${fraction.slice(0, 3).padEnd(3, '0')}Z`);
    return sign === '-' ? time + offset : time - offset;
  }
  const problem = `Expected a date and time with a zone, such as "2030-01-31T12:00:00Z", not ${show(json)}.`;
  return local && local === text
    ? `${problem} With no zone, its meaning would depend on the machine's time zone. Add "Z" or an offset, or keep it as a string.`
    : problem;
}

/** `Date` would take 30 February for a day in March. */
function isRealDay(day: string): boolean {
  return new Date(day).getUTCDate() === Number(day.slice(8));
}

function problemWithTime(time: number): string | undefined {
  if (Number.isNaN(time)) return 'JSON cannot hold an invalid Date.';
  const fits = time >= FIRST - LARGEST_OFFSET && time <= LAST + LARGEST_OFFSET;
  return fits ? undefined : 'The year must be from 0 to 9999.';
}

/** In UTC, unless only another zone keeps the year to four digits, as for "9999-12-31T23:59:59-05:00". */
function textOfTime(time: number): string {
  const beyond = Math.max(FIRST - time, time - LAST);
  if (beyond <= 0) return new Date(time).toISOString();
  const offset = Math.min(Math.ceil(beyond / HOUR) * HOUR, LARGEST_OFFSET);
  const [local, sign] = time < FIRST ? [time + offset, '+'] : [time - offset, '-'];
  return new Date(local)
    .toISOString()
    .replace('Z', sign + new Date(offset).toISOString().slice(11, 16));
}

/** A `Date`, stored as RFC 3339 text in UTC. It reads any time zone, and the common forms of ISO 8601. */
export const isoDate: JsonDescriptor<Date, Date> = /* @__PURE__ */ descriptorOver(
  Date,
  dateShape,
  (date: Date) => date,
);
