import { type Connection, path, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { Hook, HookStatus } from '../wire.ts';

export interface Hooks {
  list(filter?: { status?: HookStatus; hook?: string }): Listing<Hook>;
  retry(id: string, options?: WriteOptions): Promise<Hook>;
  /** Gives up on the hook, so that the order's later hooks can run. */
  skip(id: string, options?: WriteOptions): Promise<Hook>;
}

export function hooks(connection: Connection): Hooks {
  return {
    list: (filter) => listing(connection, 'hooks', filter),
    retry: (id, options) => connection.json('POST', path`hooks/${id}/retry`, options),
    skip: (id, options) => connection.json('POST', path`hooks/${id}/skip`, options),
  };
}
