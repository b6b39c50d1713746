import type { Connection, ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import { type FeedEntry, follow, type FollowOptions } from '../follow.ts';
import { type Listing, listing } from '../listing.ts';
import type { EventFilter, OrderEvent } from '../wire.ts';

export interface Events {
  /** The feed as far as it goes now, oldest first unless `sort` says otherwise. */
  list(filter?: EventFilter & { sort?: 'oldest' | 'newest' }): Listing<OrderEvent>;
  /**
   * The feed as it happens, each event once, across broken connections. It ends when `signal` aborts.
   *
   * @example
   * for await (const { event, cursor } of waybill.events.follow({ type: 'order.shipped', after: saved })) {
   *   await notify(event.order_id);
   *   await save(cursor);
   * }
   */
  follow(options?: FollowOptions): AsyncGenerator<FeedEntry, void>;
  /** Everyone who has written an event, by name. */
  actors(): Listing<{ actor: string }>;
  /** The feed as far as it goes now, as a file. */
  export(options?: ReadOptions & EventFilter & { format?: 'csv' | 'ndjson' }): Promise<File>;
}

export function events(connection: Connection): Events {
  return {
    list: (filter) => listing(connection, 'events', filter),
    actors: () => listing(connection, 'actors'),
    follow: (options) => follow(connection, options),
    export: ({ signal, ...query } = {}) => download(connection, 'exports/events', { query, signal }),
  };
}
