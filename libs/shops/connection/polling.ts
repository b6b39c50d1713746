import { advancePoll, claimPoll, type PollEnd, type PollLease, releasePoll, type Sql } from '#db';
import { type Engine, type Job, Poller } from '#engine';
import type { ShopName, ShopSettings } from '../settings.ts';
import type { Connection, Polled } from './connection.ts';

/** A change can show in a shop's list some time after its own timestamp. */
const OVERLAP_MS = 5 * 60_000;
const RENEW_EVERY_MS = 5000;
const AT_ONCE = 4;
const LONGEST_REASON = 1000;

interface Polling {
  source: ShopName;
  connection: Connection;
  settings: ShopSettings;
  /** Stores an order and applies it. The same body again changes nothing. */
  take: (body: Buffer) => Promise<unknown>;
}

/** Asks a shop for its changed orders, at the start and then at intervals. It holds one page at a time. */
export function pollingJob({ database: { pool }, logger }: Pick<Engine, 'database' | 'logger'>, polling: Polling): Job {
  const { source, connection, settings } = polling;
  const { pollEveryMs = 30_000, pollBackDays: backDays = 30 } = settings;
  let everyMs = 0;
  let lastFailure: string | undefined;
  return new Poller(`${source} poll`, pollEveryMs, logger, async (stopped) => {
    const wanted = { shop: `${source} ${connection.url}`, source, backDays, everyMs, settlesMs: 2 * OVERLAP_MS };
    const lease = await claimPoll(pool, wanted);
    if (!lease) return;
    // A little under the interval, so that a worker's own next turn is due.
    everyMs = pollEveryMs * 0.9;
    const began = performance.now();
    const renewal = setInterval(() => void advancePoll(pool, lease).catch(() => undefined), RENEW_EVERY_MS);
    const end: PollEnd = {};
    try {
      if (await catchUp(pool, lease, polling, stopped)) end.tookMs = Math.ceil(performance.now() - began);
    } catch (error) {
      // Not thrown, since a job that fails is run again within a second.
      if (!stopped.aborted) end.failure = (error as Error).message.slice(0, LONGEST_REASON).replaceAll('\0', '');
    } finally {
      clearInterval(renewal);
    }
    if (end.failure && end.failure !== lastFailure) logger.error({ shop: source, reason: end.failure }, 'poll failed');
    lastFailure = end.failure;
    await releasePoll(pool, lease, end);
  });
}

async function catchUp(
  sql: Sql,
  lease: PollLease,
  { connection, take }: Polling,
  stopped: AbortSignal,
): Promise<boolean> {
  const since = new Date(Number(lease.reached) - (lease.is_settled ? 0 : OVERLAP_MS));
  for await (const page of connection.changedAfter(since, stopped)) {
    const waiting = page.values();
    const work = async (orders: Iterable<Polled>): Promise<void> => {
      for (const polled of orders) {
        stopped.throwIfAborted();
        const order = await polled.read();
        if (order) await take(Buffer.from(JSON.stringify(order)));
      }
    };
    const ends = await Promise.allSettled(Array.from({ length: AT_ONCE }, () => work(waiting)));
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
    if (!(await advancePoll(sql, lease, page.at(-1)?.updated_at))) return false;
  }
  return true;
}
