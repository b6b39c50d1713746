import { IANAZone } from 'luxon';
import { z } from 'zod';
import { documented } from '#engine';
import { type Address, addressFields, WEEKDAYS } from '#orders';

export const text = z.string('must be text').trim();
const clockTime = text.regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 09:00');
const addressTexts = Object.fromEntries(Object.keys(addressFields).map((name) => [name, text]));
const address = z.strictObject({ ...addressTexts, country: text.toUpperCase() }).partial();

export const warehouseShape = documented({
  address: (address as z.ZodType<Address, Address>).optional(),
  phone: text.optional(),
  /** Such as `Europe/Berlin`. */
  timeZone: text.refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Berlin').optional(),
  readyAt: clockTime.default('09:00'),
  /** A parcel that is packaged from this time on leaves on the next working day. */
  cutOffAt: clockTime.default('15:00'),
  closeAt: clockTime.default('17:00'),
  workingDays: z
    .array(z.enum(WEEKDAYS, `must list days among ${WEEKDAYS.join(', ')}`))
    .min(1, 'must list a day')
    .readonly()
    .default(WEEKDAYS.slice(0, 5)),
  /** Dates, as `YYYY-MM-DD`. */
  holidays: z.array(z.iso.date('must list dates such as 2027-12-25')).readonly().default([]),
});

export type Warehouse = z.output<typeof warehouseShape> & { timeZone: string };
