import { claimLabelChecks, queueLabelCheck, type LabelCheck, labelChecked } from '#db';
import { type Engine, type Job, loggable, PermanentFailure, Poller, withTimeLimit } from '#engine';
import type { BuiltInHook } from '#orders';
import type { Carrier } from '../carriers/carrier.ts';
import { recoverAll } from '../carriers/recovery.ts';

const LABEL_HOOK: BuiltInHook = 'shipping_label';
const POLL_MS = 1000;
const RETRY_MS = 10_000;
const TIMEOUT_MS = 60_000;
/** A request that was still on its way may become a label later, so the carrier is asked twice more. */
const AGAIN_IN_MS = [15_000, 300_000];

/**
 * A lease stops a worker from recording, but not from reaching the carrier. One that was frozen past its lease can wake
 * and make a second label. It then leaves a note of the reference, and any worker voids what the order does not own.
 */
export function strayLabelJob(
  engine: Pick<Engine, 'database' | 'store' | 'activity' | 'logger'>,
  carriers: Carrier[],
): Job {
  const { database, store, activity, logger } = engine;
  const unsaved = new Set<Omit<LabelCheck, 'checks'>>();

  async function saveChecks(): Promise<void> {
    for (const label of unsaved) {
      await queueLabelCheck(database.pool, label);
      unsaved.delete(label);
    }
  }

  async function voidStrays(label: LabelCheck, signal: AbortSignal): Promise<void> {
    const found = await recoverAll(carriers, label.reference, signal);
    // Read after asking the carrier. An unfinished hook may yet adopt any of these labels.
    const { record, hooks } = await store.load(label.order_id);
    if (hooks.some(({ hook }) => hook === LABEL_HOOK)) return;
    const labels = record.progress.shipments.flatMap((shipment) => shipment.labels ?? []);
    for (const {
      carrier,
      label: { tracking_number },
    } of found) {
      if (labels.some((own) => own.tracking_numbers.includes(tracking_number))) continue;
      await carrier.void?.(tracking_number, signal, label.reference);
      logger.warn({ order_id: label.order_id, tracking_number }, 'stray label voided');
    }
    await labelChecked(database.pool, label, AGAIN_IN_MS[label.checks]);
  }

  async function putOff(label: LabelCheck, error: unknown): Promise<void> {
    const fields = { order_id: label.order_id, reference: label.reference, error: loggable(error) };
    if (!(error instanceof PermanentFailure)) return logger.warn(fields, 'check for a stray label put off');
    logger.error(fields, 'a stray label may be left: look the reference up at the carrier');
    await labelChecked(database.pool, label, undefined);
  }

  activity.on('unrecorded', ({ order_id, hook, input }) => {
    if (hook !== LABEL_HOOK) return;
    unsaved.add({ order_id, reference: input.reference as string });
    // At once, since this process may be about to end. After a failure the poller tries again.
    saveChecks().catch(() => undefined);
  });

  return new Poller('stray labels', POLL_MS, logger, async (stopped) => {
    await saveChecks();
    const check = (label: LabelCheck): Promise<void> =>
      withTimeLimit(TIMEOUT_MS, stopped, (signal) => voidStrays(label, signal)).catch((error: unknown) =>
        putOff(label, error),
      );
    await Promise.all((await claimLabelChecks(database.pool, RETRY_MS)).map(check));
  });
}
