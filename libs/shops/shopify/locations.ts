import { caseless } from '#orders';
import type { Polled } from '../connection/connection.ts';
import type { AssignedPart } from '../order/shop-order.ts';
import type { Shop } from '../shop.ts';
import type { Page, ShopifyClient } from './client.ts';
import type { OpenWork } from './open-work.ts';
import { ROUTED, routingBody } from './webhooks.ts';

const CHANGED_WORK = `query ChangedWork($query: String!, $after: String) {
  fulfillmentOrders(first: 100, after: $after, sortKey: UPDATED_AT, query: $query) {
    pageInfo { hasNextPage endCursor }
    nodes { orderId updatedAt assignedLocation { name } }
  }
}`;

export const numberIn = (gid: string): string => gid.slice(gid.lastIndexOf('/') + 1);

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

/** The orders whose open fulfilment orders match `query`. Routing and moving them need not change the order itself. */
export async function* routedOrders(
  client: ShopifyClient,
  query: string,
  signal: AbortSignal,
): AsyncGenerator<Omit<Polled, 'updated_at'>[]> {
  type Changed = { fulfillmentOrders: Page<{ orderId: string; updatedAt: string; assignedLocation: object }> };
  for (let after: string | null = null; ;) {
    const { fulfillmentOrders: page }: Changed = await client.query(CHANGED_WORK, { query, after }, signal);
    yield page.nodes.map(({ orderId, ...change }) => ({
      topic: ROUTED,
      read: () => Promise.resolve(routingBody(numberIn(orderId), change)),
    }));
    if (!page.pageInfo.hasNextPage) return;
    after = page.pageInfo.endCursor;
  }
}
