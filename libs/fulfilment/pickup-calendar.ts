import { DateTime } from 'luxon';
import { WEEKDAYS } from '#orders';
import type { WarehouseSettings } from './warehouse.ts';

/** A date and two times, on the warehouse's own clock. */
export interface PickupWindow {
  date: string;
  ready_at: string;
  close_at: string;
}

/** The first pickup that a parcel packaged at `now` can make. */
export function nextPickup(warehouse: WarehouseSettings, now: Date): PickupWindow {
  const local = DateTime.fromJSDate(now, { zone: warehouse.time_zone ?? 'UTC' });
  const time = local.toISOTime()?.slice(0, 5) ?? '';
  // From here on only dates count, and UTC has no day that is skipped or repeated.
  let day = DateTime.utc(local.year, local.month, local.day);

  if (isWorkingDay(warehouse, day) && time < warehouse.cut_off_at) {
    const readyAt = time > warehouse.ready_at ? time : warehouse.ready_at;
    return { date: dateOf(day), ready_at: readyAt, close_at: warehouse.close_at };
  }
  do day = day.plus({ days: 1 });
  while (!isWorkingDay(warehouse, day));
  return { date: dateOf(day), ready_at: warehouse.ready_at, close_at: warehouse.close_at };
}

function isWorkingDay({ working_days, holidays }: WarehouseSettings, day: DateTime): boolean {
  return working_days.some((name) => name === WEEKDAYS[day.weekday - 1]) && !holidays.includes(dateOf(day));
}

function dateOf(day: DateTime): string {
  const date = day.toISODate();
  if (!date) throw new RangeError(`The warehouse's date cannot be told: ${day.invalidExplanation}`);
  return date;
}
