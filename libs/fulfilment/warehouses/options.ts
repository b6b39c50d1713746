import { documented } from '#engine';
import { type Address, addressFields, frozen, limits, MAIN_WAREHOUSE, WEEKDAYS } from '#orders';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { boxShape, CLOCK_TIME, type Units, USUAL_HOURS, type WarehouseSettings } from '../warehouse.ts';

export const text = z.string('must be text').trim();
const clockTime = text.regex(CLOCK_TIME, 'must be a time such as 09:00');
const addressTexts = Object.fromEntries(Object.keys(addressFields).map((name) => [name, text]));
const address = z.strictObject({ ...addressTexts, country: text.toUpperCase() }).partial();
const NO_BOXES = `must list at most ${limits.boxes} boxes, each with a name and three sides of 1 to ${limits.side} mm`;

/** The option `warehouse`, which describes the warehouse `main`. */
export const warehouseOptions = documented({
  address: (address as z.ZodType<Address, Address>).optional(),
  phone: text.optional(),
  /** Such as `Europe/Berlin`. */
  timeZone: text.refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Berlin').optional(),
  readyAt: clockTime.default(USUAL_HOURS.ready_at),
  /** A parcel that is packaged from this time on leaves on the next working day. */
  cutOffAt: clockTime.default(USUAL_HOURS.cut_off_at),
  closeAt: clockTime.default(USUAL_HOURS.close_at),
  workingDays: z
    .array(z.enum(WEEKDAYS, `must list days among ${WEEKDAYS.join(', ')}`))
    .min(1, 'must list a day')
    .readonly()
    .default(WEEKDAYS.slice(0, 5)),
  /** Dates, as `YYYY-MM-DD`. */
  holidays: z.array(z.iso.date('must list dates such as 2027-12-25')).readonly().default([]),
  /** @example [{ name: 'Small', length_mm: 200, width_mm: 150, height_mm: 100, weight_grams: 80 }] */
  boxes: z
    .array(
      z.custom<z.input<typeof boxShape>>((box) => boxShape.safeParse(box).success, NO_BOXES),
      NO_BOXES,
    )
    .max(limits.boxes, NO_BOXES)
    .readonly()
    .default([]),
  /** For a parcel that names neither a box nor its size. */
  defaultBox: text.optional(),
  /** Takes its shipments, unless something else chose a carrier. */
  carrier: text.toLowerCase().optional(),
});

export function mainWarehouse(options: z.output<typeof warehouseOptions>, units?: Units): WarehouseSettings {
  return frozen({
    name: MAIN_WAREHOUSE,
    enabled: true,
    address: options.address ?? {},
    phone: options.phone,
    time_zone: options.timeZone,
    ready_at: options.readyAt,
    cut_off_at: options.cutOffAt,
    close_at: options.closeAt,
    working_days: [...options.workingDays],
    holidays: [...options.holidays],
    units,
    boxes: options.boxes.flatMap((box) => boxShape.safeParse(box).data ?? []),
    default_box: options.defaultBox,
    carrier: options.carrier,
    external: false,
  });
}
