import { z } from 'zod';
import {
  amendableShape,
  currencyShape,
  factShapes,
  firstReasons,
  limits,
  list,
  optional,
  orderErrors,
  settingNameShape,
  tryParse,
} from '#orders';

const time = z.iso.datetime({ offset: true }).transform((text) => new Date(text).toISOString());
const text = z.string().max(limits.text);
const money = z.object({ amount: z.int().min(0), currency: currencyShape, reference: optional(text) });
const movement = money.extend({ occurred_at: optional(time) });
const units = list(z.object({ line: z.int().min(0), quantity: z.int().min(1) }), limits.lines);
const { parcels, tracking_number, carrier } = factShapes;

const shipment = z.object({
  state: optional(text),
  previous_state: optional(text),
  lines: optional(units),
  warehouse: optional(settingNameShape),
  pinned: optional(z.boolean()),
  to_be_parted: optional(list(z.object({ warehouse: settingNameShape, lines: units }), limits.shipments)),
  parcels,
  tracking_number,
  carrier,
  assembled: optional(z.boolean()),
  collect: optional(z.int()),
  kept: optional(units),
  label_replaced: optional(z.boolean()),
  shipping_address: amendableShape.shape.shipping_address,
  shipped_at: optional(time),
  entered_at: optional(time),
});

const activityShape = z.object({
  payment: optional(money),
  payments: optional(list(movement, limits.payments)),
  refunds: optional(list(movement, limits.refunds)),
  amount_paid: optional(z.int()),
  amount_refunded: optional(z.int()),
  balance: optional(z.int()),
  shipments: optional(list(shipment, limits.shipments)),
  returns: optional(
    list(
      z.object({
        state: z.enum(['requested', 'received', 'cancelled']),
        lines: units,
        reason: optional(z.string().max(limits.reason)),
        warehouse: optional(settingNameShape),
        credited: optional(units),
        amount_credited: optional(z.int().min(0)),
        amount_refunded: optional(z.int().min(0)),
      }),
      limits.returns,
    ),
  ),
  holds: optional(
    list(
      z.object({ reason: optional(z.string().max(limits.reason)), until: optional(time), released_at: optional(time) }),
      limits.holds,
    ),
  ),
  edited_at: optional(time),
});

/** What has become of an order beyond its state: its money, shipments, returns and edits, as the API names them. */
export type Activity = z.output<typeof activityShape>;
export type StatedShipment = z.output<typeof shipment>;

export const ACTIVITY_KEYS = Object.keys(activityShape.shape);

/**
 * Returns nothing if the file has no activity for the order. An invalid activity returns nothing too, and its reasons
 * are added to `problems`.
 */
export function parseActivity(stated: Record<string, unknown>, problems: string[]): Activity | undefined {
  if (stated.damaged === true)
    problems.push(
      'The order was damaged where it was exported. Run waybill verify and rebuild there, and export it again',
    );
  if (ACTIVITY_KEYS.every((key) => key === 'payment' || stated[key] === undefined || stated[key] === null))
    return undefined;
  const errors = orderErrors();
  const activity = tryParse(activityShape, Object.fromEntries(ACTIVITY_KEYS.map((key) => [key, stated[key]])), errors);
  problems.push(...firstReasons(errors));
  return activity;
}
