import { claimInbound, type StoredInbound } from '#db';
import { type Engine, type Job, loggable, Poller } from '#engine';
import { senderOf } from './delivery.ts';

const SWEEP_EVERY_MS = 1000;
const SWEEP_SIZE = 20;

/**
 * Applies three kinds of delivery: those that a crash left pending, those whose order has since come by file or API,
 * and those that came while their shop was turned off. Senders are handled side by side, so a shop that hangs holds up
 * only its own deliveries.
 */
export function sweepJob(
  { database, logger }: Pick<Engine, 'database' | 'logger'>,
  senders: () => string[],
  apply: (delivery: StoredInbound) => Promise<void>,
): Job {
  const busy = new Map<string, Promise<void>>();
  const applyAll = async (deliveries: StoredInbound[], stopped: AbortSignal): Promise<void> => {
    for (const one of deliveries) if (!stopped.aborted) await apply(one);
  };
  const sweep: Poller = new Poller('inbound', SWEEP_EVERY_MS, logger, async (stopped) => {
    const idle = senders().filter((name) => !busy.has(name));
    if (idle.length === 0) return false;
    await database.clock.now();
    const due = await claimInbound(database.pool, idle, SWEEP_SIZE);
    const isFull = due.length === SWEEP_SIZE;
    for (const name of new Set(due.map(senderOf))) {
      const applying = applyAll(
        due.filter((one) => senderOf(one) === name),
        stopped,
      )
        .catch((error: unknown) => logger.warn({ shop: name, error: loggable(error) }, 'deliveries are tried again'))
        .finally(() => {
          busy.delete(name);
          if (isFull) sweep.wake();
        });
      busy.set(name, applying);
    }
    return isFull;
  });
  return {
    start: () => sweep.start(),
    async stop() {
      await sweep.stop();
      await Promise.all(busy.values());
    },
  };
}
