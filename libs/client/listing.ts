import type { Connection, ReadOptions } from './connection.ts';
import type { Page } from './wire.ts';

export interface PageOptions extends ReadOptions {
  /** The `next_cursor` of the page before. */
  after?: string;
  limit?: number;
}

/**
 * A list that is fetched a page at a time, as it is read.
 *
 * @example
 * for await (const order of waybill.orders.list({ state: 'paid' })) console.log(order.reference);
 * const { data, next_cursor } = await waybill.orders.list().page({ limit: 20 });
 */
export interface Listing<T> extends AsyncIterable<T> {
  page(options?: PageOptions): Promise<Page<T>>;
  /** Every item, in memory. */
  all(options?: ReadOptions): Promise<T[]>;
}

export function listing<T>(connection: Connection, path: string, filter: object = {}): Listing<T> {
  const page = ({ signal, ...position }: PageOptions = {}): Promise<Page<T>> =>
    connection.json('GET', path, { query: { ...filter, ...position }, signal });

  async function* items({ signal }: ReadOptions = {}): AsyncGenerator<T> {
    let after: string | undefined;
    for (;;) {
      const { data, next_cursor } = await page({ after, signal });
      yield* data;
      // The feed always has a next cursor: its end is an empty page that does not move it.
      if (!next_cursor || (data.length === 0 && next_cursor === after)) return;
      after = next_cursor;
    }
  }

  async function all(options?: ReadOptions): Promise<T[]> {
    const found: T[] = [];
    for await (const item of items(options)) found.push(item);
    return found;
  }

  return { page, all, [Symbol.asyncIterator]: items };
}
