import { Batcher } from '../batcher.ts';
import type { Sql } from '../database.ts';
import { isLockTimeout, isLostRace, isOutage } from '../failures.ts';
import {
  FORMAT,
  type Bytea,
  dataRowJson,
  type EventRow,
  type HookRow,
  type LedgerRow,
  type StateChangeRow,
  orderJson,
  type OrderName,
  type OrderRow,
  type PersonalRow,
  type ShipmentRow,
} from '../rows.ts';
import { timed } from '../sql.ts';

/** All that one command writes. It is committed whole or not at all. */
export interface OrderWrite {
  /**
   * `expects` is the SHA-256 of the contents and progress that the write replaces. It is set when they came from the
   * cache.
   */
  order: OrderRow & { expects?: Bytea };
  names: (OrderName & { order_id: string })[];
  events: EventRow[];
  personal: PersonalRow[];
  hooks: (HookRow & { order_id: string })[];
  /** With `adds`, the words join those that the order has. Otherwise they replace them. */
  words: { order_id: string; list: string[]; adds?: true }[];
  entries: LedgerRow[];
  receipts: { key: Bytea; fingerprint: Bytea; order_id: string; seq: number }[];
  stateChanges: StateChangeRow[];
  /** The rows of `shipments` that change. A row without a state is removed. */
  shipments: Partial<ShipmentRow>[];
}

/** A write as it is sent: its rows for each of `write_orders`' tables, as JSON without the brackets. */
interface Encoded {
  id: string;
  tables: string[];
}

/** The places of the new and the changed orders among those tables. */
const ORDER_TABLES = [1, 2];

/** A batch gives up soon, so that an order locked by someone's open transaction does not hold up the others. */
const BATCH_LOCK_WAIT = '100ms';
const LONE_LOCK_WAIT = '5s';

/** Commits writes, those that arrive together in one transaction. One write's conflict or bad data fails no other. */
export class OrderWriter {
  private readonly batcher = new Batcher<Encoded, boolean>((batch) => this.writeBatch(batch));
  private readonly inFlight = new Map<string, Promise<boolean>>();

  constructor(private readonly pool: Sql) {}

  /** Resolves to false when the write lost a race: read the order again and decide again. */
  async write(write: OrderWrite): Promise<boolean> {
    const { id } = write.order;
    const rival = this.inFlight.get(id);
    if (rival) return rival.then(() => false, loseUnlessOutageOrLock);

    const encoded = encode(write);
    const bytes = encoded.tables.reduce((sum, rows) => sum + rows.length, 0);
    const written = this.batcher.add(encoded, bytes);
    this.inFlight.set(id, written);
    try {
      return await written;
    } finally {
      this.inFlight.delete(id);
    }
  }

  /** Writes inside an open transaction, which stays usable when the write loses or fails. */
  async writeIn(transaction: Sql, write: OrderWrite, alongside?: (sql: Sql) => Promise<void>): Promise<boolean> {
    await transaction.query('SAVEPOINT waybill_write');
    try {
      const won = (await writeOrders(transaction, [encode(write)], LONE_LOCK_WAIT)).size === 0;
      if (won) await alongside?.(transaction);
      await transaction.query('RELEASE waybill_write');
      return won;
    } catch (error) {
      await transaction.query('ROLLBACK TO waybill_write; RELEASE waybill_write').catch(() => undefined);
      if (isLostRace(error)) return false;
      throw error;
    }
  }

  private async writeBatch(batch: Encoded[]): Promise<(boolean | Promise<boolean>)[]> {
    try {
      const lost = await writeOrders(this.pool, batch, BATCH_LOCK_WAIT);
      return batch.map(({ id }) => !lost.has(id));
    } catch (error) {
      if (isOutage(error)) throw error;
      return batch.map((write) => this.writeAlone(write));
    }
  }

  private async writeAlone(write: Encoded): Promise<boolean> {
    try {
      return (await writeOrders(this.pool, [write], LONE_LOCK_WAIT)).size === 0;
    } catch (error) {
      if (isLostRace(error)) return false;
      throw error;
    }
  }
}

function loseUnlessOutageOrLock(rivalsError: unknown): false {
  if (isOutage(rivalsError) || isLockTimeout(rivalsError)) throw rivalsError;
  return false;
}

function encode(write: OrderWrite): Encoded {
  const { order, names, events, personal, hooks, words, entries, receipts, stateChanges, shipments } = write;
  const [placed, changed] = order.revision === 1 ? [orderJson(order), ''] : ['', orderJson(order)];
  const log = [events, personal].map((rows) => rows.map(dataRowJson).join());
  const others = [hooks, words, entries, receipts, stateChanges, shipments].map(rowsJson);
  return { id: order.id, tables: [rowsJson(names), placed, changed, ...log, ...others] };
}

const rowsJson = (rows: object[]): string => (rows.length > 0 ? JSON.stringify(rows).slice(1, -1) : '');

async function writeOrders(sql: Sql, batch: Encoded[], lockWait: string): Promise<Set<string>> {
  // Every batch locks its orders in the same sequence, so two batches do not deadlock.
  const byId = batch.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const tables = (batch[0]?.tables ?? []).map((_, table) =>
    (ORDER_TABLES.includes(table) ? byId : batch).map(({ tables }) => tables[table]).filter(Boolean),
  );
  const query = timed(
    `SELECT waybill.write_orders($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, ${FORMAT}, $12) AS lost`,
  );
  const values = [lockWait, ...tables.map((rows) => (rows.length > 0 ? `[${rows.join(',')}]` : null))];
  const { rows } = await sql.query<{ lost: string[] }>(query, values);
  return new Set(rows[0]?.lost);
}
