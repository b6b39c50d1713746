import {
  findInbound,
  findOrderless,
  findRedaction,
  forgetAwaiting,
  type InboundOutcome,
  isErased,
  nameInbound,
  settleInbound,
  type StoredInbound,
} from '#db';
import { findById, type Search } from '../order/locate.ts';
import { orderIdIn, REDACT } from '../shopify/webhooks.ts';
import { sharesReferences } from './paid-order.ts';

// Erasing an order also erases its deliveries. This file erases the deliveries that never found an order.

/** How the body of a request to erase one order starts. */
export const requestStart = (id: string): string => `{"orders_to_redact":[${id}],"part_of":`;

const idOf = ({ source, topic, body }: StoredInbound): string | undefined =>
  source === 'shopify' && topic !== REDACT && body ? orderIdIn(body) : undefined;

/** Erases the deliveries of a Shopify order that have found no order here, whatever they failed on. */
export async function forgetOrderless({ engine, shop, shops }: Search, id: string): Promise<void> {
  for (const found of await findOrderless(engine.database.pool, shop.name, id)) {
    const delivery = await findInbound(engine.database.pool, found);
    if (delivery && idOf(delivery) === id) await forgetIfRedacted(engine, shops, delivery, {});
  }
}

/**
 * Dismisses a delivery that has no order and erases its body, if that order is erased or its shop has asked for
 * erasure. A request and a delivery are each stored before they look for the other, so they cannot miss each other.
 */
export async function forgetIfRedacted(
  engine: Search['engine'],
  shops: Search['shops'],
  delivery: StoredInbound,
  { reference = delivery.reference ?? undefined, awaited }: Pick<InboundOutcome, 'reference' | 'awaited'>,
): Promise<boolean> {
  const { pool } = engine.database;
  const [id, shop] = [idOf(delivery), shops.get(delivery.shop ?? '')];
  const isRedacted =
    id && shop
      ? await isOrderRedacted({ engine, shop, shops }, id, reference)
      : awaited?.kind === 'reference' && (await findRedaction(pool, REDACT, { reference: awaited.name })) !== undefined;
  if (isRedacted) await settleInbound(pool, delivery.id, { status: 'dismissed', reference, forgetBody: true });
  return isRedacted;
}

/**
 * Whether a Shopify order is erased, or Shopify has asked for that. Stripe's deliveries name an order only by its
 * reference, so the reference is added to the request here. That is skipped if another shop could have the same
 * reference.
 */
async function isOrderRedacted(search: Search, id: string, reference: string | undefined): Promise<boolean> {
  const { engine, shop, shops } = search;
  const { pool } = engine.database;
  const { record } = await findById(search, `shopify:${id}`);
  if (record) return isErased(pool, record.id);
  const request = await findRedaction(pool, REDACT, { shop: shop.name, start: requestStart(id) });
  if (request !== undefined && reference !== undefined && !sharesReferences(shop, shops)) {
    await nameInbound(pool, request, reference);
    await forgetAwaiting(pool, reference);
  }
  return request !== undefined;
}
