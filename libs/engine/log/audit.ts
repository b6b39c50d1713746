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
  /** The fields in which the order's row differs from its events. Absent without a row or a `fold`. */
  changedFields?: string[];
}

/** The most orders in a batch. Large orders make a batch smaller. */
const AT_ONCE = 100;

/** Audits every order of which anything is stored, in batches. The next batch is read while the last is checked. */
export async function* auditAll(log: Log, start?: string): AsyncGenerator<Audit[], void> {
  await catchUpFeed(log.database);
  async function begin(after?: string): Promise<{ ids: string[]; first: Promise<Audit[]> }> {
    const ids = await listTracedIds(log.database, after, AT_ONCE);
    const first = auditFirst(log, ids);
    // Avoids an unhandled rejection. The loop below awaits `first`, and throws there.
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

/** Audits a few orders. `ids` must be in ascending order. */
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
    const { record, stateChanges, ledger, impossibleTransitions } = this.fold;
    const broken = this.chain.finish();
    if (broken.length > 0 || !record) return { stored, findings: broken };
    if (impossibleTransitions.length > 0) return { stored, findings: impossibleTransitions };

    const repair = {
      order: orderRow(record, stored.row?.revision ?? 0, this.chain.head, this.keyring.current),
      entries: ledger,
      words: searchWords(record),
      shipments: shipmentRows(record),
      names: uniqueNames(record),
    };
    // An earlier release's database lacks what migrating adds, and that is not damage.
    const expected = this.schema?.isEarlier ? asEarlier(stored, repair) : repair;
    const fields = stored.row && changedFields(stored.row, record, expected.order);
    const findings = [...disagreements(stored, expected, fields)].map((what) => ({
      seq: null,
      message: `${what} \`waybill rebuild\` restores it.`,
    }));
    return { stored, findings, fold: { record, repair, stateChanges }, changedFields: fields };
  }
}
