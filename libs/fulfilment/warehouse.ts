import { resourceFields } from '#engine';
import { addressFields, eachOptional, limits, list, present, reports, sideShape, textShape, WEEKDAYS } from '#orders';
import { IANAZone } from 'luxon';
import { z } from 'zod';

export const CLOCK_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
export const USUAL_HOURS = { ready_at: '09:00', cut_off_at: '15:00', close_at: '17:00' };

const clockTime = z.string().refine((time) => CLOCK_TIME.test(time), reports('not_a_clock_time'));

export const boxShape = z.strictObject({
  name: present(z.string().trim().max(64)).describe('Letter case does not count.'),
  length_mm: sideShape,
  width_mm: sideShape,
  height_mm: sideShape,
  weight_grams: z.int().min(0).max(70_000).optional().describe('Of the empty box.'),
});

export const warehouseShape = z.strictObject({
  ...resourceFields,
  address: z
    .strictObject(eachOptional(addressFields))
    .default({})
    .meta({ default: {}, description: 'A supplier needs none.' }),
  phone: textShape.optional(),
  time_zone: textShape
    .trim()
    .refine((zone) => IANAZone.isValidZone(zone), reports('not_a_time_zone'))
    .optional()
    .describe('Such as `Europe/Berlin`. Pickups need it, and so do hours and holidays of its own.'),
  ready_at: clockTime.default(USUAL_HOURS.ready_at),
  cut_off_at: clockTime
    .default(USUAL_HOURS.cut_off_at)
    .describe('A parcel that is packaged from this time on leaves on the next working day.'),
  close_at: clockTime.default(USUAL_HOURS.close_at),
  working_days: z.array(z.enum(WEEKDAYS)).min(1).max(7).default(WEEKDAYS.slice(0, 5)),
  holidays: list(z.iso.date(), 1000).default([]),
  units: z
    .enum(['metric', 'imperial'])
    .optional()
    .describe('Of its labels. By default, `imperial` in the US and `metric` elsewhere.'),
  boxes: list(boxShape, limits.boxes).default([]),
  default_box: textShape.trim().optional().describe('For a parcel that names neither a box nor its size.'),
  carrier: textShape
    .trim()
    .toLowerCase()
    .optional()
    .describe('Takes its shipments, unless something else chose a carrier.'),
  external: z
    .boolean()
    .default(false)
    .describe('A supplier or a fulfilment service. Its goods get no pick list and no label here.'),
});

export type NewWarehouse = z.input<typeof warehouseShape>;

/** Where parcels leave from. Times are `HH:mm` on its own clock. */
export interface WarehouseSettings extends z.output<typeof warehouseShape> {}

export type Units = NonNullable<WarehouseSettings['units']>;

/** The warehouses as they are now, by name. */
export interface Warehouses {
  current: ReadonlyMap<string, WarehouseSettings>;
}

export const isInTheUs = ({ address }: WarehouseSettings): boolean => ['US', 'PR'].includes(address.country ?? '');

export const unitsOf = (warehouse: WarehouseSettings): Units =>
  warehouse.units ?? (isInTheUs(warehouse) ? 'imperial' : 'metric');
