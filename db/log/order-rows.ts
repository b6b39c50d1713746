import { awaitCommits } from '../citus/commits.ts';
import type { Database, Sql } from '../database.ts';
import type { OrderName, OrderRow, ShipmentRow } from '../rows.ts';
import { fillOrderPage, listOrderSizes } from '../orders/sizes.ts';
import type { Countersignature } from './countersignatures.ts';
import { readEventPage } from './event-pages.ts';
import type { StoredEvent } from './events.ts';

/** Everything that is stored about one order, as of one moment. Any of it may have been tampered with. */
export interface OrderRows {
  id: string;
  /** The events themselves go to a reader, since they need not fit in memory. */
  events: { count: number; lastSeq: number };
  row?: Omit<OrderRow, 'deadline_at' | 'placed_at' | 'contents' | 'progress'> & {
    deadline_at: Date | null;
    placed_at: Date | null;
    contents: object;
    progress: object;
  };
  /** Amounts are decimal text. */
  ledger: {
    seq: number;
    cause: string;
    account: string;
    currency: string;
    debit: string;
    credit: string;
    booked_at: Date;
  }[];
  words?: string[];
  shipments: (Omit<ShipmentRow, 'due_at'> & { due_at: Date | null })[];
  /** The feed's entries for the order. */
  places: { seq: number; position: number }[];
  /** The names in the order's row that `order_names` maps to this order. */
  names: OrderName[];
  /** By `seq`. */
  countersignatures: Map<number, Countersignature>;
}

/** Receives one order's events, oldest first. */
export interface EventReader {
  readonly stored: OrderRows;
  add(event: StoredEvent): void;
}

/** A database that was just restored has no statistics, and a plan that scans for each batch would take quadratic time. */
export const BY_KEYS = ['enable_seqscan', 'enable_bitmapscan', 'enable_hashagg', 'jit']
  .map((setting) => `SET LOCAL ${setting} = off`)
  .join('; ');

/** The database, or a stand-in that reads through a caller's transaction. */
type Source = Pick<Database, 'reading'> & {
  pool: Sql;
  snapshot<Result>(read: (sql: Sql) => Promise<Result>): Promise<Result>;
};

const MOST_READS = 3;
const EVENTS_AT_ONCE = 2000;

/**
 * Reads the first of these orders, whose ids ascend: as many as fill a page, and at least one. All come from one
 * snapshot, so that a command in between does not look like damage.
 */
export async function readOrderRows<Reader extends EventReader>(
  database: Source,
  ids: string[],
  readerFor: (stored: OrderRows) => Reader,
): Promise<Reader[]> {
  let readers = await readAtOnce(database, ids, readerFor);
  // Citus has a snapshot for each node. The feed's is taken first, yet it can show a commit that has not reached the worker.
  for (let reads = 1; reads < MOST_READS; reads++) {
    const ahead = readers.flatMap(({ stored: { id, places, events } }) =>
      places.flatMap(({ seq }) => (seq > events.lastSeq ? { order_id: id, seq } : [])),
    );
    if (!(await awaitCommits(database.pool, ahead))) break;
    const again = await readAtOnce(database, [...new Set(ahead.map(({ order_id }) => order_id))], readerFor);
    readers = readers.map((reader) => again.find(({ stored }) => stored.id === reader.stored.id) ?? reader);
  }
  await addNames(database.pool, new Map(readers.map(({ stored }) => [stored.id, stored])));
  return readers;
}

function readAtOnce<Reader extends EventReader>(
  database: Source,
  ids: string[],
  readerFor: (stored: OrderRows) => Reader,
): Promise<Reader[]> {
  const orders = new Map<string, OrderRows>(
    ids.map((id) => [
      id,
      {
        id,
        events: { count: 0, lastSeq: 0 },
        ledger: [],
        shipments: [],
        places: [],
        names: [],
        countersignatures: new Map(),
      },
    ]),
  );
  // An earlier release's database lists no shipments.
  const isEarlier = database.reading?.isEarlier;
  return database.snapshot(async (sql) => {
    async function read<Row>(text: string, take: (order: OrderRows, row: Row) => unknown): Promise<void> {
      const { rows } = await sql.query<Row & { order_id: string }>(text, [ids]);
      for (const row of rows) take(orders.get(row.order_id) as OrderRows, row);
    }

    await sql.query(BY_KEYS);
    await read<OrderRows['places'][number]>(
      'SELECT order_id, seq, position::float8 FROM waybill.feed WHERE order_id = ANY ($1)',
      ({ places }, place) => places.push(place),
    );
    ids = ids.slice(0, (await fillOrderPage(sql, await listOrderSizes(sql, ids))).length);
    await read<NonNullable<OrderRows['row']>>(
      `SELECT id AS order_id, id, revision, workflow, workflow_version, state, finished, needs_attention, deadline_at, placed_at,
              owing, in_transit, ${isEarlier ? 'true AS plain' : 'plain'},
              '\\x' || encode(head, 'hex') AS head, '\\x' || encode(seal, 'hex') AS seal, contents, progress
       FROM waybill.orders WHERE id = ANY ($1)`,
      (order, row) => (order.row = row),
    );
    await read<OrderRows['ledger'][number]>(
      `SELECT order_id, seq, cause, account, currency, debit::text, credit::text, booked_at
       FROM waybill.ledger_entries WHERE order_id = ANY ($1)`,
      ({ ledger }, entry) => ledger.push(entry),
    );
    await read<{ list: string[] }>(
      'SELECT order_id, to_json(tsvector_to_array(words)) AS list FROM waybill.order_words WHERE order_id = ANY ($1)',
      (order, { list }) => (order.words = list),
    );
    if (!isEarlier) {
      await read<OrderRows['shipments'][number]>(
        `SELECT order_id, number, rank::float8, due_at, finished, held, state, warehouse, shop, carrier
         FROM waybill.shipments WHERE order_id = ANY ($1)`,
        ({ shipments }, row) => shipments.push(row),
      );
    }
    await read<Countersignature>(
      "SELECT order_id, seq, key_id, encode(signature, 'hex') AS signature FROM waybill.countersignatures WHERE order_id = ANY ($1)",
      ({ countersignatures }, row) => countersignatures.set(row.seq, row),
    );
    return readEventsInto(sql, [...orders.values()].slice(0, ids.length).map(readerFor));
  });
}

/**
 * Hands each reader its events. If the first page ends inside an order, that order is read to its end, and the readers
 * after it are dropped.
 */
async function readEventsInto<Reader extends EventReader>(sql: Sql, readers: Reader[]): Promise<Reader[]> {
  const byId = new Map(readers.map((reader) => [reader.stored.id, reader]));
  let page = await readEventPage(sql, [...byId.keys()], {}, EVENTS_AT_ONCE);
  const cutAt = page.more ? page.events.at(-1)?.order_id : undefined;
  for (;;) {
    for (const event of page.events) {
      const reader = byId.get(event.order_id) as Reader;
      reader.stored.events.count++;
      reader.stored.events.lastSeq = event.seq;
      reader.add(event);
    }
    if (!page.more || !cutAt) return readers.filter(({ stored }) => !cutAt || stored.id <= cutAt);
    page = await readEventPage(sql, [cutAt], { after: page.events.at(-1)?.seq });
  }
}

/**
 * `order_names` has no index on the order, so the names are looked up from the order's row. A name is never removed, so
 * this read can come after the snapshot.
 */
async function addNames(sql: Sql, orders: Map<string, OrderRows>): Promise<void> {
  const claimed = [...orders.values()].flatMap(({ row }) => {
    const { reference, shop_id } = { ...row?.contents, ...row?.progress } as Record<string, unknown>;
    return [reference, shop_id].filter((name) => typeof name === 'string' && !name.includes('\0'));
  });
  const { rows } = await sql.query<OrderName & { order_id: string }>(
    'SELECT kind, name, order_id FROM waybill.order_names WHERE name = ANY ($1)',
    [claimed],
  );
  for (const { order_id, ...name } of rows) orders.get(order_id)?.names.push(name);
}
