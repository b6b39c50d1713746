import { listOrders, type OrderEntity } from '#db';
import type { Order } from '#orders';
import { type Job, Poller } from '../jobs/poller.ts';
import type { Logger } from '../monitoring/logger.ts';
import { type Audit, auditEach, type Log } from './audit.ts';
import { rowText, sealsRow } from './seal.ts';

const EVERY_MS = 10_000;
const SEALS_AT_ONCE = 500;
const AUDITS_AT_ONCE = 20;

export function asDamaged(order: Order): Order {
  return { ...order, needs_attention: true, attention: [...(order.attention ?? []), { reason: 'damaged' }] };
}

/** Marks the orders that have findings as damaged, and unmarks the others. Returns the damaged orders' ids. */
export async function recordFindings({ database }: Log, audits: Audit[]): Promise<string[]> {
  const idsOf = (isDamaged: boolean): string[] =>
    audits.flatMap(({ stored, findings }) => (findings.length > 0 === isDamaged ? stored.id : []));
  const damaged = idsOf(true);
  await database.damaged.add(damaged);
  await database.damaged.remove(idsOf(false));
  return damaged;
}

/** Audits these orders, records what it finds, and returns the ids of the damaged ones. */
export async function recheckOrders(log: Log, ids: string[]): Promise<string[]> {
  const damaged: string[] = [];
  for await (const audits of auditEach(log, ids.toSorted())) damaged.push(...(await recordFindings(log, audits)));
  return damaged;
}

/** The ids of the damaged orders among `rows`: those known to be, and those with a bad seal that fail an audit. */
export async function damagedAmong(log: Log, rows: OrderEntity[]): Promise<Set<string>> {
  const known = new Set(await log.database.damaged.among(rows.map(({ id }) => id)));
  const isSealed = (row: OrderEntity): boolean =>
    sealsRow(log.keyring, row.seal.toString('hex'), row.head.toString('hex'), row.id, rowText(row));
  const unsealed = rows.flatMap((row) => (known.has(row.id) || isSealed(row) ? [] : row.id));
  return new Set([...known, ...(await recheckOrders(log, unsealed))]);
}

/**
 * Checks the seals of all rows in turn, newest first, to find damage in orders that nobody reads. It also audits the
 * damaged orders again, to notice those that were mended from a backup or by hand.
 */
export function damageJob(log: Log & { logger: Logger }): Job {
  const { database, logger } = log;
  let lastRow: { id: string } | undefined;
  let lastDamaged: string | undefined;
  let hadDamage = false;
  return new Poller('damage', EVERY_MS, logger, async () => {
    const known = await database.damaged.list(lastDamaged, AUDITS_AT_ONCE);
    lastDamaged = known[AUDITS_AT_ONCE - 1];
    await recheckOrders(log, known);

    const { orders, last } = await listOrders(database, { sort: 'newest', after: lastRow, limit: SEALS_AT_ONCE });
    lastRow = last;
    await damagedAmong(log, orders);

    const hasDamage = await database.damaged.any();
    if (hasDamage && !hadDamage) logger.error({}, 'orders are damaged: run `waybill verify`');
    hadDamage = hasDamage;
  });
}
