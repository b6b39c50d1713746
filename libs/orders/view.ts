import { attentionOf } from './attention.ts';
import { countUnits } from './contents/units.ts';
import { copied } from './input/json.ts';
import type { Line } from './model/contents.ts';
import { is } from './model/meanings.ts';
import { merged } from './model/merged.ts';
import type { StoredPayment } from './model/money-state.ts';
import type { Deadline, Order, OrderReturn, OrderShipment, RecordedPayment, Units } from './model/order.ts';
import type { OrderRecord, StoredReturn } from './model/record.ts';
import type { ShipmentState } from './model/shipment-state.ts';
import { balanceOf, sumOf } from './money/balance.ts';
import { shouldCollectIn } from './money/cash-on-delivery.ts';
import { isSettled } from './returns/credits.ts';
import { isHeld } from './shipments/holds.ts';
import { carrierOf, hasReplacedLabel, liveLabel } from './shipments/labels.ts';
import { isPacked, mainShipment, unitsIn } from './shipments/lookup.ts';
import { chosenBox, misplacedGoods, warehouseOf } from './shipments/warehouses.ts';

/** The earliest of these shipments' deadlines. */
export function firstDeadline(shipments: ShipmentState[]): Deadline | undefined {
  let first: Deadline | undefined;
  for (const { deadline } of shipments) if (deadline && (!first || deadline.at < first.at)) first = deadline;
  return first;
}

/**
 * 0.1.0 and 0.2.0 recorded no shop. Their orders belong to the shop that the environment variables set up, which has
 * the name of its platform.
 */
export function shopOf({ contents: { shop }, progress: { shop_id } }: OrderRecord): string | null {
  if (shop !== undefined || shop_id === undefined) return shop ?? null;
  return /^(shopify|woocommerce):/.exec(shop_id)?.[1] ?? null;
}

/** A copy that shares nothing with the record, so whoever gets it may change it. */
export function toOrder(record: OrderRecord): Order {
  const { id, contents, progress } = record;
  const { currency } = contents;
  const shouldCollect = shouldCollectIn(record);
  const misplaced = misplacedGoods(record);
  const shipments = progress.shipments.map((shipment) =>
    toShipment(record, shipment, shouldCollect(shipment), misplaced.get(shipment.number)),
  );
  const attention = attentionOf(record);
  const main = shipments[mainShipment(progress).number - 1] as OrderShipment;
  return {
    id,
    reference: contents.reference,
    shop: shopOf(record),
    shop_number: contents.shop_number ?? null,
    state: progress.state,
    previous_state: progress.previous_state ?? null,
    version: progress.version,
    workflow: copied(progress.workflow),
    currency,
    customer: copied(contents.customer),
    shipping_address: copied(contents.shipping_address),
    billing_address: copied(contents.billing_address) ?? null,
    shipping_method: contents.shipping_method ?? null,
    ship_by: contents.ship_by ?? null,
    priority: contents.priority ?? false,
    tags: copied(contents.tags) ?? [],
    note: contents.note ?? null,
    lines: copied(contents.lines),
    shipping: contents.shipping,
    shipping_tax: contents.shipping_tax ?? 0,
    tax: contents.tax,
    tax_included: contents.tax_included,
    discount: contents.discount,
    adjustment: contents.adjustment,
    total: contents.total,
    requires_shipping: contents.requires_shipping,
    metadata: copied(contents.metadata),
    payment_terms: contents.payment_terms ?? 'prepaid',
    payment: copied(progress.payment) ?? null,
    payments: progress.payments?.map(toPayment) ?? [],
    refunds: progress.refunds?.map(toPayment) ?? [],
    amount_paid: sumOf(progress.payments, currency),
    paid_by_gift_card: contents.paid_by_gift_card,
    amount_refunded: sumOf(progress.refunds, currency),
    balance: balanceOf(record),
    shipments,
    returns: progress.returns?.map(toReturn) ?? [],
    holds: copied(progress.holds) ?? [],
    held: isHeld(progress),
    parcels: main.parcels,
    tracking_number: main.tracking_number,
    carrier: main.carrier,
    label: main.label,
    deadline: copied(firstDeadline(progress.shipments)) ?? null,
    needs_attention: attention.length > 0,
    attention: attention.length > 0 ? attention : undefined,
    finished: progress.finished ?? false,
    erased: progress.erased ?? false,
    created_at: progress.created_at,
    updated_at: progress.updated_at,
  };
}

function toShipment(
  record: OrderRecord,
  shipment: ShipmentState,
  should_collect?: number,
  misplaced?: Map<string, Units[]>,
): OrderShipment {
  const label = copied(liveLabel(record.id, shipment));
  const tracking = shipment.own_tracking ?? label;
  return {
    number: shipment.number,
    state: shipment.state,
    previous_state: shipment.previous_state ?? null,
    lines: copied(unitsIn(record, shipment)),
    warehouse: warehouseOf(shipment),
    external: shipment.external,
    pinned: shipment.pinned,
    to_be_parted: misplaced && [...misplaced].map(([warehouse, lines]) => ({ warehouse, lines })),
    box: chosenBox(record, shipment),
    parcels: copied(shipment.parcels) ?? [],
    tracking_number: tracking?.tracking_number ?? null,
    carrier: carrierOf(record.id, shipment),
    label,
    ship_with: copied(shipment.ship_with),
    collect: is(shipment, 'cancelled') ? undefined : shipment.collect,
    should_collect,
    deadline: copied(shipment.deadline) ?? null,
    label_replaced: hasReplacedLabel(shipment) || undefined,
    shipping_address: copied(shipment.shipping_address),
    kept: copied(shipment.kept),
    assembled: isPacked(shipment),
    shipped_at: shipment.shipped_at ?? null,
    cancelled: is(shipment, 'cancelled'),
    finished: shipment.finished ?? false,
    entered_at: shipment.entered_at ?? record.progress.created_at,
  };
}

function toReturn(stored: StoredReturn): OrderReturn {
  const { credited, sending, attempted, label = null, ...rest } = copied(stored);
  return {
    ...rest,
    label: sending && (stored.state === 'cancelled' ? null : label),
    credited: credited?.length ? credited : undefined,
    settled: isSettled(stored) || undefined,
  };
}

function toPayment({ amount, currency, reference, occurred_at }: StoredPayment): RecordedPayment {
  return { amount, currency, reference: reference ?? null, occurred_at };
}

/**
 * The order seen as one of its shipments, with that shipment's state, parcels, label and goods. `units` replaces the
 * goods.
 */
export function asShipment(order: Order, number: number, units?: Units[]): Order {
  return shipmentView(order, number, emptiedLines(order), units);
}

/** An order, whole and as each of its shipments. These views share their parts, so nothing in them may be changed. */
export class Views {
  readonly whole: Order;
  private readonly shipments = new Map<number, Order>();
  private emptied?: Line[];

  constructor(record: OrderRecord) {
    this.whole = toOrder(record);
  }

  asShipment(number: number): Order {
    this.emptied ??= emptiedLines(this.whole);
    const view = this.shipments.get(number) ?? shipmentView(this.whole, number, this.emptied);
    this.shipments.set(number, view);
    return view;
  }
}

/** The order's lines, each with a quantity of 0. */
const emptiedLines = ({ lines }: Order): Line[] => lines.map((line) => withQuantity(line, 0));

function shipmentView(order: Order, number: number, emptied: Line[], units?: Units[]): Order {
  const shipment = order.shipments[number - 1] as OrderShipment;
  const { state, previous_state, parcels, tracking_number, carrier, label, deadline, finished } = shipment;
  const lines = [...emptied];
  for (const [index, quantity] of countUnits(units ?? shipment.lines)) {
    const line = order.lines[index];
    if (line) lines[index] = withQuantity(line, quantity);
  }
  return merged(order, {
    shipment: number,
    state,
    previous_state,
    shipping_address: shipment.shipping_address === undefined ? order.shipping_address : shipment.shipping_address,
    lines,
    requires_shipping: order.requires_shipping && shipment.lines.length > 0,
    parcels,
    tracking_number,
    carrier,
    label,
    deadline,
    finished,
  });
}

/** The line with a smaller quantity. Its discount and tax shrink in proportion. */
function withQuantity(line: Line, quantity: number): Line {
  if (quantity === line.quantity) return line;
  const part = (amount: number): number => Math.floor(amount * Math.min(1, quantity / (line.quantity || 1)));
  const partOfLine = merged(line, { quantity, discount: part(line.discount) });
  if (line.tax !== undefined) partOfLine.tax = part(line.tax);
  return partOfLine;
}
