import { hasBodySignature, parseBody, type Protocol } from '../protocol.ts';
import { JsonFields } from '../values/json-fields.ts';
import { orderGid } from './gid.ts';
import { idOf } from './lines.ts';

export const REDACT = 'customers/redact';
/** Its body has only the order's id. */
export const DELETED = 'orders/delete';

/** Waybill's own topic for a delivery that means: ask Shopify where this order's goods are sent from. */
export const ROUTED = 'routing';
/** Shopify's webhooks about routing. They name a fulfilment order, and not its order. */
export const ROUTING_TOPICS = ['fulfillment_orders/order_routing_complete', 'fulfillment_orders/moved'];

export const routingBody = (id: string, cause: object): object => ({
  admin_graphql_api_id: orderGid(id),
  ...cause,
});

export const shopifyWebhooks: Protocol = {
  isSigned: (body, headers, secret) => hasBodySignature(body, headers['x-shopify-hmac-sha256']?.toString(), secret),
  topicOf: (_, headers) => headers['x-shopify-topic']?.toString(),
  topics: [
    ...['create', 'paid', 'updated', 'cancelled', 'fulfilled', 'partially_fulfilled'].map((name) => `orders/${name}`),
    ...ROUTING_TOPICS,
    DELETED,
    REDACT,
  ],
};

/** The order's id in a webhook's body. If the body is not valid JSON, the id is looked for at its start. */
export function orderIdIn(body: Buffer): string | undefined {
  const json = parseBody(body);
  return json === undefined
    ? /^\{\s*"id"\s*:\s*(\d{1,30})/.exec(body.toString())?.[1]
    : idOf(new JsonFields(json), 'Order');
}

/** The ids in a request to erase a customer. They are read from the text, since parsing would round the longest. */
export function ordersToRedact(body: Buffer): string[] | undefined {
  const list = /"orders_to_redact"\s*:\s*\[([\d\s,"]*)\]/.exec(body.toString())?.[1];
  return list === undefined ? undefined : [...new Set(list.match(/\d{1,30}/g))];
}
