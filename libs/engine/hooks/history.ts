import { type HookQuery, listHooks, readEvents, type Sql, type StoredEvent, type StoredHook } from '#db';
import type { HookData } from '#orders';
import { parseHookId } from '../ids.ts';

const finishes: Record<string, 'succeeded' | 'skipped'> = { 'hook.succeeded': 'succeeded', 'hook.skipped': 'skipped' };

/** One order's hooks. Those that were pruned from the queue are read from the log, so its list never shrinks. */
export async function listOrderHooks(sql: Sql, query: HookQuery & { order_id: string }): Promise<StoredHook[]> {
  const { order_id, number, hook, status, after, limit } = query;
  const queued = await listHooks(sql, { order_id });
  const logged = finishedIn(await readEvents(sql, order_id));
  const all = new Map([...logged, ...queued].map((one) => [one.number, one]));
  return [...all.values()]
    .filter((one) => (number ?? one.number) === one.number && (hook ?? one.hook) === one.hook)
    .filter((one) => (status ?? one.status) === one.status && one.number > (after?.number ?? 0))
    .sort((a, b) => a.number - b.number)
    .slice(0, limit);
}

export async function wasRetriedByNewAddress(sql: Sql, orderId: string, number: number): Promise<boolean> {
  return (await readEvents(sql, orderId))
    .filter(({ type }) => type === 'hook.retried')
    .map(({ data }) => JSON.parse(data) as HookData & { new_address?: true })
    .some(({ hook_id, new_address }) => new_address && parseHookId(hook_id)?.number === number);
}

function finishedIn(events: StoredEvent[]): StoredHook[] {
  // Hooks are numbered as they are queued.
  const queuedBy: number[] = [];
  return events.flatMap(({ order_id, seq, type, data }) => {
    const { hooks = [], hook, hook_id, attempts } = JSON.parse(data) as HookData & { hooks?: string[] };
    queuedBy.push(...hooks.map(() => seq));
    const status = finishes[type];
    if (!status) return [];
    const number = parseHookId(hook_id)?.number ?? 0;
    const place = { order_id, number, seq: queuedBy[number - 1] ?? 0, outcome_seq: seq };
    return { ...place, hook, status, attempts, error: null, due_at: null };
  });
}
