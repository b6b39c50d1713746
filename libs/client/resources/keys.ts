import { type Connection, path, type ReadOptions, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { ApiKey, NewApiKey } from '../wire.ts';

export interface Keys {
  list(): Listing<ApiKey>;
  /** This reply is the only place where `key` ever appears. */
  create(key: NewApiKey, options?: WriteOptions): Promise<ApiKey & { key: string }>;
  revoke(id: string, options?: ReadOptions): Promise<ApiKey>;
}

export function keys(connection: Connection): Keys {
  return {
    list: () => listing(connection, 'keys'),
    create: (body, options) => connection.json('POST', 'keys', { ...options, body }),
    revoke: (id, options) => connection.json('DELETE', path`keys/${id}`, options),
  };
}
