import { findOrderId, settleInbound, type StoredInbound } from '#db';
import type { Call } from '#engine';
import { ordersToRedact } from '../shopify/webhooks.ts';
import type { Application, Applier } from './application.ts';
import { forgetOrderless, requestStart, shopIdOf } from './redacted.ts';

const FLAG =
  "Shopify asks that this customer's data be erased, but the order is not finished. Finish or cancel it, then erase it";

/** The body of a request for one order, which holds nothing of the customer. */
const requestFor = (id: string, parent: string): string => `${requestStart(id)}"${parent}"}`;

/**
 * Shopify's `customers/redact` becomes one delivery for each order that it names, through `take`. That erases a finished
 * order, and fails on any other, which so needs attention.
 */
export async function applyRedaction(
  engine: Applier,
  application: Application,
  { id: delivery_id, body }: StoredInbound,
  { call, take }: { call: Call; take: (body: Buffer) => Promise<unknown> },
): Promise<undefined> {
  const { pool } = engine.database;
  const ids = ordersToRedact(body ?? Buffer.alloc(0));
  if (!ids) return application.failWithoutOrder(['The request has no list of orders_to_redact']);
  if (!/^\{"orders_to_redact":\[\d+\],"part_of":"[\w-]+"\}$/.test(String(body))) {
    for (const id of ids) await take(Buffer.from(requestFor(id, delivery_id)));
    return application.settleWithoutOrder({ status: 'applied', forgetBody: true });
  }

  const [id = ''] = ids;
  const awaited = shopIdOf(id);
  const order_id = await findOrderId(pool, awaited);
  if (order_id === undefined) {
    await forgetOrderless(pool, id);
    // It is taken up again should the order still come, as by an import.
    return application.settleWithoutOrder({ status: 'applied', awaited });
  }
  if ((await engine.store.load(order_id)).record.progress.finished) {
    await engine.orders.erase(order_id, call);
    await forgetOrderless(pool, id);
    await settleInbound(pool, delivery_id, { status: 'applied', order_id, forgetBody: true });
  } else {
    await application.write(order_id, ({ problems }) => problems.push(FLAG));
  }
  return undefined;
}
