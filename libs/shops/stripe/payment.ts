import type { JsonFields } from '../values/json-fields.ts';
import { parseCurrency } from '../values/money.ts';

/** Stripe counts these in other units than ISO 4217: what to multiply its amount by. */
const TO_MINOR_UNITS = new Map([
  ['ISK', 1 / 100],
  ['UGX', 1 / 100],
  ['MGA', 100],
]);

/**
 * What one of Stripe's events says of money. `refund` is a single refund, and `refunded` is the sum of a charge's
 * refunds so far. `lost` is a dispute that was lost.
 */
export interface StripeFact {
  kind: 'payment' | 'refund' | 'refunded' | 'dispute' | 'lost';
  id: string;
  /** The payment intent that it belongs to, or else the charge. */
  payment: string;
  amount: number;
  at?: string;
}

export interface StripeEvent {
  /** The order that the shop named in the object's metadata. */
  order_reference?: string;
  /** The shop's name, from there too. With it, `order_reference` may be the shop's own number. */
  shop?: string;
  /** Absent for a refund that is still on its way, and for a dispute that ended well. */
  fact?: StripeFact;
  /** Why the fact must not be recorded, and what a person is to do. */
  problem?: string;
  /** The ids under which a shop or an earlier event may know the payment. */
  payments: string[];
  currency: string;
}

/** Reads an event about a payment intent, a charge, a refund or a dispute. */
export function readStripeEvent(event: JsonFields): StripeEvent {
  const [type = '', object] = [event.text('type'), event.object('data').object('object')];
  const kind = kindOf(type, object.text('status'));
  object.require('id', 'currency');
  const currency = object.parsed('currency', parseCurrency) ?? 'USD';
  // A partial capture receives less than the intent's amount.
  const field = { payment: 'amount_received', refunded: 'amount_refunded' }[kind as string] ?? 'amount';
  const stated = object.whole(field) ?? (kind === 'payment' ? object.whole('amount') : undefined);
  if (stated === undefined) object.require(field);
  const id = object.text('id') ?? '';
  const own = kind === 'payment' || kind === 'refunded' ? id : undefined;
  const payments = [object.text('payment_intent'), object.text('charge'), own, object.text('latest_charge')].filter(
    (one) => one !== undefined,
  );
  const amount = Math.round((stated ?? 0) * (TO_MINOR_UNITS.get(currency) ?? 1));
  const problem = problemWith(kind, object);
  const isOnItsWay = kind === 'refund' && !problem && (object.text('status') ?? 'succeeded') !== 'succeeded';
  const counts = !isOnItsWay && (kind === 'lost' || type !== 'charge.dispute.closed');
  return {
    order_reference: object.object('metadata').text('order_reference'),
    shop: object.object('metadata').text('waybill_shop'),
    fact: counts ? { kind, id, payment: payments[0] ?? id, amount, at: event.date('created') } : undefined,
    problem,
    payments,
    currency,
  };
}

function problemWith(kind: StripeFact['kind'], object: JsonFields): string | undefined {
  // A charge's sum counts a refund from the start, and the refund can fail weeks later.
  if (kind === 'refund' && /^(failed|canceled)$/.test(object.text('status') ?? '')) {
    return 'it did not go through, though it may be recorded here. Pay the customer in another way';
  }
  // Stripe's versions before 2025-03-31 report what was authorized and never taken as refunded.
  if (kind === 'refunded' && (object.whole('amount_captured') ?? Infinity) < (object.whole('amount') ?? 0)) {
    return 'it may count money that was never captured. Record what was really paid back';
  }
  return undefined;
}

function kindOf(type: string, status?: string): StripeFact['kind'] {
  if (type.startsWith('charge.dispute.')) return status === 'lost' ? 'lost' : 'dispute';
  if (type === 'charge.refunded') return 'refunded';
  return type.includes('refund.') ? 'refund' : 'payment';
}
