import {
  type Database,
  findEventPage,
  findFailureTimes,
  listHooks,
  listOrderHooks,
  type Sql,
  type StoredHook,
  wasRetriedByNewAddress,
} from '#db';
import {
  type Draft,
  hookConflict,
  hookId,
  type HookStatus,
  type Json,
  Problem,
  type QueuedHook,
  reviveHook,
  reviveSkippedHook,
  shipmentOf,
  type ShippingSettings,
  skipHook,
} from '#orders';
import { z } from 'zod';
import { type Call, sqlOf } from '../commands/call.ts';
import type { Store } from '../commands/store.ts';
import { parseHookId } from '../ids.ts';
import { toOrderEvent } from '../log/stored-event.ts';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCursor } from '../page.ts';
import { timeSchema } from '../time.ts';
import { storedWorkflows } from '../workflows/versions.ts';
import type { HookSet } from './definition.ts';
import { refuseOvertaken } from './once.ts';
import type { HookWaits } from './waits.ts';

export const hookStatus = z.enum(['pending', 'running', 'succeeded', 'dead', 'skipped']);

export const hookSchema = z
  .object({
    id: z.string(),
    order_id: z.string().meta({ format: 'uuid' }),
    seq: z.int().describe('That of the event that queued it.'),
    hook: z.string(),
    shipment: z.int().nullable().describe('The shipment that it runs for. Null when it runs for the order.'),
    status: hookStatus,
    attempts: z.int(),
    /** When its next attempt is due. Null unless it is pending and nothing holds it. */
    due_at: timeSchema.nullable(),
    failed_at: timeSchema.optional().describe('When it gave up. Only a dead hook has it.'),
    result: z.unknown() as z.ZodType<Json>,
    error: z.string().nullable(),
  })
  .meta({ id: 'Hook' });

/** One hook of one order. */
export interface HookRun extends Omit<z.infer<typeof hookSchema>, 'shipment'> {
  /** The shipment that it runs for. Null when it runs for the order. */
  shipment?: number | null;
}

export interface HookFilter extends PageQuery {
  order_id?: string;
  hook?: string;
  status?: HookStatus;
}

/** The hook queue, as an operator sees and steers it. */
export class Hooks {
  /** @internal */
  constructor(
    private readonly database: Database,
    private readonly store: Store,
    private readonly waits: HookWaits,
    private readonly hookSet: HookSet,
    private readonly shipping: ShippingSettings,
  ) {}

  /** Sorted by order, and then in the sequence in which they were queued. */
  async list({ limit = DEFAULT_LIMIT, after, order_id, ...filter }: HookFilter = {}): Promise<Page<HookRun>> {
    await this.refuseUnknownName(filter.hook);
    const query = { ...filter, after: readCursor(after, parseHookId), limit: limit + 1 };
    const { pool } = this.database;
    const hooks = await (order_id ? listOrderHooks(pool, { ...query, order_id }) : listHooks(pool, query));
    const data = await this.present(pool, hooks.slice(0, limit));
    return { data, next_cursor: data.length < hooks.length ? (data.at(-1)?.id ?? null) : null };
  }

  get(id: string): Promise<HookRun> {
    return this.find(this.database.pool, id);
  }

  /** Runs a hook again now: one that is dead, is waiting to retry, or was skipped. */
  retry(id: string, call: Call = {}): Promise<HookRun> {
    return this.steer(id, 'retried', reviveHook, call);
  }

  /** Gives up a pending or dead hook, which frees the ones behind it. */
  skip(id: string, call: Call = {}): Promise<HookRun> {
    return this.steer(id, 'skipped', skipHook, call);
  }

  private async find(sql: Sql, id: string): Promise<HookRun> {
    const [hook] = await this.present(sql, await listOrderHooks(sql, place(id)));
    if (!hook) throw Problem.notFound('hook');
    return hook;
  }

  /**
   * Throws a `Problem` for an unknown hook. Workflow versions that this process does not run may have other hooks, so
   * it checks the database too.
   */
  private async refuseUnknownName(name: string | undefined): Promise<void> {
    const { hookSet, database } = this;
    if (name === undefined || hookSet.has(name)) return;
    const names = new Set([
      ...hookSet.keys(),
      ...(await storedWorkflows(database)).flatMap(({ graph }) => graph.hooks),
    ]);
    if (!names.has(name)) throw Problem.on('hook', 'not_one_of', { list: [...names].join(', ') });
  }

  private async steer(
    id: string,
    action: 'retried' | 'skipped',
    act: (draft: Draft, hook: QueuedHook) => void,
    call: Call,
  ): Promise<HookRun> {
    const { order_id, number } = place(id);
    const sql = sqlOf(call) ?? this.database.pool;
    const decide = async (draft: Draft): Promise<void> => {
      const hook = draft.hooks.find((open) => open.number === number);
      if (hook && hook.status !== 'running') return act(draft, hook);
      const [finished] = hook ? [] : await listOrderHooks(sql, { order_id, number });
      const { status } = hook ?? finished ?? {};
      if (!status) throw Problem.notFound('hook');
      if (finished && status === 'skipped' && action === 'retried') {
        if (this.hookSet.get(finished.hook)?.once) await refuseOvertaken(sql, order_id, finished);
        const { seq, attempts, superseded, input } = finished;
        const skipped = { number, seq, hook: finished.hook, status, attempts, superseded, input };
        return reviveSkippedHook(draft, { ...skipped, prior_attempts: 0, error: null, due_in_ms: null }, this.shipping);
      }
      // A corrected address retries the label by itself. Someone who then presses retry too must not be refused.
      const isRetry = action === 'retried';
      if (isRetry && (await wasRetriedByNewAddress(sql, order_id, number))) return;
      throw hookConflict(status, action);
    };
    const { snapshot } = await this.store.execute(
      { id: order_id, command: action === 'retried' ? 'retry_hook' : 'skip_hook', decide, request: [action, id] },
      call,
    );
    if (call.waitSeconds && !call.transaction) await this.waits.wait(order_id, call.waitSeconds, snapshot);
    return this.find(sql, id);
  }

  /** Adds each hook's result. It returns fewer hooks than it was given if their results would not fit in a page. */
  private async present(sql: Sql, hooks: StoredHook[]): Promise<HookRun[]> {
    const succeeded = hooks.filter(({ status }) => status === 'succeeded');
    const places = succeeded.map(({ order_id, outcome_seq }) => ({ order_id, seq: outcome_seq ?? 0 }));
    const outcomes = await findEventPage(sql, places);
    const results = new Map(succeeded.map((hook, index) => [hook, outcomes[index]]));
    const withDead = hooks.flatMap(({ status, order_id }) => (status === 'dead' ? order_id : []));
    const failures = await findFailureTimes(sql, withDead);
    const firstLeftOut = succeeded[outcomes.length];
    return hooks.slice(0, firstLeftOut && hooks.indexOf(firstLeftOut)).map((stored) => {
      const { order_id, number, seq, hook, status, attempts, due_at, error } = stored;
      const outcome = results.get(stored);
      return {
        id: hookId(order_id, number),
        order_id,
        seq,
        hook,
        shipment: shipmentOf(stored) ?? null,
        status,
        attempts,
        due_at: status === 'pending' && due_at ? due_at.toISOString() : null,
        ...(status === 'dead' && { failed_at: failures.get(hookId(order_id, number))?.toISOString() }),
        result: (outcome && toOrderEvent(outcome).data.result) ?? null,
        error,
      };
    });
  }
}

function place(id: string): { order_id: string; number: number } {
  const parsed = parseHookId(id);
  if (!parsed) throw Problem.notFound('hook');
  return parsed;
}
