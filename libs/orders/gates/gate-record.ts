import type { Data } from '#state-machine';
import { copied } from '../input/json.ts';
import { type Facts, separateFacts } from '../model/facts.ts';
import { merged } from '../model/merged.ts';
import type { Order, Payment } from '../model/order.ts';
import type { Memory } from '../model/record.ts';
import type { Sender } from '../model/sender.ts';
import type { CommandContext, Setup, ShippingSettings } from '../model/setup.ts';
import type { Transaction } from '../model/transaction.ts';
import { isSamePayment } from '../money/balance.ts';
import { parcelsOf } from '../shipments/parcels.ts';
import { memoryOf } from './memory.ts';

/**
 * A gate's `shop`: the shipping settings, and the `name` of the order's shop. The string in this type exists only for
 * the compiler. It lets a gate's record pass for an `Order`, and makes `shop === 'outlet'`, which is never true, a type
 * error.
 */
export type GateShop = ShippingSettings & { name: string | null } & 'In a gate, compare shop.name';

/**
 * What a gate sees: the order, with the command's `data`, and that data's payment and parcels in place of its own.
 * `payments`, `amount_paid` and `balance` leave out the payment that the command brings.
 */
export interface GateRecord<Sent = Data> extends Order, Pick<Facts, 'picked' | 'backorder' | 'confirm_address'> {
  data: Sent;
  /** Here `shop` is not the name itself: ask `shop.name`. */
  shop: GateShop;
  /** What earlier commands with `remember` were sent, and by whom. */
  remembered: Memory;
  caller: Sender;
  /**
   * The time of the command. Read this in place of the clock, so that a rehearsal judges the command at its original
   * time.
   */
  called_at: string;
  /** What the caller passed as `transaction`. There is none over HTTP, for a deadline, or in a rehearsal. */
  readonly transaction?: Transaction;
}

/** Adds to the order what a workflow's own gates and `if` functions are handed with it. */
export function inContext(order: Order, at: CommandContext, setup: Setup): Order {
  const remembered = memoryOf(at.record.progress, order.shipment);
  return Object.assign(order, {
    shop: shopForGates(order, setup),
    remembered,
    caller: callerIn(at),
    called_at: at.now,
  });
}

function callerIn({ sender: { actor, role }, onRoleAsked }: CommandContext): Sender {
  if (!onRoleAsked) return { actor, role };
  return {
    actor,
    get role() {
      onRoleAsked();
      return role;
    },
  };
}

/** The `shop` that gates see. It is a copy, so a gate cannot change the settings. */
export const shopForGates = ({ shop: name }: Order, { shipping }: Setup): GateShop =>
  merged(shipping, { carrier: copied(shipping.carrier), name }) as GateShop;

/**
 * Fields that the order gained after the first release. A workflow may have used such a name for a command's data, so
 * in a gate's record the data's field hides the order's.
 */
const HIDDEN_BY_DATA = [
  ...['note', 'shipping_method', 'shipping_tax', 'shipment', 'shipments', 'returns'],
  ...['payment_terms', 'payments', 'refunds', 'amount_paid', 'amount_refunded', 'balance'],
  ...['shop_number', 'billing_address', 'ship_by', 'priority', 'tags', 'holds', 'held'],
];

/**
 * The data hides these only if its schema declares them. Otherwise a loose schema would let a caller forge `caller`.
 */
const HIDDEN_IF_DECLARED = ['caller', 'called_at', 'remembered'];

/** Zod lists an object's fields as `shape`, and Valibot as `entries`. */
function declares(schema: object | undefined, name: string): boolean {
  const { shape, entries } = (schema ?? {}) as Record<string, object | undefined>;
  return Object.hasOwn(shape ?? entries ?? {}, name);
}

/**
 * Gives a gate's finished record its `transaction`, unless the command's data has a field of that name. It is not
 * enumerable, so a gate that copies or serialises its record leaves it behind.
 */
export function withTransaction<Seen extends object>(record: Seen, { lender }: CommandContext, schema?: object): Seen {
  if (!lender || 'transaction' in record || declares(schema, 'transaction')) return record;
  return Object.defineProperty(record, 'transaction', { get: () => lender.take() });
}

const UNHIDDEN = Symbol.for('waybill.unhidden');

/**
 * A gate's record without the data's fields that hide the order's. A built-in gate must judge the order's real values.
 */
export function unhidden<Seen extends object>(record: Seen): Seen {
  return (record as { [UNHIDDEN]?: Seen })[UNHIDDEN] ?? record;
}

/** Makes the record that a transition's gates see. `order.shop` must already be a `GateShop`. */
export function gateRecord(
  order: Order,
  data: Data,
  { facts, rest } = separateFacts(data),
  schema?: object,
  copy = (record: GateRecord): GateRecord => record,
): GateRecord {
  const {
    payment = order.payment,
    picked,
    parcels = parcelsOf(order, { shipping: order.shop as GateShop }),
    confirm_address,
  } = facts;
  const record = { ...rest, ...order, payment, picked, parcels, confirm_address, data } as GateRecord;
  if (facts.backorder !== undefined) Object.assign(record, { backorder: facts.backorder });
  const own = copy(facts.payment ? withoutPayment(record, facts.payment) : record);
  const isHidden = (name: string): boolean =>
    HIDDEN_BY_DATA.includes(name) || (HIDDEN_IF_DECLARED.includes(name) && declares(schema, name));
  const hiding = Object.entries(rest).filter(([name]) => isHidden(name));
  return hiding.length > 0 ? Object.assign({ [UNHIDDEN]: own }, own, Object.fromEntries(hiding)) : own;
}

/** Takes the command's payment out of the order's sums, in case it was recorded already, so that it counts once. */
function withoutPayment(record: GateRecord, brought: Payment): GateRecord {
  const payments = record.payments.filter((payment) => !isSamePayment(payment, brought));
  if (payments.length === record.payments.length) return record;
  const { amount } = brought;
  return { ...record, payments, amount_paid: record.amount_paid - amount, balance: record.balance + amount };
}

/** Whether the shipment that is being judged ships from a supplier. */
export function isExternal({ shipments, shipment = 1 }: Partial<Pick<Order, 'shipments' | 'shipment'>>): boolean {
  return shipments?.[shipment - 1]?.external ?? false;
}
