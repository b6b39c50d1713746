import { type Database, findSignedLasting, readHookTrail, type Sql, type TrailEvent } from '#db';
import { type OrderRecord, Problem, type QueuedHook, shipmentOf, skipHook, type SkipReason } from '#orders';
import { isAuthentic } from '../log/authenticity.ts';
import type { Keyring } from '../log/keyring.ts';
import type { WorkflowSet } from '../workflows/workflow-set.ts';
import { type EarlierAttempts, eventIsMissing, type Outcome } from './attempt.ts';
import { Runs } from './runs.ts';

// This file implements the hook option `once`. A run begins only after earlier runs have ended, so the log has their
// outcomes.

interface OnceParts {
  database: Database;
  keyring: Keyring;
  workflows: WorkflowSet;
}

/** `instead` is an outcome to record without running the hook. `earlier` are the attempts that this run continues. */
export interface OnceVerdict {
  instead?: Outcome;
  earlier?: EarlierAttempts;
}

export async function judgeOnce(parts: OnceParts, record: OrderRecord, queued: QueuedHook): Promise<OnceVerdict> {
  const { pool } = parts.database;
  const trail = await readHookTrail(pool, record.id);
  const runs = new Runs(record.id, queued.hook, trail);
  const shipment = shipmentOf(queued);

  const skipFor = async ({ seq }: TrailEvent, reason: SkipReason): Promise<OnceVerdict> => {
    const proof = await findSignedLasting(pool, { order_id: record.id, seq });
    const isProven = proof && isAuthentic(parts.keyring, proof, true);
    return { instead: isProven ? (draft, hook) => skipHook(draft, hook, reason) : eventIsMissing };
  };
  const done = runs.all.find((run) => run.outcome?.type === 'hook.succeeded' && runs.covers(run, shipment));
  if (done?.outcome) return skipFor(done.outcome, { reason: 'ran_already', ran_as: done.id });
  const imported = importedTransitions(parts.workflows, record, queued, trail).find(({ type, seq, shipment: moved }) =>
    shipment === undefined ? type.startsWith('order.') : runs.covers({ seq, shipment: moved ?? undefined }, shipment),
  );
  if (imported) return skipFor(imported, { reason: 'before_import' });

  const before = runs.all.filter((run) => run.number < queued.number && runs.covers(run, shipment));
  const attempts = before.reduce((sum, { outcome }) => sum + (outcome?.attempts ?? 0), 0);
  const first = before.find(({ outcome }) => outcome?.attempts);
  return { earlier: first && { id: first.id, attempts } };
}

/** The imported transitions that have this hook. They happened before the order came here, so its work is done. */
function importedTransitions(
  workflows: WorkflowSet,
  { progress }: OrderRecord,
  { hook, seq }: QueuedHook,
  trail: TrailEvent[],
): TrailEvent[] {
  const imported = trail.filter((event) => event.imported);
  // If the import itself queued the hook, as for goods that are still to be picked, the hook must run.
  if (imported.some((event) => event.seq === seq)) return [];
  const transitions = workflows.find(progress.workflow)?.transitions.filter(({ hooks }) => hooks.includes(hook)) ?? [];
  return imported.filter((event) => transitions.some(({ from, to }) => from === event.from && to === event.to));
}

/** A skipped run cannot be retried once a later run has taken over its work. Throws a `Problem`. */
export async function refuseOvertaken(
  sql: Sql,
  orderId: string,
  skipped: Pick<QueuedHook, 'hook' | 'number'>,
): Promise<void> {
  const runs = new Runs(orderId, skipped.hook, await readHookTrail(sql, orderId));
  const [own, ...later] = runs.all.filter(({ number }) => number >= skipped.number);
  const successor = own && later.findLast(({ shipment }) => runs.covers(own, shipment));
  if (!successor) return;
  const detail = `The hook runs only once, and ${successor.id} has taken its place. Look at that one.`;
  throw new Problem('invalid_transition', detail, { members: { hook_status: 'skipped' } });
}
