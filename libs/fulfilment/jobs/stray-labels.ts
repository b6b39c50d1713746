import { claimLabelChecks, type LabelCheck, labelChecked, queueLabelCheck } from '#db';
import { type Engine, isPermanent, type Job, loggable, Poller, withTimeLimit, WORKER } from '#engine';
import {
  type BuiltInHook,
  type Draft,
  makesLabelUnder,
  ownNumbers,
  requestVoid,
  RETURN_HOOKS,
  type StrayLabel,
  VOID_STRAY_LABEL,
} from '#orders';
import { LRUCache } from 'lru-cache';
import type { Carrier } from '../carriers/carrier.ts';
import { labelsWithout, listLabels } from '../carriers/strays.ts';

const LABEL_HOOK: BuiltInHook = 'shipping_label';
const VOID_HOOKS: string[] = ['void_label', RETURN_HOOKS.void];
const POLL_MS = 1000;
/** Checks for each poll. The limit keeps the backlog after an outage from flooding the carrier. */
const AT_ONCE = 50;
const RETRY_MS = 10_000;
const TIMEOUT_MS = 60_000;
/** A request that was still on its way may become a label later. The last look comes a day after the first. */
const AGAIN_IN_MS = [5, 10, 45, 240, 3300, 82_800].map((seconds) => seconds * 1000);
/** After this many failed looks in a row the hook takes over, which retries for longer and then needs attention. */
const MOST_FAILURES = 6;

type Stored = Pick<Draft, 'record' | 'hooks'>;

/** Whether an unfinished hook may still adopt a label under this reference, or is voiding one. */
const isInUse = ({ record, hooks }: Stored, reference: string): boolean =>
  hooks.some(
    (one) =>
      makesLabelUnder(record, one, reference) ||
      (one.hook === LABEL_HOOK && one.status === 'running') ||
      (VOID_HOOKS.includes(one.hook) && one.input?.references?.includes(reference)),
  );

/**
 * Asks the carriers, again and again, about each reference whose request for a label had no sure outcome. A label that
 * the order does not own goes to the hook `void_stray_label`.
 */
export function strayLabelJob(
  engine: Pick<Engine, 'database' | 'store' | 'activity' | 'logger'>,
  carriers: readonly Carrier[],
): Job {
  const { database, store, activity, logger } = engine;
  const unsaved = new Set<Omit<LabelCheck, 'checks'>>();
  const failures = new LRUCache<string, number>({ max: 10_000 });

  async function saveChecks(): Promise<void> {
    for (const label of unsaved) {
      await queueLabelCheck(database.pool, label);
      unsaved.delete(label);
    }
  }

  async function check(label: LabelCheck, stopped: AbortSignal): Promise<void> {
    const { order_id, reference, checks } = label;
    const order = await store.inspect(order_id);
    if (order.isDamaged || isInUse(order, reference)) return;
    let found: StrayLabel[] | undefined;
    let againInMs = AGAIN_IN_MS[checks];
    try {
      found = await withTimeLimit(TIMEOUT_MS, stopped, (signal) => listLabels(carriers, reference, signal));
    } catch (error) {
      const count = (failures.get(reference) ?? 0) + 1;
      failures.set(reference, count);
      if (isPermanent(error)) againInMs = undefined;
      else if (count < MOST_FAILURES || stopped.aborted) throw error;
    }
    failures.delete(reference);
    if (found?.length === 0 || (await handOver(label, found))) await labelChecked(database.pool, label, againInMs);
  }

  /**
   * Queues `void_stray_label` for the labels that the order does not own. Without `found`, the carriers could not be
   * asked, and the hook will ask them. Returns false if the reference has come into use meanwhile.
   */
  async function handOver({ order_id, reference }: LabelCheck, found?: StrayLabel[]): Promise<boolean> {
    let isFree = false;
    const decide = (draft: Draft): void => {
      const { record, hooks } = draft;
      isFree = !isInUse(draft, reference);
      const labels = found && labelsWithout(found, [...ownNumbers(record), ...(record.progress.stray_labels ?? [])]);
      const isNew = labels
        ? labels.length > 0
        : !hooks.some(({ hook, input }) => hook === VOID_STRAY_LABEL && input?.references?.includes(reference));
      if (isFree && isNew) requestVoid(draft, { reference, labels });
    };
    await store.execute({ id: order_id, decide }, { actor: WORKER });
    return isFree;
  }

  // A worker that has lost its lease cannot record its label, but may have bought one. So its reference is checked.
  activity.on('unrecorded', ({ order_id, hook, input }) => {
    if (hook !== LABEL_HOOK && !(hook === RETURN_HOOKS.make && input.reference)) return;
    unsaved.add({ order_id, reference: input.reference as string });
    // At once, since this process may be about to end. After a failure the poller tries again.
    saveChecks().catch(() => undefined);
  });

  return new Poller('stray labels', POLL_MS, logger, async (stopped) => {
    await saveChecks();
    const due = await claimLabelChecks(database.pool, RETRY_MS, AT_ONCE);
    const putOff = ({ order_id, reference }: LabelCheck, error: unknown): void =>
      logger.warn({ order_id, reference, error: loggable(error) }, 'check for a stray label put off');
    await Promise.all(due.map((label) => check(label, stopped).catch((error: unknown) => putOff(label, error))));
  });
}
