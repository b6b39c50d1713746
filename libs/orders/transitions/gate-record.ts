import type { Data } from '#state-machine';
import type { Sender } from '../caller.ts';
import type { Draft } from '../draft.ts';
import { memoryOf } from '../memory.ts';
import { isSamePayment } from '../money/balance.ts';
import type { Memory, Order, Parcel, Payment } from '../order.ts';
import { ships } from '../order/lines.ts';
import type { Shop } from '../rules.ts';
import { type Facts, factShapes } from './shapes.ts';

/**
 * What a gate sees: the order, with the command's `data`, and that data's payment and parcels in place of its own.
 * `payments`, `amount_paid` and `balance` leave out the payment that the command brings.
 */
export interface GateRecord<Given = Data> extends Order, Pick<Facts, 'picked' | 'backorder' | 'confirm_address'> {
  data: Given;
  shop: Shop;
  /** What earlier transitions with `remember` were given, and by whom. */
  remembered: Memory;
  caller: Sender;
  /** Ask this in place of the clock, and a rehearsal judges the command at its own time. */
  called_at: string;
}

/** The order that a command finds, who sends it and when. */
export type Circumstances = Pick<Draft, 'record' | 'sender' | 'now'>;

/** Adds to the order what a workflow's own gates and `if` functions are handed with it. */
export function inCircumstances(order: Order, { record, sender, now }: Circumstances): Order {
  const remembered = memoryOf(record.progress, order.shipment);
  return Object.assign(order, { remembered, caller: sender.forGates(), called_at: now });
}

/** Parts a command's data into the facts that the order takes up, and the rest, which may be personal. */
export function partData(data: Data): { facts: Facts; rest: Data } {
  const facts: Data = {};
  const rest: [string, unknown][] = [];
  for (const [name, value] of Object.entries(data)) {
    if (value === undefined) continue;
    const fact = Object.hasOwn(factShapes, name) ? factShapes[name as keyof Facts].safeParse(value) : undefined;
    if (fact?.success) facts[name] = fact.data;
    else rest.push([name, value]);
  }
  return { facts, rest: Object.fromEntries(rest) };
}

/** A workflow's own fields of these names hide the order's, as they did before the order had them. */
const YIELDING = [
  ...['note', 'shipping_method', 'shipping_tax', 'shipment', 'shipments', 'returns'],
  ...['payment_terms', 'payments', 'refunds', 'amount_paid', 'amount_refunded', 'balance'],
];

/** These do so only where the schema names them, or a caller could pass for another through a loose one. */
const YIELDING_IF_DECLARED = ['caller', 'called_at', 'remembered'];

/** Zod lists an object's fields as `shape`, and Valibot as `entries`. */
function declares(schema: object | undefined, name: string): boolean {
  const { shape, entries } = (schema ?? {}) as Record<string, object | undefined>;
  return Object.hasOwn(shape ?? entries ?? {}, name);
}

const UNHIDDEN = Symbol.for('waybill.unhidden');

/** A gate's record with the order's own fields, which a built-in gate must judge whatever the caller sent. */
export function unhidden<Seen extends object>(record: Seen): Seen {
  return (record as { [UNHIDDEN]?: Seen })[UNHIDDEN] ?? record;
}

export function gateRecord(
  order: Order,
  data: Data,
  shop: Shop,
  { facts, rest } = partData(data),
  schema?: object,
): GateRecord {
  const { payment = order.payment, picked, parcels = parcelsOf(order, shop), confirm_address } = facts;
  const record = { ...rest, ...order, payment, picked, parcels, confirm_address, data, shop } as GateRecord;
  if (facts.backorder !== undefined) Object.assign(record, { backorder: facts.backorder });
  const own = facts.payment ? withoutPayment(record, facts.payment) : record;
  const yields = (name: string): boolean =>
    YIELDING.includes(name) || (YIELDING_IF_DECLARED.includes(name) && declares(schema, name));
  const hiding = Object.entries(rest).filter(([name]) => yields(name));
  return hiding.length > 0 ? Object.assign({ [UNHIDDEN]: own }, own, Object.fromEntries(hiding)) : own;
}

/** The payment that a command brings may have been recorded by itself already. */
function withoutPayment(record: GateRecord, brought: Payment): GateRecord {
  const payments = record.payments.filter((payment) => !isSamePayment(payment, brought));
  if (payments.length === record.payments.length) return record;
  const { amount } = brought;
  return { ...record, payments, amount_paid: record.amount_paid - amount, balance: record.balance + amount };
}

/** The order's parcels or, before it has any, the one that it would ship in. */
export function parcelsOf({ parcels, lines, requires_shipping }: Order, { defaultParcelGrams }: Shop): Parcel[] {
  if (parcels.length > 0 || !requires_shipping) return parcels;
  const weight = lines.reduce((sum, line) => sum + (ships(line) ? line.quantity * (line.weight_grams ?? 0) : 0), 0);
  return [{ weight_grams: weight || defaultParcelGrams }];
}
