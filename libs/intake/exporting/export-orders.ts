import { setImmediate } from 'node:timers/promises';
import { type Milestone, readMilestones, type Sql } from '#db';
import type { Engine, OrderFilter } from '#engine';
import { type Meaning, meaningIn, type Order, orderWorkflow, toOrder } from '#orders';
import type { Workflow } from '#state-machine';
import { type ExportedOrder, type ExportFormat, exportFormats } from './formats.ts';

const PAGE = 500;
/** About 10 ms of work, after which other requests get their turn. */
const LINES_AT_ONCE = 1000;
const FULFILLING = ['order.assembled', 'order.packaged', 'order.shipped', 'order.received'];

/** Streams the orders that pass the filter, oldest first. An invalid filter is refused before there is any output. */
export async function exportOrders(
  { orders, database, store, workflows }: Pick<Engine, 'orders' | 'database' | 'store' | 'workflows'>,
  format: keyof typeof exportFormats,
  filter: Omit<OrderFilter, 'limit' | 'after' | 'sort'> = {},
): Promise<AsyncGenerator<Buffer>> {
  await orders.list({ ...filter, q: undefined, ids: [] });

  /** Returns only bytes, so that the page's orders can be freed while a slow client downloads them. */
  async function readPiece(after?: string): Promise<{ piece: Buffer; next?: string }> {
    const { data, next_cursor } = await orders.list({ ...filter, sort: 'oldest', limit: PAGE, after });
    const piece = await encode(
      await withHistories(database.pool, workflows, await withDamageFlags(store, data)),
      exportFormats[format],
      after === undefined,
    );
    return { piece, next: next_cursor ?? undefined };
  }
  async function* pieces(): AsyncGenerator<Buffer> {
    let after: string | undefined;
    do {
      const { piece, next } = await readPiece(after);
      yield piece;
      after = next;
    } while (after);
  }
  return pieces();
}

async function encode(orders: ExportedOrder[], { start, write }: ExportFormat, isFirst: boolean): Promise<Buffer> {
  const parts = [Buffer.from(isFirst ? start : '')];
  for (let first = 0, end = 0; first < orders.length; first = end) {
    for (let lines = 0; lines < LINES_AT_ONCE && end < orders.length;) lines += orders[end++]?.lines.length ?? 0;
    parts.push(Buffer.from(write(orders.slice(first, end))));
    await setImmediate();
  }
  return Buffer.concat(parts);
}

/** A list shows a damaged order only as `needs_attention`. So each such order is loaded, to see if it is damaged. */
async function withDamageFlags(store: Engine['store'], orders: Order[]): Promise<ExportedOrder[]> {
  const inspect = async (order: Order): Promise<ExportedOrder> => {
    const { record, isDamaged } = await store.inspect(order.id);
    return isDamaged ? { ...order, damaged: true } : toOrder(record);
  };
  const all: ExportedOrder[] = [];
  // One at a time, since an order may be large.
  for (const order of orders) all.push(order.needs_attention ? await inspect(order) : order);
  return all;
}

async function withHistories(sql: Sql, workflows: Engine['workflows'], orders: Order[]): Promise<ExportedOrder[]> {
  const milestones = new Map<string, Milestone[]>(orders.map(({ id }) => [id, []]));
  for (const one of await readMilestones(sql, orders)) milestones.get(one.order_id)?.push(one);
  return orders.map((order) =>
    withHistory(order, workflows.find(order.workflow) ?? orderWorkflow, milestones.get(order.id) ?? []),
  );
}

function withHistory(order: Order, workflow: Workflow, milestones: Milestone[]): ExportedOrder {
  const last = (...types: string[]): Milestone | undefined => milestones.findLast(({ type }) => types.includes(type));
  const meaning = (one: Meaning): string[] =>
    workflow.states.flatMap((state) => (meaningIn(workflow, state) === one ? `order.${state}` : []));
  const hasReason = [...meaning('exception'), ...meaning('cancelled')].includes(`order.${order.state}`);
  return {
    ...order,
    paid_at: last('order.paid')?.occurred_at.toISOString(),
    fulfilled_at: last(...FULFILLING, ...meaning('assembled'), ...meaning('shipped'))?.occurred_at.toISOString(),
    cancelled_at: last(...meaning('cancelled'))?.occurred_at.toISOString(),
    edited_at: last('order.edited')?.occurred_at.toISOString(),
    reason: (hasReason && last(`order.${order.state}`)?.reason) || undefined,
    shop_id: milestones.findLast(({ shop_id }) => shop_id !== null)?.shop_id ?? undefined,
  };
}
