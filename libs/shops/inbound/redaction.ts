import { settleInbound } from '#db';
import { findById } from '../order/locate.ts';
import { ordersToRedact, REDACT } from '../shopify/webhooks.ts';
import type { Attempt } from './attempt.ts';
import { forgetOrderless, requestStart } from './redacted.ts';

const FLAG =
  "Shopify asks that this customer's data be erased, but the order is not finished. Finish or cancel it, then erase it";

/** The body of a request for one order, which holds nothing of the customer. */
const requestFor = (id: string, parent: string): string => `${requestStart(id)}"${parent}"}`;

/**
 * Splits Shopify's `customers/redact` into one delivery for each order that it names. Such a delivery erases a finished
 * order. It fails on an open order, which then needs attention. Requests are applied even while the shop is turned off.
 */
export async function applyRedaction(attempt: Attempt): Promise<undefined> {
  const { engine, call, delivery } = attempt;
  const { id: delivery_id, body } = delivery;
  const { pool } = engine.database;
  const search = await attempt.search();
  if (!search) return undefined;
  const ids = ordersToRedact(body ?? Buffer.alloc(0));
  if (!ids) return attempt.failWithoutOrder(['The request has no list of orders_to_redact']);
  if (!/^\{"orders_to_redact":\[\d+\],"part_of":"[\w-]+"\}$/.test(String(body))) {
    for (const id of ids) await attempt.take(search.shop, REDACT, Buffer.from(requestFor(id, delivery_id)));
    return attempt.settleWithoutOrder({ status: 'applied', forgetBody: true });
  }

  const [id = ''] = ids;
  const { record, free: awaited } = await findById(search, `shopify:${id}`);
  if (!record) {
    await forgetOrderless(search, id);
    // With `awaited`, the request is applied again if the order arrives later, as by an import.
    return attempt.settleWithoutOrder({ status: 'applied', awaited });
  }
  const order_id = record.id;
  if (record.progress.finished) {
    await engine.orders.erase(order_id, call);
    await forgetOrderless(search, id);
    await settleInbound(pool, delivery_id, { status: 'applied', order_id, forgetBody: true });
  } else {
    await attempt.write(order_id, ({ problems }) => problems.push(FLAG));
  }
  return undefined;
}
