import { listFeedGaps, listVanishedIds } from '#db';
import { Problem } from '#orders';
import { z } from 'zod';
import { isId } from '../ids.ts';
import { type Audit, auditAll, auditOrders, type Log } from './audit.ts';
import type { Finding } from './chain.ts';
import { checkpointFailure, readCheckpoint } from './checkpoint.ts';
import { recordFindings } from './damage.ts';

export const verificationSchema = z
  .object({ ok: z.boolean(), problems: z.array(z.object({ seq: z.int().nullable(), message: z.string() })) })
  .meta({ id: 'Verification' });

export interface Verification extends z.infer<typeof verificationSchema> {}

/** A problem found in the whole log. `order_id` is null when no known order is at fault. */
export interface Damage extends Finding {
  order_id: string | null;
}

export interface VerifyOptions {
  /** Called with the counts so far, after each batch of orders. */
  onProgress?: (done: { orders: number; events: number }) => void;
  /** Called with every problem as it is found. */
  onProblem?: (problem: Damage) => void;
}

export interface VerifyReport {
  ok: boolean;
  orders: number;
  events: number;
  /** How many orders have a problem. */
  damaged: number;
  /** The first 1,000. */
  problems: Damage[];
}

const PROBLEMS_KEPT = 1000;

export async function verifyOrder(log: Log, id: string): Promise<Verification> {
  const [audit] = isId(id) ? await auditOrders(log, [id.toLowerCase()]) : [];
  if (!audit || leftNoTrace(audit)) throw Problem.notFound('order');
  await recordFindings(log, [audit]);
  return { ok: audit.findings.length === 0, problems: audit.findings };
}

export function leftNoTrace({ stored: { row, events, places, ledger } }: Audit): boolean {
  return !row && events.count + places.length + ledger.length === 0;
}

export async function verifyLog(
  log: Log,
  { onProgress, onProblem, checkpoint }: VerifyOptions & { checkpoint?: string } = {},
): Promise<VerifyReport> {
  const { pool } = log.database;
  const report: VerifyReport = { ok: true, orders: 0, events: 0, damaged: 0, problems: [] };

  function note(order_id: string | null, findings: Finding[]): void {
    if (findings.length === 0) return;
    report.ok = false;
    if (order_id !== null) report.damaged++;
    keepProblems(report.problems, order_id, findings, onProblem);
  }

  const failure =
    checkpoint === undefined ? undefined : await checkpointFailure(log.database, readCheckpoint(checkpoint));
  if (failure) note(null, [{ seq: null, message: failure }]);
  for await (const audits of auditAll(log)) {
    for (const { stored, findings } of audits) {
      report.orders++;
      report.events += stored.events.count;
      note(stored.id, findings);
    }
    await recordFindings(log, audits);
    onProgress?.({ orders: report.orders, events: report.events });
  }
  const vanished = await listVanishedIds(pool, PROBLEMS_KEPT);
  await log.database.damaged.add(vanished);
  for (const id of vanished) {
    report.orders++;
    note(id, [{ seq: 1, message: 'The whole order was removed: only its reference is left.' }]);
  }
  for (const { first, last } of await listFeedGaps(pool, PROBLEMS_KEPT)) {
    const gone = first === last ? `Position ${first} was` : `Positions ${first} to ${last} were`;
    note(null, [{ seq: null, message: `${gone} removed from the feed.` }]);
  }
  return report;
}

/** Keeps the first 1,000 problems, and passes all to `onProblem`. With a wrong secret, every order has a problem. */
export function keepProblems(
  kept: Damage[],
  order_id: string | null,
  findings: Finding[],
  onProblem: VerifyOptions['onProblem'],
): void {
  for (const finding of findings) {
    if (kept.length < PROBLEMS_KEPT) kept.push({ order_id, ...finding });
    onProblem?.({ order_id, ...finding });
  }
}
