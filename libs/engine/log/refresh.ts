import { awaitEarlierWrites, findStaleRows, listSecrets, markAllRefreshed, markRefreshedUpTo } from '#db';
import { isFormat1 } from '#orders';
import type { Logger } from '../monitoring/logger.ts';
import { asEarlier, changedFields, disagreements } from './agreement.ts';
import { type Audit, auditAll, type Log } from './audit.ts';
import { repair } from './rebuild.ts';
import { Recount, type SavedRecount } from './recount.ts';

const REPORT_EVERY = 50_000;

interface Notes {
  recount: SavedRecount;
  damaged: number;
}

/**
 * Whether the order's rows differ from what the earlier release would have stored. Such rows are evidence of damage, so
 * they stay untouched until someone runs `waybill rebuild`.
 */
function isDamaged({ stored, fold, findings }: Audit): boolean {
  if (findings.length === 0) return false;
  if (!fold || !stored.row) return true;
  const earlier = asEarlier(stored, fold.repair);
  return [...disagreements(stored, earlier, changedFields(stored.row, fold.record, earlier.order))].length > 0;
}

const isStale = (audit: Audit): boolean =>
  audit.stored.row !== undefined && !isDamaged(audit) && (isFormat1(audit.stored.row) || audit.findings.length > 0);

/** Rebuilds rows of an earlier format from their events. It continues where an interrupted start left off. */
export async function refreshRows(log: Log, logger: Logger): Promise<void> {
  const { pool } = log.database;
  const stale = await findStaleRows<Notes>(pool);
  if (!stale || !(await canSeal(log))) return;

  const { after, notes } = stale;
  if (!notes) await awaitEarlierWrites(log.database);
  // The overview is counted again too, since format 1 took stays of any length into its means.
  const recount = notes ? Recount.resume(log.database, notes.recount) : await Recount.begin(log.database);
  let [orders, reported, damaged] = [0, 0, notes?.damaged ?? 0];
  for await (const audits of auditAll(log, after ?? undefined)) {
    for (const audit of audits) await recount.add(audit);
    await repair(log, audits, isStale);
    const ids = audits.filter(isDamaged).map(({ stored }) => stored.id);
    await log.database.damaged.add(ids);
    damaged += ids.length;
    const last = audits.at(-1);
    if (last) await markRefreshedUpTo(pool, last.stored.id, { recount: recount.save(), damaged } satisfies Notes);
    orders += audits.length;
    if (orders - reported >= REPORT_EVERY) logger.warn({ orders: (reported = orders) }, 'upgrading the stored orders');
  }
  await recount.finish();
  await markAllRefreshed(pool);
  if (damaged > 0) logger.error({ orders: damaged }, 'damaged orders were not upgraded: run `waybill verify`');
}

/** Whether this process has all the database's secrets, and signs with one of them. Otherwise it must not seal rows. */
async function canSeal({ database, keyring }: Log): Promise<boolean> {
  const needed = (await listSecrets(database.pool)).filter(({ lost_at }) => !lost_at);
  return (
    needed.every(({ key_id }) => keyring.find(key_id)) && needed.some(({ key_id }) => key_id === keyring.current.id)
  );
}
