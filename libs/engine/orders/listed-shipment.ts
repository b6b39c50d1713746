import { type Order, orderSchema, type OrderShipment, recipientName } from '#orders';
import { z } from 'zod';

const { shape: ofOrder } = orderSchema;
const { shape: own } = ofOrder.shipments.element;

export const listedShipmentSchema = z
  .object({
    order_id: ofOrder.id,
    reference: ofOrder.reference,
    shop: ofOrder.shop,
    shop_number: ofOrder.shop_number,
    version: z.int().describe("Its order's version."),
    workflow: ofOrder.workflow,
    number: own.number,
    shipment_count: z.int().describe('How many shipments its order has, cancelled ones too.'),
    state: own.state,
    previous_state: own.previous_state,
    finished: own.finished,
    cancelled: own.cancelled,
    assembled: own.assembled,
    warehouse: own.warehouse,
    external: z.boolean().describe('A supplier ships it, so it gets no pick list and no label here.'),
    carrier: z.string().nullable().describe('Who carries it, once it has a label or a tracking number.'),
    tracking_number: own.tracking_number,
    has_label: z.boolean(),
    label_replaced: z.boolean().describe('Nobody has confirmed yet that its new label is on the box.'),
    shipping_method: ofOrder.shipping_method,
    recipient: z.string().nullable(),
    country: z.string().nullable(),
    units: z.int(),
    parcel_count: z.int(),
    ship_by: ofOrder.ship_by,
    priority: ofOrder.priority,
    tags: ofOrder.tags,
    held: z.boolean().describe('It has yet to leave, and its order has a hold.'),
    late: z.boolean().describe('It has goods that have yet to leave, and `ship_by` has passed.'),
    needs_attention: z.boolean().describe('Its order does.'),
    created_at: ofOrder.created_at.describe('When its order was placed.'),
    entered_at: own.entered_at,
    shipped_at: own.shipped_at,
  })
  .meta({ id: 'ListedShipment' });

/** A shipment with what a list shows of its order. */
export interface ListedShipment extends z.infer<typeof listedShipmentSchema> {}

export function toListedShipment(order: Order, shipment: OrderShipment, now: Date): ListedShipment {
  const { reference, shop, shop_number, version, workflow, shipping_method, ship_by, priority, tags } = order;
  const { number, state, previous_state, finished, cancelled, assembled, warehouse, shipped_at } = shipment;
  const shipping_address = shipment.shipping_address === undefined ? order.shipping_address : shipment.shipping_address;
  const isHere = !finished && !cancelled && !shipped_at;
  return {
    order_id: order.id,
    reference,
    shop,
    shop_number,
    version,
    workflow,
    number,
    shipment_count: order.shipments.length,
    state,
    previous_state,
    finished,
    cancelled,
    assembled,
    warehouse,
    external: shipment.external ?? false,
    carrier: shipment.carrier,
    tracking_number: shipment.tracking_number,
    has_label: shipment.label !== null,
    label_replaced: shipment.label_replaced ?? false,
    shipping_method,
    recipient: recipientName({ shipping_address, customer: order.customer }) ?? null,
    country: shipping_address?.country ?? null,
    units: shipment.lines.reduce((sum, { quantity }) => sum + quantity, 0),
    parcel_count: shipment.parcels.length,
    ship_by,
    priority,
    tags,
    held: isHere && order.held,
    late: isHere && shipment.lines.length > 0 && ship_by !== null && new Date(ship_by) < now,
    needs_attention: order.needs_attention,
    created_at: order.created_at,
    entered_at: shipment.entered_at,
    shipped_at,
  };
}
