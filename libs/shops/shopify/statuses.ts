import type { Line } from '#orders';
import type { ShopStatus } from '../order/shop-order.ts';
import { termsOf } from '../order/terms.ts';
import { sumOfLines } from '../order/totals.ts';
import { BadValue } from '../values/bad-value.ts';
import { keyword } from '../values/words.ts';

type FinancialStatus = Omit<ShopStatus, 'fulfilled' | 'cancelled'> & { expired?: true };
type FulfillmentStatus = ShopStatus['fulfilled'] | 'restocked' | 'held' | 'in_progress';

const unpaid: FinancialStatus = { paid: false, refunded: 'none' };
const payments = new Map<string, FinancialStatus>([
  ...['pending', 'unpaid', 'due'].map((word) => [word, unpaid] as const),
  // An order stays open when its authorization is voided.
  ...['expired', 'voided'].map((word) => [word, { ...unpaid, expired: true }] as const),
  ['authorized', { ...unpaid, terms: 'authorized' }],
  ['partiallypaid', { ...unpaid, partly_paid: true }],
  ['paid', { ...unpaid, paid: true }],
  ['partiallyrefunded', { ...unpaid, paid: true, refunded: 'part' }],
  ['refunded', { ...unpaid, paid: true, refunded: 'all' }],
]);
const OPEN = ['unfulfilled', 'pending', 'open', 'requestdeclined', 'noteligible'];
const fulfilments = new Map<string, FulfillmentStatus>([
  ...OPEN.map((word) => [word, 'none'] as const),
  ['inprogress', 'in_progress'],
  ['pendingfulfillment', 'in_progress'],
  ['onhold', 'held'],
  ['scheduled', 'held'],
  ['partial', 'part'],
  ['partiallyfulfilled', 'part'],
  ['fulfilled', 'all'],
  ['restocked', 'restocked'],
]);

export function parseFinancialStatus(text: string): FinancialStatus {
  const payment = payments.get(keyword(text));
  if (!payment) throw new BadValue("is not one of Shopify's, such as pending, paid or refunded");
  return payment;
}

export function parseFulfillmentStatus(text: string): FulfillmentStatus {
  const fulfilment = fulfilments.get(keyword(text));
  if (!fulfilment) throw new BadValue("is not one of Shopify's, such as unfulfilled, partial or fulfilled");
  return fulfilment;
}

interface Facts {
  cancelled: boolean;
  refund?: number;
  /** The gateway's name. */
  method?: string;
  /** The name of its terms of payment, such as "Net 30". */
  due?: string;
}

export function shopifyStatus(
  { expired, ...payment }: FinancialStatus,
  fulfilment: FulfillmentStatus,
  { cancelled, refund = 0, method = '', due }: Facts,
): ShopStatus {
  const isOpen = !payment.paid && !expired;
  const terms =
    payment.terms ?? (isOpen ? (termsOf(method) ?? (due === undefined ? undefined : 'invoice')) : undefined);
  return {
    ...payment,
    cancelled: cancelled || fulfilment === 'restocked',
    fulfilled: fulfilment === 'all' || fulfilment === 'part' ? fulfilment : 'none',
    refunded: payment.refunded === 'none' && refund > 0 ? 'part' : payment.refunded,
    refunded_amount: refund,
    ...(terms && { terms }),
    ...(fulfilment === 'held' && { on_hold: true }),
    ...(fulfilment === 'in_progress' && { in_progress: true }),
    ...(terms === 'invoice' && /receipt/i.test(due ?? '') && { due_on_receipt: true }),
  };
}

/**
 * Whether the goods need a carrier. An order that the customer collects has a free shipping line and no address. A sale
 * at the till has no shipping line and no address. Any other order without an address counts as needing a carrier, so
 * that the address rules stop it.
 */
export function shopifyDelivers(order: {
  hasAddress: boolean;
  method?: { price: number };
  isHandedOver: boolean;
}): boolean {
  return order.hasAddress || (order.method ? order.method.price > 0 : !order.isHandedOver);
}

/**
 * What the order's own discount may be, the likeliest first. Shopify's subtotal is after every discount on goods. Its
 * stated discount may also include the lines' discounts and free shipping.
 */
export function shopifyDiscounts(lines: Line[], subtotal: number | undefined, discount: number | undefined): number[] {
  const onLines = lines.reduce((sum, line) => sum + line.discount, 0);
  const bySubtotal = subtotal === undefined ? [] : [sumOfLines(lines) - subtotal];
  if (discount === undefined) return bySubtotal.filter((amount) => amount >= 0).concat(0);
  const explained = bySubtotal.filter((amount) => amount <= discount);
  return [...explained, discount - onLines, discount].filter((amount) => amount >= 0);
}
