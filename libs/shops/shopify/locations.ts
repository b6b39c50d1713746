import { caseless } from '#orders';
import type { Polled } from '../connection/connection.ts';
import type { AssignedPart } from '../order/shop-order.ts';
import type { Shop } from '../shop.ts';
import { type Page, PAGE_INFO, pagesOf, type ShopifyClient } from './client.ts';
import { numberIn } from './gid.ts';
import type { OpenWork } from './open-work.ts';
import { ROUTED, routingBody } from './webhooks.ts';

const CHANGED_WORK = `query ChangedWork($query: String!, $after: String) {
  fulfillmentOrders(first: 100, after: $after, sortKey: UPDATED_AT, query: $query) {
    ${PAGE_INFO}
    nodes { orderId updatedAt assignedLocation { name } }
  }
}`;

export const mapsLocations = ({ locations = {} }: Shop): boolean => Object.keys(locations).length > 0;

/** A location is known by its name, since its id would need the scope `read_locations`. */
export function warehouseAt({ locations = {} }: Shop, location: string): string | undefined {
  return Object.entries(locations).find(([name]) => caseless(name) === caseless(location))?.[1];
}

export function partsOf(shop: Shop, { fulfillmentOrders }: OpenWork): AssignedPart[] {
  return fulfillmentOrders.flatMap(({ status, assignedLocation: { name: location }, lineItems }) => {
    const warehouse = warehouseAt(shop, location);
    return lineItems.map(({ lineItem, totalQuantity, remainingQuantity }) => ({
      line: numberIn(lineItem.id),
      location,
      warehouse,
      total: status === 'CANCELLED' ? 0 : Math.max(totalQuantity, remainingQuantity),
      remaining: status === 'CANCELLED' || status === 'CLOSED' ? 0 : remainingQuantity,
    }));
  });
}

/**
 * The orders that have a changed fulfilment order. These are polled too, because Shopify can route or move goods
 * without changing the order itself.
 */
export async function* routedOrders(
  client: ShopifyClient,
  query: string,
  signal: AbortSignal,
): AsyncGenerator<Omit<Polled, 'updated_at'>[]> {
  type Changed = { fulfillmentOrders: Page<{ orderId: string; updatedAt: string; assignedLocation: object }> };
  const next = async (after: string | null) =>
    (await client.query<Changed>(CHANGED_WORK, { query, after }, signal)).fulfillmentOrders;
  for await (const nodes of pagesOf(next)) {
    yield nodes.map(({ orderId, ...change }) => ({
      topic: ROUTED,
      read: () => Promise.resolve(routingBody(numberIn(orderId), change)),
    }));
  }
}
