import { DateTime, Info } from 'luxon';
import { BadValue } from './bad-value.ts';

export type DateOrder = 'dmy' | 'mdy';

export interface DateConventions {
  order?: DateOrder;
  /** Of times that carry no offset. */
  zone?: string;
  from1904?: boolean;
}

type Day = [year: number, month: number, day: number];

const DAY = 86_400_000;
const TIME =
  /(?:^|[\sT,]+(?:(?:at|um|om|à|às|a las?|alle ore) )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.? ?m\.?)? ?(z|(?:utc|gmt)? ?[-+]\d\d?(?::?\d\d)?|utc|gmt)?$/i;
/** As Waybill writes a time, which may be of any year that it once accepted. */
const AS_STORED = /^[1-9]\d{3}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
let monthNames: string[][] | undefined;

/** The order of day and month that a spelling proves: `either` for `03/04/2026`, and nothing for a spelling such as `2026-04-03`. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  if (!/^\D?\d\d?[-/.]/.test(text.slice(0, 10).normalize('NFKC'))) return undefined;
  const [, first, separator, second] = YEAR_LAST.exec(tidy(text).replace(TIME, '')) ?? [];
  if (first === undefined || Number(first) === Number(second)) return undefined;
  if (Number(second) > 12) return Number(first) > 12 ? undefined : 'mdy';
  // No locale puts the month first between dots.
  return Number(first) > 12 || separator === '.' ? 'dmy' : 'either';
}

/** Reads a date, with or without a time, as RFC 3339 in UTC. Never looks at the zone of the machine. */
export function parseDate(cell: string | number, conventions: DateConventions = {}): string {
  const text = tidy(String(cell));
  const instant = fromCount(text, conventions) ?? fromSpelling(text, conventions);
  if (instant === undefined || !(AS_STORED.test(text) || (instant >= 0 && instant < Date.UTC(2200, 0)))) {
    throw new BadValue('is not a date. Write it like 2026-03-04 15:30');
  }
  return new Date(instant).toISOString();
}

/** Whether the spelling leaves its zone to be assumed. */
export function lacksOffset(cell: string | number): boolean {
  return !/(z|utc|gmt|:\d\d(\.\d+)? ?([ap]m )?(utc|gmt)?[-+]\d\d?(:?\d\d)?|^\d{10}|^\d{13})$/i.test(String(cell));
}

function tidy(text: string): string {
  return text.slice(0, 100).normalize('NFKC').replace(/\s+/g, ' ').trim();
}

/** Unix time, or a spreadsheet's count of days, which is not finer than a second. */
function fromCount(text: string, { zone, from1904 }: DateConventions): number | undefined {
  if (/^\d{10}(\d{3})?$/.test(text)) return Number(text.padEnd(13, '0'));
  if (!/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const days = Number(text.replace(',', '.')) - (from1904 ? 24_107 : 25_569);
  return inZone(Math.round((days * DAY) / 1000) * 1000, zone);
}

function fromSpelling(text: string, { order, zone }: DateConventions): number | undefined {
  const [time = '', hour = '0', minute = '0', second = '0', fraction = '', half, offset] = TIME.exec(text) ?? [];
  const day = parseDay(text.slice(0, text.length - time.length), order);
  if (!day || Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const midnight = new Date(Date.UTC(day[0], day[1] - 1, day[2]));
  if (midnight.getUTCFullYear() !== day[0] || midnight.getUTCMonth() !== day[1] - 1) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const seconds = (hours * 60 + Number(minute)) * 60 + Number(second);
  const wall = midnight.getTime() + seconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  return offset === undefined ? inZone(wall, zone) : wall - offsetMinutes(offset) * 60_000;
}

function parseDay(text: string, order: DateOrder | undefined): Day | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) {
    return [Number(yearFirst[1]), Number(yearFirst[2] ?? yearFirst[4]), Number(yearFirst[3] ?? yearFirst[5])];
  }
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return parseNamedDay(text);
  const settled = order ?? dateOrderOf(text);
  if (settled === 'either') throw new BadValue('may have the day or the month first. Set the option date_order');
  const monthFirst = settled === 'mdy';
  return [fullYear(year), Number(monthFirst ? first : second), Number(monthFirst ? second : first)];
}

/** `31 Jan 2026`, `Sat, January 31st, 2026`, `31. März 2026`, `31-Jan-26`, `2026-Jan-31`. */
function parseNamedDay(text: string): Day | undefined {
  const [first, second, ...others] = text.match(/\d+/g) ?? [];
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const month = words.map(monthNamed).findLast((found) => found !== undefined);
  if (first === undefined || second === undefined || others.length > 0 || month === undefined) return undefined;
  if (words.length > 2 || (first.length < 4 && !/\d$/.test(text))) return undefined;
  return first.length === 4 ? [Number(first), month, Number(second)] : [fullYear(second), month, Number(first)];
}

function monthNamed(word: string): number | undefined {
  monthNames ??= MONTH_LANGUAGES.map((locale) => Info.months('long', { locale }).map((name) => name.toLowerCase()));
  if (word === 'mrz' || word === 'mrt') return 3;
  const months = new Set(
    monthNames.flatMap((names) => names.flatMap((name, i) => (name.startsWith(word) ? i + 1 : []))),
  );
  return months.size === 1 ? [...months][0] : undefined;
}

function fullYear(year: string): number {
  return year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year);
}

function offsetMinutes(offset: string): number {
  const [, sign, hours = '0', minutes = '0'] = /([-+])(\d\d?)(?::?(\d\d))?$/.exec(offset) ?? [];
  if (Number(hours) > 14 || Number(minutes) > 59) return NaN;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

function inZone(wall: number, zone: string | undefined): number {
  if (zone === undefined) return wall;
  return DateTime.fromMillis(wall, { zone: 'utc' }).setZone(zone, { keepLocalTime: true }).toMillis();
}
