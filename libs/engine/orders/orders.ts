import { readEventPage } from '#db';
import {
  type NewOrder,
  type Order,
  type OrderEvent,
  ownCommand,
  type OwnCommandInput,
  Problem,
  senderOf,
  toOrder,
  type TransitionCommand,
} from '#orders';
import type { Errors } from '#validation';
import { type BulkCommand, type BulkResult, transitionMany } from '../commands/bulk.ts';
import { type Call, sqlOf } from '../commands/call.ts';
import { commandOrder, type CommandParts, placeOrder, transitionOrder } from '../commands/commands.ts';
import { asDamaged, recheckOrders } from '../log/damage.ts';
import { eraseOrder } from '../log/erasure.ts';
import { toOrderEvent } from '../log/stored-event.ts';
import { type Moment, orderAt } from '../log/time-travel.ts';
import { type Verification, verifyOrder } from '../log/verify.ts';
import { DEFAULT_LIMIT, type Page, type PageQuery, readCount, readCursor } from '../page.ts';
import { commandMethods, type CommandMethods } from './command-methods.ts';
import type { ListParts } from './filters.ts';
import { findOrders, type OrderFilter } from './list.ts';

export interface NextTransition {
  event: string;
  to: string;
  allowed: boolean;
  errors: Errors;
}

/**
 * Commands and queries on orders. A refusal throws a `Problem`.
 *
 * ```ts
 * const { id, total, currency } = await orders.place({ currency: 'EUR', lines });
 * await orders.transition(id, { event: 'advance_order', to: 'paid', data: { payment: { amount: total, currency } } });
 * ```
 */
export type Orders = OrderMethods & CommandMethods;

/** @internal */
export const ordersOf = (parts: CommandParts & ListParts): Orders =>
  Object.assign(new OrderMethods(parts), commandMethods(parts));

class OrderMethods {
  readonly #parts: CommandParts & ListParts;

  /** @internal */
  constructor(parts: CommandParts & ListParts) {
    this.#parts = parts;
  }

  place(order: NewOrder, call: Call = {}): Promise<Order> {
    return placeOrder(this.#parts, order, call);
  }

  transition(id: string, command: TransitionCommand, call: Call = {}): Promise<Order> {
    return transitionOrder(this.#parts, id, command, call);
  }

  /** One result for each command, in order. A refusal is a result here, and is not thrown. */
  transitionMany(commands: BulkCommand[], call: Call = {}): Promise<BulkResult[]> {
    return transitionMany(this.#parts, commands, call);
  }

  /** Sends one of the workflow's own commands: `orders.command(id, 'record_serial', { data: { serial } })`. */
  async command(id: string, name: string, input: OwnCommandInput = {}, call: Call = {}): Promise<Order> {
    if (!this.#parts.workflows.all.some(({ ownCommands }) => ownCommands.has(name))) throw Problem.notFound('command');
    return commandOrder(this.#parts, id, ownCommand(name), input, call);
  }

  /** Deletes a finished order's personal data for good. Its log still verifies, and its ledger entries stay. */
  erase(id: string, call: Call = {}): Promise<Order> {
    return eraseOrder(this.#parts.store, this.#parts.database.pool, id, call);
  }

  /** The order as it is or, given `version` or `at`, as it was. */
  async get(id: string, options: Moment & Pick<Call, 'transaction' | 'waitSeconds'> = {}): Promise<Order> {
    const { version, at, waitSeconds } = options;
    const transaction = sqlOf(options);
    const { store, waits, workflows, database } = this.#parts;
    if (version !== undefined || at !== undefined) return orderAt(transaction ?? database.pool, id, { version, at });
    const snapshot = await store.inspect(id, transaction);
    workflows.of(snapshot.record.progress);
    const { record } =
      waitSeconds && !transaction ? await waits.wait(snapshot.record.id, waitSeconds, snapshot) : snapshot;
    // The seal does not cover everything, such as the ledger. So also ask whether an audit has marked the order as
    // damaged.
    const known = snapshot.isDamaged || transaction ? [] : await database.damaged.among([record.id]);
    const isDamaged = snapshot.isDamaged ?? (await recheckOrders(this.#parts, known)).length > 0;
    return isDamaged ? asDamaged(toOrder(record)) : toOrder(record);
  }

  list(filter: OrderFilter = {}): Promise<Page<Order>> {
    return findOrders(this.#parts, filter);
  }

  /** What can happen next to the order or to one shipment, and why not. Each transition is judged without `data`. */
  async next(
    id: string,
    { shipment }: { shipment?: number } = {},
    caller: Pick<Call, 'actor' | 'role'> = {},
  ): Promise<NextTransition[]> {
    const { store, gates } = this.#parts;
    const { record } = await store.inspect(id);

    const judgements = await gates.next({ record, sender: senderOf(caller), now: new Date().toISOString() }, shipment);
    return judgements.map(({ transition: { event, to }, errors }) => ({
      event,
      to,
      allowed: errors.isEmpty(),
      errors,
    }));
  }

  /** Whether the order's history is as it was written, and its row and ledger entries agree with it. */
  verify(id: string): Promise<Verification> {
    return verifyOrder(this.#parts, id);
  }

  /** Oldest first. */
  async events(id: string, { limit = DEFAULT_LIMIT, after }: PageQuery = {}): Promise<Page<OrderEvent>> {
    const { store, database } = this.#parts;
    const range = { after: readCursor(after, readCount) ?? 0 };
    const { id: orderId } = (await store.inspect(id)).record;
    const { events, more } = await readEventPage(database.pool, [orderId], range, limit);
    return { data: events.map(toOrderEvent), next_cursor: more ? String(events.at(-1)?.seq ?? range.after) : null };
  }
}
