import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { Batcher } from '../batcher.ts';
import type { Sql } from '../database.ts';
import { Overloaded } from '../failures.ts';
import { timed } from '../sql.ts';
import { Turns } from '../turns.ts';
import { bytea, FORMAT, type HookRow, type Receipt } from '../rows.ts';

export interface StoredOrder {
  id: string;
  revision: number;
  head: string;
  seal: string;
  /** The `seq` of the order's last event in the log. */
  last_seq: number | null;
  contents: object;
  progress: object;
  /** The unfinished hooks, in sequence. */
  hooks: HookRow[] | null;
}

export interface Wanted {
  id?: string;
  /** An idempotency key's digest, in hex. */
  key?: string;
}

export interface Found {
  order?: StoredOrder;
  receipt?: Receipt;
}

/** A larger order is read by itself. This is about 100 lines, and a batch of 200 such orders is 3 MB. */
const SMALL_BYTES = 16 * 1024;
const LARGE_AT_ONCE = 2;
/**
 * A large order stays in memory while it waits for gates, hooks or locks. Past this share of the heap, further ones
 * must wait.
 */
const FULLEST_HEAP = 0.6;
const LONGEST_WAIT_FOR_ROOM_MS = 10_000;

interface Loaded {
  /** A large order comes without its contents. */
  orders: (StoredOrder & { is_large: boolean | null })[] | null;
  receipts: Receipt[] | null;
}

/**
 * Reads an order, its unfinished hooks and an idempotency key's receipt in one snapshot. Concurrent reads share one query.
 * Large orders are read apart, one to a query, so that they neither fill the memory nor hold up the others.
 */
export class OrderLoader {
  private readonly batcher = new Batcher<Wanted, Found>((batch) => this.loadBatch(batch));
  private readonly large = new Turns(LARGE_AT_ONCE);

  constructor(
    private readonly pool: Sql,
    /** The database's format. For a command that only reads, it may be an earlier release's. */
    private readonly format = FORMAT,
  ) {}

  load(wanted: Wanted, transaction?: Sql): Promise<Found> {
    return transaction ? loadOne(transaction, this.format, wanted) : this.batcher.add(wanted);
  }

  private async loadBatch(batch: Wanted[]): Promise<(Found | Promise<Found>)[]> {
    const found = await load(this.pool, this.format, batch, SMALL_BYTES);
    return batch.map((wanted, index) => found[index] ?? this.loadLarge(wanted));
  }

  private loadLarge(wanted: Wanted): Promise<Found> {
    const until = Date.now() + LONGEST_WAIT_FOR_ROOM_MS;
    return this.large.take(async () => {
      for (;;) {
        // Load first and check the heap afterwards. If garbage fills the heap, only allocating gets it collected.
        const found = await loadOne(this.pool, this.format, wanted);
        const { used_heap_size, heap_size_limit } = getHeapStatistics();
        if (used_heap_size < heap_size_limit * FULLEST_HEAP) return found;
        if (Date.now() > until) throw new Overloaded('Too many large orders are in memory.');
        await sleep(100);
      }
    });
  }
}

async function loadOne(sql: Sql, format: number, wanted: Wanted): Promise<Found> {
  return (await load(sql, format, [wanted], null))[0] ?? {};
}

/** Gives `undefined` for an order that was left out as large. */
async function load(
  sql: Sql,
  format: number,
  batch: Wanted[],
  mostBytes: number | null,
): Promise<(Found | undefined)[]> {
  const ids = batch.flatMap(({ id }) => id ?? []);
  const keys = batch.flatMap(({ key }) => (key ? bytea(key) : []));
  const query = timed(`SELECT waybill.load_orders($1, $2, $3, ${format}) AS loaded`);
  const { loaded } = (await sql.query<{ loaded: Loaded }>(query, [ids, keys, mostBytes])).rows[0] ?? {};
  const orders = new Map(loaded?.orders?.map((order) => [order.id, order]));
  const receipts = new Map(loaded?.receipts?.map((receipt) => [receipt.key, receipt]));
  return batch.map(({ id = '', key = '' }) =>
    orders.get(id)?.is_large ? undefined : { order: orders.get(id), receipt: receipts.get(key) },
  );
}
