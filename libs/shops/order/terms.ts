import type { PaymentTerms } from '#orders';
import { type ShopOrder, stateFor } from './shop-order.ts';

const ON_DELIVERY =
  /(^|[^a-z])cod([^a-z]|$)|(cash|pay\w*)[ _-]?on[ _-]?(delivery|pickup)|nachnahme|contre[ -]remboursement|à la livraison|contra ?(re)?embolso|contra ?entrega|contrassegno|rembours\b|na entrega|代金引換/i;
const INVOICE = /invoice|rechnung|facture|factura|fattura|op rekening|purchase[ _-]?order/i;

/** The terms that a way of paying stands for, by its id or its name. Any other is paid in advance. */
export function termsOf(method: string): PaymentTerms | undefined {
  const name = method.slice(0, 500);
  return ON_DELIVERY.test(name) ? 'on_delivery' : INVOICE.test(name) ? 'invoice' : undefined;
}

/**
 * Drops the order's terms if the shop's `hold_unpaid` lists them. The order then waits for its payment like any other.
 */
export function withoutHeldTerms<Order extends ShopOrder>(order: Order, held: readonly PaymentTerms[] = []): Order {
  if (!order.status?.terms || !held.includes(order.status.terms)) return order;
  const status = { ...order.status, terms: undefined };
  return {
    ...order,
    status,
    contents: { ...order.contents, payment_terms: undefined },
    history: {
      ...order.history,
      previous_state: undefined,
      reason: undefined,
      ...stateFor(status, order.contents.lines),
    },
  };
}
