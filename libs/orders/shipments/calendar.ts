import { DateTime } from 'luxon';
import { type Calendar, WEEKDAYS } from '../model/business.ts';

/**
 * The warehouse's closing time, `count` working days after `from`. With 0 that is the same day, if it is a working day
 * and `from` is before the cut-off, and otherwise the next working day.
 */
export function afterWorkingDays(calendar: Calendar, from: string, count: number): string {
  const { time_zone: zone = 'UTC', cut_off_at, close_at, working_days, holidays } = calendar;
  const isWorked = (day: DateTime): boolean =>
    working_days.some((name) => name === WEEKDAYS[day.weekday - 1]) && !holidays.includes(day.toISODate() ?? '');
  let day = DateTime.fromISO(from, { zone });
  const makesToday = isWorked(day) && day.toFormat('HH:mm') < cut_off_at;
  for (let left = count || Number(!makesToday); left > 0; left -= Number(isWorked(day))) day = day.plus({ days: 1 });
  return DateTime.fromISO(`${day.toISODate()}T${close_at}`, { zone }).toJSDate().toISOString();
}
