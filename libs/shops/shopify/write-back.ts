import { trackingNumbersOf } from '#fulfilment';
import { carrierName, type Order, type OrderShipment } from '#orders';
import { type Dispatch, trackingLinksOf } from '../connection/connection.ts';
import { optionsOf } from '../order/lines.ts';
import { isShopId, matchLines } from '../order/matching.ts';
import type { Shop } from '../shop.ts';
import { quote } from '../values/words.ts';
import { Claims, type Goods, replaces } from './claims.ts';
import { SCOPES, type ShopifyClient } from './client.ts';
import { numberIn, orderGid } from './gid.ts';
import { warehouseAt } from './locations.ts';
import { type OpenWork, OrderReader } from './open-work.ts';

const RESULT = '{ fulfillment { id } userErrors { message } }';
const FULFIL = `mutation Fulfil($fulfillment: FulfillmentInput!) { fulfillmentCreate(fulfillment: $fulfillment) ${RESULT} }`;
const RETRACK = `mutation Retrack($id: ID!, $tracking: FulfillmentTrackingInput!, $notify: Boolean) {
  fulfillmentTrackingInfoUpdate(fulfillmentId: $id, trackingInfoInput: $tracking, notifyCustomer: $notify) ${RESULT}
}`;

type Result = { fulfillment: { id: string } | null; userErrors: { message: string }[] } | null;
type Count = Map<string, number>;

/**
 * Fulfils exactly the shipment's goods, with one call for each location that holds some. Shopify takes no idempotency
 * key here, so each attempt first counts what the fulfilments with this tracking number hold already.
 */
export async function writeToShopify(
  client: ShopifyClient,
  shop: Shop,
  dispatch: Dispatch,
  signal: AbortSignal,
): Promise<{ fulfillments: string[] }> {
  const order = beforeReship(dispatch);
  const shipment = order.shipments[(dispatch.shipment ?? 0) - 1];
  if (!shipment || shipment.lines.length === 0) return { fulfillments: [] };
  const reader = new OrderReader(client, orderGid(dispatch.id), signal);
  const work = await reader.openWork();
  if (!work) throw client.http.refusal('does not show this order. One that is over 60 days old needs read_all_orders');
  if (work.cancelledAt) throw client.http.refusal('has the order as cancelled, and it is left so');

  const ids = await lineIdsOf(dispatch, reader);
  const unknown = shipment.lines.find(({ line }) => !ids[line]);
  if (unknown)
    throw client.http.refusal(
      `has no line for ${quote(order.lines[unknown.line]?.name ?? '')}. Add it there, then retry`,
    );
  const unitsOf = (shipments: Goods[]): Count => {
    const count: Count = new Map();
    for (const { line, quantity } of shipments.flatMap(({ lines }) => lines)) add(count, ids[line] ?? '', quantity);
    return count;
  };

  const made = work.fulfillments.filter(({ status }) => status === 'SUCCESS');
  const claims = new Claims(order, shipment, made);
  const { own, lost, left, alike } = claims;
  const { parcels, holding } = claims.sharingFulfillments();
  // Two counts of what Shopify lacks. The first is too low where a fulfilment also holds goods that the customer kept,
  // and the second where it holds another parcel's.
  const lacking = [
    without(unitsOf(parcels), await reader.unitsIn(holding)),
    without(without(unitsOf(alike), unitsOf(claims.handedOn())), await reader.unitsIn(own)),
  ];
  const wanted = unitsOf([shipment]);
  for (const [id, all] of wanted) wanted.set(id, Math.min(all, Math.max(...lacking.map((one) => one.get(id) ?? 0))));
  const later = order.shipments.filter(
    (one) => !one.cancelled && (!one.shipped_at || one.shipped_at > (shipment.shipped_at ?? '')),
  );
  const byLocation = allocate(work, wanted, {
    isOwn: (location) => warehouseAt(shop, location) === shipment.warehouse,
    neededAt: (location) => unitsOf(later.filter(({ warehouse }) => warehouse === warehouseAt(shop, location))),
  });
  const isClosed = [...wanted.values()].some((quantity) => quantity > 0);
  if (isClosed) {
    // Some goods are not open in Shopify. That is fine if someone fulfilled them there by hand, and a refusal
    // otherwise.
    const [fulfilled, gone] = [await reader.unitsIn(made), unitsOf(left)];
    for (const { fulfilled: id, quantity } of [...byLocation.values()].flat()) add(fulfilled, id, quantity);
    const [short] = [...wanted].find(([id, rest]) => rest > 0 && (fulfilled.get(id) ?? 0) < (gone.get(id) ?? 0)) ?? [];
    if (short !== undefined) {
      const name = quote(order.lines[ids.indexOf(short)]?.name ?? '');
      throw client.http.refusal(
        `has too few of ${name} to fulfil. They may be on hold, removed, or at a location that the app cannot see without ${SCOPES[1]}`,
      );
    }
  }

  const tracking = trackingOf([shipment], dispatch);
  const fulfillments = own.map(({ id }) => id);
  async function write(mutation: string, variables: object): Promise<void> {
    const [result] = Object.values(await client.query<Record<string, Result>>(mutation, variables, signal));
    if (result?.fulfillment && result.userErrors.length === 0) return void fulfillments.push(result.fulfillment.id);
    throw client.http.refusal(
      `refused: ${result?.userErrors.map(({ message }) => message.replace(/\.$/, '')).join('. ')}`,
    );
  }
  // The customer gets one mail for a parcel, even if it takes a fulfilment at each of several locations.
  const notify = (): boolean =>
    shop.tracking_mail === 'shop' &&
    (fulfillments.length === 0 || (alike.length > 1 && fulfillments.length === own.length));
  for (const lines of byLocation.values()) {
    const lineItemsByFulfillmentOrder = [...new Set(lines.map(({ parent }) => parent))].map((parent) => ({
      fulfillmentOrderId: parent,
      fulfillmentOrderLineItems: lines
        .filter((one) => one.parent === parent)
        .map(({ id, quantity }) => ({ id, quantity })),
    }));
    await write(FULFIL, {
      fulfillment: { lineItemsByFulfillmentOrder, trackingInfo: tracking, notifyCustomer: notify() },
    });
  }
  // This comes last: once a fulfilment has this parcel's number, the next attempt counts all of it as this parcel's.
  for (const one of new Set([...lost, ...(isClosed ? claims.covering() : [])])) {
    const shared = trackingOf([...claims.parcelsStayingOn(one), shipment], dispatch) ?? {};
    await write(RETRACK, { id: one.id, tracking: shared, notify: notify() });
  }
  return { fulfillments };
}

/**
 * A parcel may be sent again in part before Shopify has heard of it. It is then written whole, as it left, and the later
 * write of its reship corrects the tracking as usual.
 */
function beforeReship({ order, shipment: number = 0 }: Dispatch): Order {
  const parcel = order.shipments[number - 1];
  if (!parcel?.kept) return order;
  const shipments = order.shipments.map((one) =>
    one === parcel || replaces(one, parcel) ? { ...one, cancelled: one !== parcel } : one,
  );
  return { ...order, shipments };
}

const add = (count: Count, id: string, quantity: number): unknown => count.set(id, (count.get(id) ?? 0) + quantity);

const without = (count: Count, taken: Count): Count =>
  new Map([...count].map(([id, quantity]) => [id, quantity - (taken.get(id) ?? 0)]));

/**
 * Shopify's id for each line. An order that came by file, or that 0.1.0 stored, has none, so its lines are matched by
 * SKU, name and options.
 */
async function lineIdsOf({ order, lineIds }: Dispatch, reader: OrderReader): Promise<(string | undefined)[]> {
  const gid = (id?: string): string | undefined => (isShopId(id) ? `gid://shopify/LineItem/${id}` : undefined);
  const ids = order.lines.map((_, line) => gid(lineIds[line]));
  if (ids.every(Boolean)) return ids;
  const theirs = (await reader.lines())
    .sort((a, b) => Number(a.currentQuantity === 0) - Number(b.currentQuantity === 0))
    .map(({ id, sku, name, customAttributes }) => ({
      id: numberIn(id),
      sku: sku || undefined,
      name,
      options: optionsOf(customAttributes.map(({ key, value }) => [key, value ?? undefined])),
    }));
  for (const group of matchLines(order.lines, lineIds, theirs)) {
    for (const line of group.positions) ids[line] ??= gid(theirs[group.theirs ?? -1]?.id);
  }
  return ids;
}

interface Locations {
  /** Whether it is mapped to the shipment's warehouse. */
  isOwn(location: string): boolean;
  /** The units that later shipments will need from this location. */
  neededAt(location: string): Count;
}

/**
 * Takes the `wanted` units from Shopify's open lines. Units that are not open anywhere remain in `wanted`. The
 * locations of the shipment's warehouse come first. Another location gives only what its own later shipments do not
 * need: such goods changed warehouse in Waybill, but not in Shopify.
 */
function allocate({ fulfillmentOrders }: OpenWork, wanted: Count, locations: Locations) {
  const byLocation = new Map<string, { parent: string; id: string; fulfilled: string; quantity: number }[]>();
  const open = fulfillmentOrders
    .filter(({ supportedActions }) => supportedActions.some(({ action }) => action === 'CREATE_FULFILLMENT'))
    .map((one) => ({ ...one, location: one.assignedLocation.name, isOwn: locations.isOwn(one.assignedLocation.name) }))
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
  const needs = new Map(
    open.map(({ location, isOwn }) => [location, isOwn ? undefined : locations.neededAt(location)]),
  );
  for (const { id: parent, location, lineItems } of open) {
    const needed = needs.get(location) ?? new Map<string, number>();
    for (const { id, remainingQuantity, lineItem } of lineItems) {
      const kept = Math.min(remainingQuantity, needed.get(lineItem.id) ?? 0);
      add(needed, lineItem.id, -kept);
      const quantity = Math.min(remainingQuantity - kept, wanted.get(lineItem.id) ?? 0);
      if (quantity <= 0) continue;
      add(wanted, lineItem.id, -quantity);
      const line = { parent, id, fulfilled: lineItem.id, quantity };
      if (!byLocation.get(location)?.push(line)) byLocation.set(location, [line]);
    }
  }
  return byLocation;
}

function trackingOf(shipments: OrderShipment[], dispatch: Dispatch): object | undefined {
  const carrier = shipments.every((one) => one.carrier === shipments[0]?.carrier) ? shipments[0]?.carrier : null;
  const numbers = shipments.flatMap(trackingNumbersOf);
  const links = shipments.flatMap((one) => trackingLinksOf(one, dispatch)).filter((link) => link !== null);
  const urls = links.length === numbers.length ? links : undefined;
  const company = carrier && carrier !== 'built_in' ? carrierName(carrier) : undefined;
  if (numbers.length > 1) return { company, numbers, urls };
  return numbers.length === 1 ? { company, number: numbers[0], url: urls?.[0] } : undefined;
}
