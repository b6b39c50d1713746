import { type Milestone, readMilestones } from '#db';
import type { Engine, OrderFilter } from '#engine';
import { EXCEPTION, type Order } from '#orders';
import { type ExportedOrder, exportFormats } from './export-formats.ts';

const PAGE = 500;
const FULFILLING = ['order.assembled', 'order.packaged', 'order.shipped', 'order.received'];

/** Streams the orders that pass the filter, oldest first. A filter that is refused throws before the first piece. */
export async function* exportOrders(
  engine: Engine,
  format: keyof typeof exportFormats,
  filter: Omit<OrderFilter, 'limit' | 'after' | 'sort'> = {},
): AsyncGenerator<string> {
  const { start, write } = exportFormats[format];
  let after: string | undefined;
  do {
    const { data, next_cursor } = await engine.orders.list({ ...filter, sort: 'oldest', limit: PAGE, after });
    const milestones = new Map<string, Milestone[]>(data.map(({ id }) => [id, []]));
    for (const one of await readMilestones(engine.database.pool, [...milestones.keys()]))
      milestones.get(one.order_id)?.push(one);
    yield (
      (after === undefined ? start : '') +
      write(data.map((order) => withHistory(order, milestones.get(order.id) ?? [])))
    );
    after = next_cursor ?? undefined;
  } while (after !== undefined);
}

function withHistory(order: Order, all: Milestone[]): ExportedOrder {
  // The order may have moved on between the two reads.
  const milestones = all.filter(({ version }) => version <= order.version);
  const last = (...types: string[]): Milestone | undefined => milestones.findLast(({ type }) => types.includes(type));
  const hasReason = order.state === EXCEPTION || order.state === 'cancelled';
  return {
    ...order,
    paid_at: last('order.paid')?.occurred_at.toISOString(),
    fulfilled_at: last(...FULFILLING)?.occurred_at.toISOString(),
    cancelled_at: last('order.cancelled')?.occurred_at.toISOString(),
    reason: (hasReason && last(`order.${order.state}`)?.reason) || undefined,
    shop_id: milestones.findLast(({ shop_id }) => shop_id !== null)?.shop_id ?? undefined,
  };
}
