import {
  catchUpFeed,
  type Database,
  type EventReader,
  listTracedIds,
  type OrderRows,
  readOrderRows,
  type Repair,
  type Schema,
  type StoredEvent,
} from '#db';
import type { OrderRecord } from '#orders';
import { searchWords } from '../search/index-words.ts';
import { asEarlier, changedFields, disagreements } from './agreement.ts';
import { ChainCheck, type Finding } from './chain.ts';
import { FoldCheck, type StateChangeAt } from './fold-check.ts';
import type { Keyring } from './keyring.ts';
import { orderRow, uniqueNames } from './derived-rows.ts';
import { shipmentRows } from './shipment-rows.ts';

/** The stored log, and the keys that signed it. */
export interface Log {
  database: Database;
  keyring: Keyring;
}

export interface Audit {
  stored: OrderRows;
  findings: Finding[];
  /** What the events fold to. Absent when they cannot be trusted. */
  fold?: { record: OrderRecord; repair: Repair; stateChanges: StateChangeAt[] };
  /** Where its row does not say what the events say. Absent when it has no row, or no `fold`. */
  changedFields?: string[];
}

/** The orders in a batch, unless their bytes make it fewer. */
const AT_ONCE = 100;

/** Audits every order that has left a trace, in batches. Two are under way at once, so one is read while the other is checked. */
export async function* auditAll(log: Log, start?: string): AsyncGenerator<Audit[], void> {
  await catchUpFeed(log.database);
  async function begin(after?: string): Promise<{ ids: string[]; first: Promise<Audit[]> }> {
    const ids = await listTracedIds(log.database, after, AT_ONCE);
    const first = auditFirst(log, ids);
    // Its failure is met below, unless the caller has stopped by then.
    first.catch(() => undefined);
    return { ids, first };
  }
  for (let batch = await begin(start); batch.ids.length > 0;) {
    const next = await begin(batch.ids.at(-1));
    const audits = await batch.first;
    yield audits;
    yield* auditEach(log, batch.ids.slice(audits.length));
    batch = next;
  }
}

/** For a few orders, whose ids ascend. */
export async function auditOrders(log: Log, ids: string[]): Promise<Audit[]> {
  await catchUpFeed(log.database);
  const all: Audit[] = [];
  for await (const audits of auditEach(log, ids)) all.push(...audits);
  return all;
}

/** As `auditOrders`, a page at a time. It writes nothing, not even to the feed. */
export async function* auditEach(log: Log, ids: string[]): AsyncGenerator<Audit[], void> {
  while (ids.length > 0) {
    const audits = await auditFirst(log, ids);
    ids = ids.slice(audits.length);
    yield audits;
  }
}

async function auditFirst({ database, keyring }: Log, ids: string[]): Promise<Audit[]> {
  if (ids.length === 0) return [];
  const auditors = await readOrderRows(database, ids, (stored) => new Auditor(stored, keyring, database.reading));
  return auditors.map((auditor) => auditor.finish());
}

/** Audits one order as its events come, and keeps none of them. */
export class Auditor implements EventReader {
  private readonly chain: ChainCheck;
  private readonly fold = new FoldCheck();

  constructor(
    readonly stored: OrderRows,
    private readonly keyring: Keyring,
    private readonly schema?: Schema,
  ) {
    this.chain = new ChainCheck(stored, keyring);
  }

  add(event: StoredEvent): void {
    if (this.chain.add(event)) this.fold.add(event);
  }

  finish(): Audit {
    const { stored } = this;
    const { record, stateChanges, ledger, leaps } = this.fold;
    const broken = this.chain.finish();
    if (broken.length > 0 || !record) return { stored, findings: broken };
    if (leaps.length > 0) return { stored, findings: leaps };

    const repair = {
      order: orderRow(record, stored.row?.revision ?? 0, this.chain.head, this.keyring.current),
      entries: ledger,
      words: searchWords(record),
      shipments: shipmentRows(record),
      names: uniqueNames(record),
    };
    // Migrating adds what an earlier release did not keep, so its lack is no damage before that.
    const expected = this.schema?.isEarlier ? asEarlier(stored, repair) : repair;
    const fields = stored.row && changedFields(stored.row, record, expected.order);
    const findings = [...disagreements(stored, expected, fields)].map((what) => ({
      seq: null,
      message: `${what} \`waybill rebuild\` restores it.`,
    }));
    return { stored, findings, fold: { record, repair, stateChanges }, changedFields: fields };
  }
}
