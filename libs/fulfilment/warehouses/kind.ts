import { isWordUsed } from '#db';
import { keys, resourceFields, type ResourceKind, type ResourceType } from '#engine';
import {
  addressFields,
  type Business,
  eachOptional,
  list,
  MAIN_WAREHOUSE,
  present,
  reports,
  textShape,
  WEEKDAYS,
} from '#orders';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import type { FulfilmentSettings } from '../settings.ts';

const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/);
const side = z.int().min(1).max(10_000);

const boxShape = z.strictObject({
  name: present(z.string().trim().max(64)),
  length_mm: side,
  width_mm: side,
  height_mm: side,
  weight_grams: z.int().min(0).max(70_000).optional().describe('Of the empty box.'),
});

const warehouseShape = z.strictObject({
  ...resourceFields,
  address: z.strictObject(eachOptional(addressFields)),
  phone: textShape.optional(),
  time_zone: textShape.refine((zone) => IANAZone.isValidZone(zone), reports('invalid')).default('UTC'),
  ready_at: clockTime.default('09:00'),
  cut_off_at: clockTime
    .default('15:00')
    .describe('A parcel that is packaged from this time on leaves on the next working day.'),
  close_at: clockTime.default('17:00'),
  working_days: z.array(z.enum(WEEKDAYS)).min(1).max(7).default(WEEKDAYS.slice(0, 5)),
  holidays: list(z.iso.date(), 1000).default([]),
  boxes: list(boxShape, 200).default([]),
  default_box: textShape.optional().describe('For a parcel that names neither a box nor its size.'),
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
export interface WarehouseSettings extends z.output<typeof warehouseShape> {}

export const warehouseType: ResourceType<WarehouseSettings> = { noun: 'warehouse', most: 200, shape: warehouseShape };

export function warehouseKind(settings: FulfilmentSettings, business: () => Business): ResourceKind<WarehouseSettings> {
  return {
    ...warehouseType,
    fixed: [mainWarehouse(settings)],
    check({ name, enabled }, errors) {
      const shops = [...business().shops].flatMap(([shop, one]) =>
        one.enabled && name && one.warehouse === name ? shop : [],
      );
      if (enabled === false && shops.length > 0) errors.add('base', 'default_of_shops', { list: shops.join(', ') });
    },
    isUsed: (sql, name) => isWordUsed(sql, keys.warehouse(name)),
  };
}

function mainWarehouse({ warehouse }: FulfilmentSettings): WarehouseSettings {
  const { address = {}, phone, timeZone, readyAt, cutOffAt, closeAt, workingDays, holidays } = warehouse;
  return {
    name: MAIN_WAREHOUSE,
    enabled: true,
    address,
    phone,
    time_zone: timeZone,
    ready_at: readyAt,
    cut_off_at: cutOffAt,
    close_at: closeAt,
    working_days: [...workingDays],
    holidays: [...holidays],
    boxes: [],
    external: false,
  };
}
