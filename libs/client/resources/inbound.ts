import { type Connection, path, type ReadOptions, type WriteOptions } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { InboundDelivery } from '../wire.ts';

export interface Inbound {
  list(filter?: { status?: InboundDelivery['status']; order_id?: string; shop?: string }): Listing<InboundDelivery>;
  /** A delivery with its body as it arrived. `body` is null once it has been erased. */
  get(id: string, options?: ReadOptions): Promise<InboundDelivery & { body: string | null }>;
  /** Tries a failed or dismissed delivery again. The reply's `status` says how that went. */
  apply(id: string, options?: WriteOptions): Promise<InboundDelivery>;
  dismiss(id: string, options?: WriteOptions): Promise<InboundDelivery>;
  /** Erases the body of a dismissed delivery that has no order. */
  erase(id: string, options?: WriteOptions): Promise<InboundDelivery>;
}

export function inbound(connection: Connection): Inbound {
  return {
    list: (filter) => listing(connection, 'inbound-deliveries', filter),
    get: (id, options) => connection.json('GET', path`inbound-deliveries/${id}`, options),
    apply: (id, options) => connection.json('POST', path`inbound-deliveries/${id}/apply`, options),
    dismiss: (id, options) => connection.json('POST', path`inbound-deliveries/${id}/dismiss`, options),
    erase: (id, options) => connection.json('POST', path`inbound-deliveries/${id}/erase`, options),
  };
}
