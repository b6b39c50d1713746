import { erasePersonalData, isOutage, listQuiet, listRetained, type RetainedOrder } from '#db';
import { type Draft, erase, parse, Problem, unsettledIn } from '#orders';
import { z } from 'zod';
import type { Engine } from '../engine.ts';
import { type Job, Poller } from '../jobs/poller.ts';
import { loggable } from '../monitoring/logger.ts';

type Parts = Pick<Engine, 'database' | 'store' | 'logger'>;

export interface ErasureOptions {
  /** By default, the configuration's `retention.eraseAfterDays`. */
  eraseAfterDays?: number;
  /** Counts, and erases nothing. */
  dryRun?: boolean;
}

export interface ErasureReport {
  /** How many orders were erased or, in a dry run, would be. */
  erased: number;
  /** Orders that are old enough but were kept, counted by their first reason. `failed` ones are tried again. */
  kept: Record<'money' | 'returns' | 'hooks' | 'attention' | 'damaged' | 'failed', number>;
}

export const retentionDays = z.int().min(1).max(36_500);
const optionsShape = z.strictObject({ eraseAfterDays: retentionDays, dryRun: z.boolean().optional() });

const AT_ONCE = 100;
const EVERY_MS = 60_000;
const DAY_MS = 86_400_000;

/** Erases each order that finished `eraseAfterDays` ago and has nothing open. Several workers may run it at once. */
export async function eraseExpired(parts: Parts, options: ErasureOptions, stop?: AbortSignal): Promise<ErasureReport> {
  const { eraseAfterDays, dryRun = false } = parse(optionsShape, options);
  const { pool, clock, damaged } = parts.database;
  // `clock.now()` throws if it disagrees with the database's clock, so a clock that jumps ahead erases nothing.
  const time = new Date(Number(await clock.now()) - eraseAfterDays * DAY_MS);
  const report = { erased: 0, kept: { money: 0, returns: 0, hooks: 0, attention: 0, damaged: 0, failed: 0 } };
  let last: RetainedOrder | undefined;
  do {
    const page = await listRetained(pool, time, last, AT_ONCE);
    const ids = page.map(({ id }) => id);
    const knownDamaged = await damaged.among(ids);
    // One at a time, which leaves the rest of the pool to commands.
    for (const order of await listQuiet(pool, ids, time)) {
      if (stop?.aborted) return report;
      const outcome = knownDamaged.includes(order.id) ? 'damaged' : await eraseIfSettled(parts, order, dryRun);
      if (outcome === 'erased') report.erased++;
      else if (outcome) report.kept[outcome]++;
    }
    last = page[AT_ONCE - 1];
  } while (last && !stop?.aborted);
  return report;
}

type Outcome = 'erased' | keyof ErasureReport['kept'] | undefined;

/**
 * Checks and erases an order in one write, so it cannot change in between. Returns undefined if the order has changed
 * since `seq`, or is already erased.
 */
async function eraseIfSettled(
  { database, store, logger }: Parts,
  { id, seq }: { id: string; seq: number },
  dryRun: boolean,
): Promise<Outcome> {
  let outcome: Outcome;
  const decide = (draft: Draft): void => {
    const { progress } = draft.record;
    const isDue = progress.finished && !progress.erased && progress.seq === seq;
    outcome = isDue ? (unsettledIn(draft.record, draft.hooks) ?? 'erased') : undefined;
    if (outcome === 'erased') erase(draft);
  };
  try {
    const { record, snapshot } = await store.execute(
      { id, decide, alongside: (sql) => erasePersonalData(sql, id) },
      { actor: 'retention', dryRun },
    );
    // For an order that was already erased, this also marks its row, so that later rounds skip it.
    if (record.progress.erased && !snapshot && !dryRun) await erasePersonalData(database.pool, id);
    return outcome;
  } catch (error) {
    if (error instanceof Problem && error.code === 'order_damaged') return 'damaged';
    if (isOutage((error as Error).cause)) throw error;
    logger.warn({ order_id: id, error: loggable(error) }, 'erasure put off');
    return 'failed';
  }
}

/** After a round that erased nothing, it rests 100 times the round's length, so that many kept orders cost little. */
export function retentionJob(parts: Parts, eraseAfterDays: number): Job {
  let restUntil = 0;
  return new Poller('retention', EVERY_MS, parts.logger, async (stopped) => {
    const began = performance.now();
    if (began < restUntil) return;
    const report = await eraseExpired(parts, { eraseAfterDays }, stopped);
    if (report.erased > 0) parts.logger.info(report, 'orders erased by retention');
    else restUntil = began + Math.min(DAY_MS, (performance.now() - began) * 100);
  });
}
