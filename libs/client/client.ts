import { type ClientOptions, Connection, type ReadOptions } from './connection.ts';
import { type Listing, listing } from './listing.ts';
import { type Events, events } from './resources/events.ts';
import { type Hooks, hooks } from './resources/hooks.ts';
import { type Inbound, inbound } from './resources/inbound.ts';
import { type Keys, keys } from './resources/keys.ts';
import { type Ledger, ledger } from './resources/ledger.ts';
import { type Orders, orders } from './resources/orders.ts';
import { type Previews, previews } from './resources/previews.ts';
import { type Rules, rules } from './resources/rules.ts';
import { type Shops, shops } from './resources/shops.ts';
import { type Staff, staff } from './resources/staff.ts';
import { type Shipments, shipments } from './resources/shipments.ts';
import { type Warehouses, warehouses } from './resources/warehouses.ts';
import { type Webhooks, webhooks } from './resources/webhooks.ts';
import type { TypedOrders, TypedWorkflow } from './typed-orders.ts';
import type {
  Caller,
  CarrierInfo,
  Currency,
  LongestWaits,
  LongestWaitsFilter,
  Overview,
  SignInWays,
  StateTimes,
  StateTimesFilter,
  Workflow,
} from './wire.ts';

export interface Client {
  orders: Orders;
  shipments: Shipments;
  events: Events;
  hooks: Hooks;
  ledger: Ledger;
  keys: Keys;
  shops: Shops;
  warehouses: Warehouses;
  rules: Rules;
  /** The people who may sign in to the console. */
  staff: Staff;
  previews: Previews;
  /** Webhooks that Waybill sends. */
  webhooks: Webhooks;
  /** Webhooks that Waybill received. */
  inbound: Inbound;
  /** The name and role of the caller. */
  me(options?: ReadOptions): Promise<Caller>;
  /** How people can sign in to the console. This call needs no key. */
  signInWays(options?: ReadOptions): Promise<SignInWays>;
  /** In a browser, ends the session that the cookie belongs to. */
  signOut(options?: ReadOptions): Promise<void>;
  overview(options?: ReadOptions): Promise<Overview>;
  /** How long orders stayed in each state, in a range of whole days. */
  stateTimes(filter?: StateTimesFilter, options?: ReadOptions): Promise<StateTimes>;
  /** The unfinished shipments that have been in their state longest. */
  longestWaits(filter?: LongestWaitsFilter, options?: ReadOptions): Promise<LongestWaits>;
  workflows(): Listing<Workflow>;
  carriers(): Listing<CarrierInfo>;
  currencies(): Listing<Currency>;
}

/** A client that knows a workflow's events, states and data. */
export interface ClientOf<Flow extends TypedWorkflow> extends Omit<Client, 'orders'> {
  orders: TypedOrders<Flow>;
}

/**
 * A client of Waybill's HTTP API, for Node and browsers. Every write carries an idempotency key, so its retries are safe.
 *
 * @example
 * const waybill = createClient({ url: 'http://127.0.0.1:3000', key: process.env.WAYBILL_KEY });
 * const order = await waybill.orders.create({ currency: 'EUR', lines: [{ name: 'Tea', quantity: 2, unit_price: 450 }] });
 * // With `createClient<typeof workflow>(…)`, a misspelt event, state or field of `data` does not compile.
 */
export function createClient<Flow extends TypedWorkflow = never>(
  options: ClientOptions,
): [Flow] extends [never] ? Client : ClientOf<Flow>;
export function createClient(options: ClientOptions): Client;
export function createClient(options: ClientOptions): Client {
  const connection = new Connection(options);
  return {
    orders: orders(connection),
    shipments: shipments(connection),
    events: events(connection),
    hooks: hooks(connection),
    ledger: ledger(connection),
    keys: keys(connection),
    shops: shops(connection),
    warehouses: warehouses(connection),
    rules: rules(connection),
    staff: staff(connection),
    previews: previews(connection),
    webhooks: webhooks(connection),
    inbound: inbound(connection),
    me: (options) => connection.json('GET', 'me', options),
    signInWays: (options) => connection.json('GET', 'sign-in', options),
    signOut: async (options) => void (await connection.json('POST', 'sign-out', options)),
    overview: (options) => connection.json('GET', 'overview', options),
    stateTimes: (query, options) => connection.json('GET', 'overview/times', { ...options, query }),
    longestWaits: (query, options) => connection.json('GET', 'overview/waits', { ...options, query }),
    workflows: () => listing(connection, 'workflows'),
    carriers: () => listing(connection, 'carriers'),
    currencies: () => listing(connection, 'currencies'),
  };
}
