import { setTimeout as sleep } from 'node:timers/promises';
import { type Sql, pruneDeliveries, pruneDismissedBodies, pruneHooks, pruneReceipts } from '#db';
import type { Logger } from '../monitoring/logger.ts';
import { type Job, Poller } from './poller.ts';

/** How many days working records and personal data are kept. The log is never pruned. */
export interface Retention {
  /** Succeeded and skipped hooks, whose outcomes stay in the log. 30 by default. */
  hookDays?: number;
  /** After this, an idempotency key counts as new. 7 by default. */
  idempotencyDays?: number;
  /** Succeeded and dead webhook deliveries, and the bodies of dismissed deliveries that have no order. 30 by default. */
  deliveryDays?: number;
  /** Workers erase each order that has been finished for this long, and owes nothing. Off by default. */
  eraseAfterDays?: number;
}

const EVERY_MS = 60_000;
const ROWS_AT_ONCE = 1000;
/** The pause between the batches of a long run, which leaves the database to commands most of the time. */
const PAUSE_MS = 50;

export function pruningJob(
  pool: Sql,
  logger: Logger,
  { hookDays = 30, idempotencyDays = 7, deliveryDays = 30 }: Retention = {},
): Job {
  return new Poller('pruning', EVERY_MS, logger, async () => {
    const more = [
      await pruneHooks(pool, hookDays, ROWS_AT_ONCE),
      await pruneReceipts(pool, idempotencyDays, ROWS_AT_ONCE),
      await pruneDeliveries(pool, deliveryDays, ROWS_AT_ONCE),
      await pruneDismissedBodies(pool, deliveryDays, ROWS_AT_ONCE),
    ].includes(ROWS_AT_ONCE);
    if (more) await sleep(PAUSE_MS);
    return more;
  });
}
