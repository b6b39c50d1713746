import type { Connection, ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import { type Listing, listing } from '../listing.ts';
import type { Balance, Receivables } from '../wire.ts';

export interface Ledger {
  balances(): Listing<Balance>;
  /** What customers owe and are owed on booked orders. */
  receivables(): Listing<Receivables>;
  /** The entries of a span of time, as CSV. */
  journal(options?: ReadOptions & { from?: Date | string; to?: Date | string; currency?: string }): Promise<File>;
}

export function ledger(connection: Connection): Ledger {
  return {
    balances: () => listing(connection, 'ledger/balances'),
    receivables: () => listing(connection, 'ledger/receivables'),
    journal: ({ signal, ...query } = {}) => download(connection, 'ledger/journal', { query, signal }),
  };
}
