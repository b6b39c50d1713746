import {
  type CommandOptions,
  type Connection,
  type DryRunOptions,
  path,
  type ReadOptions,
  type WriteOptions,
} from '../connection.ts';
import { download } from '../download.ts';
import { importFile, type ImportOptions } from '../import-file.ts';
import { type Listing, listing } from '../listing.ts';
import type {
  BatchKind,
  CarrierRate,
  Command,
  CommandResult,
  Hook,
  ImportReport,
  NewOrder,
  NextTransition,
  Order,
  OrderEvent,
  OrderFilter,
  Page,
  Verification,
} from '../wire.ts';
import { type OrderCommands, orderCommands } from './order-commands.generated.ts';

type OwnCommand = Pick<Command, 'data' | 'expected_version' | 'occurred_at'>;

type OfShipment = { shipment?: number };

export interface Orders extends OrderCommands {
  create(order: NewOrder, options?: CommandOptions): Promise<Order>;
  /** The order as it is or, given `version` or `at`, as it was. */
  get(id: string, options?: ReadOptions & { version?: number; at?: Date | string }): Promise<Order>;
  /** Newest first, unless `sort` says otherwise. */
  list(filter?: OrderFilter): Listing<Order>;
  /**
   * Moves the order, or one of its shipments.
   *
   * @example
   * await waybill.orders.transition(order.id, { event: 'cancel', data: { reason: 'Ordered twice' } });
   */
  transition(id: string, command: Command, options?: DryRunOptions): Promise<Order>;
  /**
   * Sends one of the workflow's own commands.
   *
   * @example
   * await waybill.orders.command(order.id, 'record_serial', { data: { serial: 'A-1042' } });
   */
  command(id: string, name: string, command?: OwnCommand, options?: DryRunOptions): Promise<Order>;
  /** Sends up to 1,000 commands. A refused one does not throw: its result holds the problem. */
  transitionMany(commands: (Command & { order_id: string })[], options?: WriteOptions): Promise<CommandResult[]>;
  /** The transitions that can come next, each with the reasons why it would be refused now. */
  nextTransitions(id: string, of?: OfShipment): Listing<NextTransition>;
  events(id: string): Listing<OrderEvent>;
  hooks(id: string): Listing<Hook>;
  /** What a shipment's label would cost. `weights` gives each parcel's weight in grams. Nothing is bought. */
  rates(id: string, of?: OfShipment & { weights?: number[]; box?: string }): Listing<CarrierRate>;
  /** The files that the order's hooks have made so far. */
  documents(id: string): Listing<{ name: string; media_type: string } & OfShipment>;
  /** A file that a hook made, such as `pick_list`, `shipping_label`, or the `return_label` of a `return`. */
  document(id: string, name: string, options?: ReadOptions & OfShipment & { return?: number }): Promise<File>;
  /** One PDF for up to 1,000 orders or shipments. If some lack the document, a `ValidationFailedError` names them. */
  print(
    kind: BatchKind,
    wanted: string[] | { order_id: string; number: number }[],
    options?: ReadOptions,
  ): Promise<File>;
  /** Whether the order's history is as it was written. */
  verify(id: string, options?: ReadOptions): Promise<Verification>;
  /** Removes a finished order's personal data for good. */
  erase(id: string, options?: WriteOptions): Promise<Order>;
  /** Takes in a shop's export, a spreadsheet or JSON. Orders that are already there are skipped. */
  import(file: Blob, options?: ImportOptions): Promise<ImportReport>;
  export(options?: ReadOptions & Omit<OrderFilter, 'ids' | 'sort'> & { format?: 'csv' | 'ndjson' }): Promise<File>;
}

export function orders(connection: Connection): Orders {
  return {
    ...orderCommands(connection),
    create: (body, options) => connection.json('POST', 'orders', { ...options, body }),
    get: (id, { signal, ...query } = {}) => connection.json('GET', path`orders/${id}`, { query, signal }),
    list: (filter) => listing(connection, 'orders', { ...filter, ids: filter?.ids?.join(',') }),
    transition: (id, ...rest) => connection.command('POST', path`orders/${id}/transitions`, ...rest),
    command: (id, name, ...rest) => connection.command('POST', path`orders/${id}/commands/${name}`, ...rest),
    transitionMany: async (commands, options) =>
      (await connection.json<Page<CommandResult>>('POST', 'transitions', { ...options, body: { commands } })).data,
    nextTransitions: (id, of) => listing(connection, path`orders/${id}/transitions`, of),
    events: (id) => listing(connection, path`orders/${id}/events`),
    hooks: (id) => listing(connection, path`orders/${id}/hooks`),
    rates: (id, of) => listing(connection, path`orders/${id}/rates`, { ...of, weights: of?.weights?.join(',') }),
    documents: (id) => listing(connection, path`orders/${id}/documents`),
    document: (id, name, { signal, ...query } = {}) =>
      download(connection, path`orders/${id}/documents/${name}`, { query, signal }),
    print(kind, wanted, options) {
      const shipments = wanted.flatMap((one) =>
        typeof one === 'string' ? [] : { order_id: one.order_id, number: one.number },
      );
      const body =
        typeof wanted[0] === 'object' && shipments.length === wanted.length
          ? { kind, shipments }
          : { kind, order_ids: wanted };
      return download(connection, 'documents', { ...options, body });
    },
    verify: (id, options) => connection.json('GET', path`orders/${id}/verify`, options),
    erase: (id, options) => connection.json('POST', path`orders/${id}/erase`, options),
    import: (file, options) => importFile(connection, file, options),
    export: ({ signal, ...query } = {}) => download(connection, 'exports/orders', { query, signal }),
  };
}
