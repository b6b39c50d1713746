import type { Connection, ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import { type Listing, listing } from '../listing.ts';
import type { Balance } from '../wire.ts';

export interface Ledger {
  balances(): Listing<Balance>;
  /** The entries of a span of time, as CSV. */
  journal(options?: ReadOptions & { from?: Date | string; to?: Date | string; currency?: string }): Promise<File>;
}

export function ledger(connection: Connection): Ledger {
  return {
    balances: () => listing(connection, 'ledger/balances'),
    journal: ({ signal, ...query } = {}) => download(connection, 'ledger/journal', { query, signal }),
  };
}
