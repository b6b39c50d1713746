import type { Sql } from '../database.ts';
import { timed } from '../sql.ts';
import { FORMAT, type HookStatus } from '../rows.ts';

/** A worker's right to one attempt. It is valid for as long as the hook's `attempts` equals the lease's. */
export interface Lease {
  order_id: string;
  number: number;
  seq: number;
  hook: string;
  attempts: number;
}

export interface StoredHook extends Lease {
  status: HookStatus;
  superseded: boolean;
  input: object | null;
  error: string | null;
  due_at: Date | null;
  outcome_seq: number | null;
}

/** Claims due hooks, at most `slots.get(name)` of each name, for orders on one of `workflows` (`order@1`). */
export async function claimHooks(
  sql: Sql,
  slots: Map<string, number>,
  workflows: string[],
  leaseMs: number,
): Promise<Lease[]> {
  const query = timed(
    `SELECT order_id, number, seq, hook, attempts FROM waybill.claim_hooks($1, $2, $3, $4, ${FORMAT})`,
  );
  return (await sql.query<Lease>(query, [[...slots.keys()], [...slots.values()], workflows, leaseMs])).rows;
}

/** Extends the leases that are still held, and returns the others. */
export async function renewLeases<Held extends Lease>(sql: Sql, leases: Held[], leaseMs: number): Promise<Held[]> {
  const { rows } = await sql.query<{ place: string }>(
    `UPDATE waybill.hooks h SET due_at = now() + $4 * interval '1 ms'
     FROM unnest($1::uuid[], $2::integer[], $3::integer[]) WITH ORDINALITY AS held (order_id, number, attempts, place)
     WHERE (h.order_id, h.number, h.attempts) = (held.order_id, held.number, held.attempts) AND h.status = 'running'
     RETURNING held.place`,
    [leases.map((l) => l.order_id), leases.map((l) => l.number), leases.map((l) => l.attempts), leaseMs],
  );
  const renewed = new Set(rows.map(({ place }) => Number(place) - 1));
  return leases.filter((_, index) => !renewed.has(index));
}

export interface HookQuery {
  order_id?: string;
  number?: number;
  hook?: string;
  status?: HookStatus;
  after?: { order_id: string; number: number };
  newestFirst?: boolean;
  limit?: number;
}

export async function listHooks(sql: Sql, query: HookQuery): Promise<StoredHook[]> {
  const { order_id, number, hook, status, after, newestFirst, limit } = query;
  const { rows } = await sql.query<StoredHook>(
    `SELECT order_id, number, seq, hook, status, attempts, superseded, input, error, due_at, outcome_seq FROM waybill.hooks
     WHERE ($1::uuid IS NULL OR order_id = $1) AND ($2::integer IS NULL OR number = $2)
       AND ($3::text IS NULL OR hook = $3) AND ($4::text IS NULL OR status = $4)
       AND ($5::uuid IS NULL OR (order_id, number) > ($5, $6::integer))
     ORDER BY order_id, number ${newestFirst ? 'DESC' : 'ASC'} LIMIT $7`,
    [order_id, number, hook, status, after?.order_id, after?.number, limit],
  );
  return rows;
}
