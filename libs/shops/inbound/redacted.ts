import {
  findInbound,
  findOrderId,
  findOrderless,
  findRedaction,
  forgetAwaiting,
  type InboundOutcome,
  isErased,
  nameInbound,
  type OrderName,
  settleInbound,
  type Sql,
  type StoredInbound,
} from '#db';
import { orderIdIn, REDACT } from '../shopify/webhooks.ts';

// An erasure reaches the deliveries of its order. These functions reach those that have found no order.

export const shopIdOf = (id: string): OrderName => ({ kind: 'shop_id', name: `shopify:${id}` });

/** How the body of a request to erase one order starts. */
export const requestStart = (id: string): string => `{"orders_to_redact":[${id}],"part_of":`;

const idOf = ({ source, topic, body }: StoredInbound): string | undefined =>
  source === 'shopify' && topic !== REDACT && body ? orderIdIn(body) : undefined;

/** Erases the deliveries of a Shopify order that have found no order here, whatever they failed on. */
export async function forgetOrderless(sql: Sql, id: string): Promise<void> {
  for (const found of await findOrderless(sql, 'shopify', id)) {
    const delivery = await findInbound(sql, found);
    if (delivery && idOf(delivery) === id) await forgetIfRedacted(sql, delivery, {});
  }
}

/**
 * Dismisses a delivery without an order, and erases its body, if that order is erased or Shopify has asked for that.
 * The request is stored before it looks for deliveries, and a delivery before it looks for requests, so one finds the other.
 */
export async function forgetIfRedacted(
  sql: Sql,
  delivery: StoredInbound,
  { reference = delivery.reference ?? undefined, awaited }: Pick<InboundOutcome, 'reference' | 'awaited'>,
): Promise<boolean> {
  const id = idOf(delivery);
  const isRedacted = id
    ? await isOrderRedacted(sql, id, reference)
    : awaited?.kind === 'reference' && (await findRedaction(sql, REDACT, { reference: awaited.name })) !== undefined;
  if (isRedacted) await settleInbound(sql, delivery.id, { status: 'dismissed', reference, forgetBody: true });
  return isRedacted;
}

/** Stripe's deliveries know an order only by its reference, which the request learns here, from one of Shopify's. */
async function isOrderRedacted(sql: Sql, id: string, reference: string | undefined): Promise<boolean> {
  const order_id = await findOrderId(sql, shopIdOf(id));
  if (order_id !== undefined) return isErased(sql, order_id);
  const request = await findRedaction(sql, REDACT, { start: requestStart(id) });
  if (request !== undefined && reference !== undefined) {
    await nameInbound(sql, request, reference);
    await forgetAwaiting(sql, reference);
  }
  return request !== undefined;
}
