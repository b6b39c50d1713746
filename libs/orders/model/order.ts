import { z } from 'zod';
import { addressSchema } from '../address/fields.ts';
import { jsonObjectShape } from '../input/shapes.ts';
import { contentsSchema } from './contents.ts';

// The order as callers, gates and hooks see it. Its types, the replies in OpenAPI and the client's types are made from these schemas.

const [text, int] = [z.string(), z.int()];
const time = text.meta({ format: 'date-time' });

const units = z
  .object({ line: int.describe("A position in the order's `lines`, from 0."), quantity: int })
  .meta({ id: 'Units', description: 'Some units of one line.' });

const payment = z.object({ reference: text.optional(), amount: int, currency: text });

const recordedPayment = payment
  .extend({ reference: text.nullable(), occurred_at: time })
  .meta({ id: 'RecordedPayment', description: 'A payment or a refund.' });

const parcel = z.object({
  weight_grams: int,

  box: text.optional().describe("The name of the warehouse's box."),
  length_mm: int.optional(),
  width_mm: int.optional(),
  height_mm: int.optional(),
});

const label = z.object({
  reference: text.describe('Names the shipment at the carrier. It changes with the address, and not on a retry.'),
  carrier: text,
  tracking_number: text.describe("The shipment's number, which is its first parcel's."),
  tracking_numbers: z.array(text).describe('One for each parcel.'),
  service: text.optional().describe("The carrier's own word for the service that was bought."),
  delivered_by: text.optional().describe('Who carries the parcels, where `carrier` only sold the label.'),
  tracking_links: z.array(text).optional().describe('A page for each parcel, where the carrier gave them.'),
  format: z.literal('zpl').optional().describe('Set when its file is for a thermal printer, and no PDF.'),
  wrong_sender: z
    .literal(true)
    .optional()
    .describe(
      "A team's carrier made the label without reading the shipment's warehouse, so the sender's address may be wrong.",
    ),
});

const carrierChoice = z.object({ carrier: text, service: text.optional() });

const deadline = z.object({
  at: time,
  event: text,
  data: jsonObjectShape.optional(),
  refused: z.literal(true).optional().describe('The time came, and the transition was refused.'),
});

/** What each shipment has. The order repeats them from its first shipment that is not cancelled. */
const transport = {
  parcels: z.array(parcel),
  tracking_number: text.nullable().describe("The caller's own number or, failing that, the live label's."),
  carrier: text.nullable(),
  label: label
    .nullable()
    .describe(
      'The live label: not voided, and made for the present address. An order shows the label, parcels, carrier and tracking number of its first shipment that is not cancelled.',
    ),
};

const position = {
  state: text,
  previous_state: text.nullable().describe('Where `resume` leads from `exception`.'),
  finished: z.boolean().describe('It is in a final state.'),
  deadline: deadline.nullable().describe("An order shows the earliest of its shipments' deadlines."),
};

const shipment = z
  .object({
    number: int.describe("Counts the order's shipments, from 1."),
    ...position,
    lines: z.array(units),
    warehouse: text.describe('The name of the warehouse that it ships from.'),
    external: z.literal(true).optional().describe('A supplier ships it, so it gets no pick list and no label here.'),
    pinned: z.literal(true).optional().describe('A person chose its warehouse, so no rule and no shop moves it.'),
    to_be_parted: z
      .array(z.object({ warehouse: text, lines: z.array(units) }))
      .optional()
      .describe(
        'Goods in this shipment that belong to other warehouses. They are split off when shipments begin, or when the shipment resumes.',
      ),
    box: text.optional().describe('The box that a rule chose.'),
    ...transport,
    ship_with: carrierChoice
      .optional()
      .describe("An operator's or a rule's choice, which wins over the order's shipping method."),
    collect: int.optional().describe('The cash on delivery on its label.'),
    should_collect: int
      .optional()
      .describe('The amount that the label should collect. Set only while `collect` differs from it.'),
    label_replaced: z.literal(true).optional().describe('Set until someone confirms that its new label is on the box.'),
    shipping_address: addressSchema
      .nullish()
      .describe("The address that the shipment went to, if the order's address has changed since."),
    kept: z.array(units).optional().describe('The units that a reship of only some `lines` did not send again.'),
    assembled: z.boolean().describe('Its goods are packed, so they cannot be split off or removed.'),
    shipped_at: time.nullable(),
    cancelled: z.boolean(),
    entered_at: time.describe('When it came into its state.'),
  })
  .meta({ id: 'Shipment' });

const orderReturn = z
  .object({
    number: int.describe("Counts the order's returns, from 1."),
    state: z.enum(['requested', 'received', 'cancelled']),
    lines: z.array(units).describe('What was announced or, once it is received, what was counted.'),
    reason: text.nullable().describe('Null after erasure.'),
    warehouse: text
      .optional()
      .describe(
        'The warehouse that the goods go back to. A return without a label may lack it: when the whole order ships from `main`, or the goods came from several warehouses.',
      ),
    label: label
      .nullish()
      .describe(
        'Present only if a label was asked for. Null until the label is made, and once the return is cancelled.',
      ),
    credited: z.array(units).optional().describe('Its units that were taken off the price.'),
    settled: z.literal(true).optional().describe('Nothing more is due for it.'),
    amount_credited: int.optional().describe('What settling it took off the total.'),
    amount_refunded: int.optional().describe('The refund that came with settling it.'),
  })
  .meta({ id: 'Return' });

const attention = z
  .object({
    reason: z
      .enum([
        'exception',
        'dead_hook',
        'failed_delivery',
        'deadline_refused',
        'label_skipped',
        'label_replaced',
        'wrong_cash_on_delivery',
        'wrong_sender',
        'refunded',
        'more_than_owed',
        'rule_failed',
        'damaged',
      ])
      .describe('A later release may add others.'),
    shipment: int.optional(),
    rule: text.optional(),
  })
  .meta({ id: 'Attention' });

const hold = z
  .object({
    number: int.describe("Counts the order's holds, from 1."),
    reason: text.nullable().describe('Null after erasure.'),
    until: time.nullable().describe('When it is released by itself.'),
    released_at: time.nullable(),
  })
  .meta({ id: 'Hold' });

const notice = z.object({
  code: z.enum(['already_recorded', 'fewer_units', 'credited_not_returned', 'returned_not_settled']),
  message: text,
});

export const orderSchema = z
  .object({
    id: text.meta({ format: 'uuid' }),
    ...position,
    version: int.describe(
      "Counts accepted commands, from 1. A hook's outcome does not raise it. Send it as `expected_version` to act only on the order that you saw.",
    ),
    workflow: z.object({ name: text, version: int }),
    ...contentsSchema.shape,
    payment: payment.nullable().describe('The last payment that a transition brought.'),
    payments: z.array(recordedPayment),
    refunds: z.array(recordedPayment),
    amount_paid: int,
    amount_refunded: int,
    balance: int.describe('What is left to collect or, below 0, to give back.'),
    shipments: z.array(shipment),
    returns: z.array(orderReturn),
    holds: z.array(hold),
    held: z.boolean().describe('A hold that is not released keeps its goods from leaving.'),
    ...transport,
    needs_attention: z.boolean(),
    attention: z.array(attention).optional().describe('Why it needs attention, while it does.'),
    notices: z
      .array(notice)
      .optional()
      .describe("Only in a command's reply: what the command did that its sender may not expect."),
    erased: z.boolean(),
    created_at: time,
    updated_at: time.describe('The time of the last accepted command.'),
  })
  .meta({ id: 'Order', description: "Money is an integer of the currency's minor units. Times are RFC 3339 in UTC." });

/** An order as callers, gates and hooks see it. Times are RFC 3339 in UTC. */
export interface Order extends z.infer<typeof orderSchema> {
  /** Set when a gate or a hook sees the order as one of its shipments: with that one's state, label and quantities. */
  shipment?: number;
}

/** Goods that travel together, and walk the order's workflow by themselves. */
export interface OrderShipment extends z.infer<typeof shipment> {}

/** Goods that come back. A return moves no money. */
export interface OrderReturn extends z.infer<typeof orderReturn> {}

/** Some units of one line. `line` is its position in the order's `lines`, from 0. */
export interface Units extends z.infer<typeof units> {}

export interface Payment extends z.infer<typeof payment> {}

/** A payment or a refund, as the order lists it. */
export interface RecordedPayment extends z.infer<typeof recordedPayment> {}

export interface Parcel extends z.infer<typeof parcel> {}

/** A label that a carrier issued for a shipment's parcels. */
export interface Label extends z.infer<typeof label> {}

/** One of the carriers that are set up, by name, and one of its services. */
export interface CarrierChoice extends z.infer<typeof carrierChoice> {}

/** An event that is sent to the order at a set time, unless the order has left its state by then. */
export interface Deadline extends z.infer<typeof deadline> {}

/** One reason why an order needs attention. */
export interface Attention extends z.infer<typeof attention> {}

export interface Notice extends z.infer<typeof notice> {}

/** A reason why an order's goods must wait. */
export interface Hold extends z.infer<typeof hold> {}
