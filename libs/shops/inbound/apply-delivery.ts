import { findAwaitedOrder } from '#db';
import { referenceOf } from '#engine';
import type { OrderRecord } from '#orders';
import { POLLED, PRESENCE, UNREAD } from '../connection/connection.ts';
import { asName, findById, type Search } from '../order/locate.ts';
import { parseBody } from '../protocol.ts';
import { idOf } from '../shopify/lines.ts';
import { REDACT, ROUTED, ROUTING_TOPICS } from '../shopify/webhooks.ts';
import { readStripeEvent } from '../stripe/payment.ts';
import { JsonFields } from '../values/json-fields.ts';
import { quote } from '../values/words.ts';
import { applySnapshot } from './apply-snapshot.ts';
import type { Attempt } from './attempt.ts';
import { findPaidOrder } from './paid-order.ts';
import { PRESENCE_TOPICS, readPresence, syncPresence } from './presence.ts';
import { applyRedaction } from './redaction.ts';
import { syncRouting } from './routing.ts';
import { syncStripe } from './sync-stripe.ts';

/** How long to wait for Shopify to assign an order to locations, which it mostly does within seconds. */
const ROUTING_WAIT_MS = 120_000;

/** The time limit for reading an order from its shop again. A webhook or a person may be waiting for the result. */
const READING_MS = 30_000;

/** Applies a delivery of any kind. Returns the order that the delivery turned out to be for. */
export async function applyDelivery(attempt: Attempt): Promise<OrderRecord | undefined> {
  const { body, source, topic } = attempt.delivery;
  if (topic === REDACT) return applyRedaction(attempt);
  if (!body) return flagErased(attempt);
  const json = parseBody(body);
  if (json === undefined) return attempt.failWithoutOrder(['The body is not JSON']);
  const fields = new JsonFields(json);
  if (source === 'stripe') return applyStripe(attempt, fields);
  const search = await attempt.search();
  if (!search) return undefined;
  if (topic === ROUTED || ROUTING_TOPICS.includes(topic)) return applyRouting(attempt, search, fields);
  if (PRESENCE_TOPICS.includes(topic)) return applyPresence(attempt, search, fields);
  if (topic === UNREAD) return applyUnread(attempt, search, fields);
  // WooCommerce builds a body as the user who saved the webhook, and sends the error if that user is gone.
  if (fields.text('code') === 'woocommerce_rest_cannot_view') {
    return attempt.failWithoutOrder([
      "WooCommerce sent no order, because the webhook's user may not read orders",
      'Make the webhook anew as an administrator, and import the orders that were missed',
    ]);
  }
  const snapshot = await attempt.shops.read(search.shop, fields);
  if (snapshot.status.is_draft) return attempt.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
  attempt.payments = /^(pi|ch|py)_\w{1,200}$/.exec(snapshot.history.payment_reference ?? '')?.slice(0, 1) ?? [];
  return applySnapshot(attempt, search, snapshot, fields.problems);
}

/**
 * Handles a dismissed delivery whose body was erased. If its order has arrived since, the delivery fails on that order,
 * so that a person looks at it.
 */
async function flagErased(attempt: Attempt): Promise<OrderRecord | undefined> {
  const { id, order_id } = attempt.delivery;
  const order = order_id ?? (await findAwaitedOrder(attempt.engine.database.pool, id));
  return order ? attempt.write(order, ({ problems }) => problems.push('Its body is erased')) : undefined;
}

async function applyStripe(attempt: Attempt, fields: JsonFields): Promise<OrderRecord | undefined> {
  const event = readStripeEvent(fields);
  const { fact, order_reference } = event;
  if (!fact) return attempt.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
  attempt.payments = event.payments.map(asName);
  attempt.reference = order_reference && asName(order_reference);
  const { order_id } = attempt.delivery;
  const paid = order_id ? { id: order_id } : await findPaidOrder(attempt.engine, attempt.shops.current, event, fact);
  if ('problem' in paid) return attempt.failWithoutOrder([paid.problem], paid.awaited);
  return attempt.write(paid.id, (update) =>
    fields.problems.length > 0 ? update.problems.push(...fields.problems) : syncStripe(update, fact, event),
  );
}

/** Asks Shopify where the order's goods are sent from. Until Shopify knows, the delivery stays pending for a while. */
async function applyRouting(attempt: Attempt, search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
  const router = attempt.shops.routerOf(search.shop);
  if (!search.shop.enabled) return attempt.postpone(search.shop);
  const mayStillWait = Date.now() - Number(attempt.delivery.received_at) < ROUTING_WAIT_MS;
  const work = fields.object('moved_fulfillment_order').text('id') ?? fields.object('fulfillment_order').text('id');
  let id = idOf(fields, 'Order');
  try {
    id ??= work && (await router?.orderOfWork(work));
  } catch (error) {
    return mayStillWait ? undefined : attempt.failWithoutOrder([(error as Error).message.replace(/\.$/, '')]);
  }
  const { record, free } = id ? await findById(search, `shopify:${id}`) : {};
  // With `awaited`, the delivery is applied again if the order arrives later.
  if (!id || !record) return attempt.settleWithoutOrder({ status: 'applied', awaited: free });
  const assignment = record.progress.finished ? undefined : await router?.assignmentOf(id);
  return attempt.write(record.id, (update) => {
    if (assignment) syncRouting(update, assignment);
    if (update.unrouted && !mayStillWait) update.problems.push(update.unrouted);
  });
}

async function applyPresence(attempt: Attempt, search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
  const { id, absence } = readPresence(attempt.delivery, fields);
  if (!id) return attempt.failWithoutOrder(['The body names no order']);
  const { record, free } = await findById(search, `${search.shop.platform}:${id}`);
  if (!search.shop.enabled) return attempt.postpone(search.shop, free);
  // A webhook is applied again if its order arrives later. A poll's finding need not be: `checkPresence` would repeat
  // it.
  const awaited = attempt.delivery.topic === PRESENCE ? undefined : free;
  if (!record) return attempt.settleWithoutOrder({ status: 'applied', awaited });
  return attempt.write(record.id, (update) => syncPresence(update, absence, attempt.delivery.id));
}

/**
 * Handles an order that a poll could not read. It asks the shop again, and stores the answer as a new delivery. This
 * delivery stays failed until the shop gives the order.
 */
async function applyUnread(attempt: Attempt, search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
  const { shop } = search;
  const [id = '', number] = [fields.text('id'), fields.text('number')];
  attempt.reference = number && referenceOf(shop, number);
  const connection = attempt.shops.connectionOf(shop);
  if (!shop.enabled) return attempt.postpone(shop);
  if (!connection || !/^\d+$/.test(id)) return attempt.failWithoutOrder(['The shop cannot be asked for this order']);
  const order = await connection.read(id, AbortSignal.timeout(READING_MS)).catch((error: unknown) => error as Error);
  if (order && !(order instanceof Error)) await attempt.take(shop, POLLED, Buffer.from(JSON.stringify(order)));
  const { record, free } = await findById(search, `${shop.platform}:${id}`);
  if (order instanceof Error) {
    // Do not record the failure twice. Its text may have a new request id each time, and each new text would add an
    // event.
    if (attempt.delivery.status === 'failed' && attempt.delivery.order_id === (record?.id ?? null)) return undefined;
    const problem = `The shop fails to give the order ${quote(number ?? id)}, which is asked for again at each poll: ${order.message.replace(/\.$/, '')}`;
    if (!record) return attempt.failWithoutOrder([problem], free);
    await attempt.write(record.id, ({ problems }) => problems.push(problem));
    return undefined;
  }
  if (!record) return attempt.settleWithoutOrder({ status: 'applied' });
  // If the shop no longer has the order, `checkPresence` deals with that.
  return attempt.write(record.id, (update) => order && syncPresence(update, null, attempt.delivery.id));
}
