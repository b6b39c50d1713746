import { advancePoll, claimPoll, forgetPollFailure, type PollEnd, type PollLease, releasePoll, type Sql } from '#db';
import { type Engine, type Job, Poller } from '#engine';
import type { Shop } from '../shop.ts';
import { type Connection, type Polled, UNREAD } from './connection.ts';

/** A change can show in a shop's list some time after its own timestamp. */
const OVERLAP_MS = 5 * 60_000;
const RENEW_EVERY_MS = 5000;
const SETTINGS_EVERY_MS = 250;
const AT_ONCE = 4;
const POLLS_PER_PRESENCE_CHECK = 20;
const LONGEST_REASON = 1000;

export interface Polling {
  shop: Shop;
  connection: Connection;
  /** Stores an order and applies it. The same body again changes nothing. */
  take: (body: object, topic?: string) => Promise<unknown>;
  /** Asks again for the orders that the shop failed to give. Throws if it still does. */
  readAgain: (signal: AbortSignal) => Promise<void>;
  /** Asks whether the shop still shows the orders whose goods are here. */
  checkPresence: (signal: AbortSignal) => Promise<void>;
}

type Parts = Pick<Engine, 'database' | 'logger'>;

/** Keeps one poll running for each of the `wanted` shops. A shop whose settings have changed is a new object, and gets a new poll. */
export function pollingJobs(parts: Parts, wanted: () => Polling[]): Job {
  const running = new Map<Shop, Job>();
  const ending = new Map<string, Promise<unknown>>();
  // Nothing waits for the end, so that a poll that is slow to stop does not delay another shop's.
  function end(shop: Shop, then?: () => Promise<void>): void {
    const ended = Promise.allSettled([running.get(shop)?.stop().then(then)]).then(() => ending.delete(shop.name));
    ending.set(shop.name, ended);
    running.delete(shop);
  }
  const supervisor = new Poller('shops', SETTINGS_EVERY_MS, parts.logger, () => {
    const all = wanted();
    for (const shop of running.keys()) {
      if (all.some((one) => one.shop === shop)) continue;
      const goesOn = all.some((one) => cursorOf(one.shop) === cursorOf(shop));
      end(shop, goesOn ? undefined : () => forgetPollFailure(parts.database.pool, cursorOf(shop)));
    }
    // A poll that is ending still holds its shop's lease.
    for (const polling of all.filter(({ shop }) => !running.has(shop) && !ending.has(shop.name))) {
      running.set(polling.shop, pollingJob(parts, polling)).get(polling.shop)?.start();
    }
    return Promise.resolve();
  });
  return {
    start: () => supervisor.start(),
    async stop() {
      await supervisor.stop();
      for (const shop of running.keys()) end(shop);
      await Promise.all(ending.values());
    },
  };
}

const cursorOf = ({ name, url }: Shop): string => `${name} ${url}`;

/** Asks a shop for its changed orders, at the start and then at intervals. It holds one page at a time. */
function pollingJob({ database: { pool }, logger }: Parts, polling: Polling): Job {
  const { name, platform: source, poll_every_seconds = 30, poll_back_days: backDays = 30 } = polling.shop;
  const pollEveryMs = Math.round(poll_every_seconds * 1000);
  let everyMs = 0;
  let pollsToPresenceCheck = 0;
  let lastFailure: string | undefined;
  return new Poller(`${name} poll`, pollEveryMs, logger, async (stopped) => {
    const wanted = { shop: cursorOf(polling.shop), name, source, backDays, everyMs, settlesMs: 2 * OVERLAP_MS };
    const lease = await claimPoll(pool, wanted);
    if (!lease) return;
    // A little under the interval, so that a worker's own next turn is due.
    everyMs = pollEveryMs * 0.9;
    const began = performance.now();
    const renewal = setInterval(() => void advancePoll(pool, lease).catch(() => undefined), RENEW_EVERY_MS);
    const end: PollEnd = {};
    try {
      if (await catchUp(pool, lease, polling, stopped)) {
        if (--pollsToPresenceCheck <= 0)
          await polling.checkPresence(stopped).then(() => (pollsToPresenceCheck = POLLS_PER_PRESENCE_CHECK));
        await polling.readAgain(stopped);
        end.tookMs = Math.ceil(performance.now() - began);
      }
    } catch (error) {
      // Not thrown, since a job that fails is run again within a second.
      if (!stopped.aborted) end.failure = (error as Error).message.slice(0, LONGEST_REASON).replaceAll('\0', '');
    } finally {
      clearInterval(renewal);
    }
    if (end.failure && end.failure !== lastFailure) logger.error({ shop: name, reason: end.failure }, 'poll failed');
    lastFailure = end.failure;
    await releasePoll(pool, lease, end);
  });
}

async function catchUp(sql: Sql, lease: PollLease, polling: Polling, stopped: AbortSignal): Promise<boolean> {
  const since = new Date(Number(lease.reached) - (lease.is_settled ? 0 : OVERLAP_MS));
  for await (const page of polling.connection.changedAfter(since, stopped)) {
    const waiting = page.values();
    const work = async (orders: Iterable<Polled>): Promise<void> => {
      for (const polled of orders) {
        stopped.throwIfAborted();
        await takeOne(polling, polled, stopped);
      }
    };
    const ends = await Promise.allSettled(Array.from({ length: AT_ONCE }, () => work(waiting)));
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
    if (!(await advancePoll(sql, lease, page.at(-1)?.updated_at))) return false;
  }
  return true;
}

/** If one order cannot be read while the shop still answers, that is recorded as a delivery, and the poll goes on. */
async function takeOne({ connection, take }: Polling, polled: Polled, stopped: AbortSignal): Promise<unknown> {
  const { listed, updated_at, topic } = polled;
  let order: object | null;
  try {
    order = await polled.read();
  } catch (error) {
    if (!listed) throw error;
    await connection.ping(stopped);
    return take({ ...listed, updated_at }, UNREAD);
  }
  return order && take(order, topic);
}
