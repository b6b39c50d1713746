import {
  findConnectedAt,
  findInbound,
  findOrderId,
  findOrderIds,
  findOrderOfPayment,
  type InboundOutcome,
  type OrderName,
  settleInbound,
  type StoredInbound,
} from '#db';
import { type Call, type Engine, type Execution, newId } from '#engine';
import { type Draft, importHistory, limits, type OrderRecord, Problem, recordDelivery, storable } from '#orders';
import { historyOf } from '../order/history.ts';
import { isSameOrder, namesOf } from '../order/identity.ts';
import { checkShopOrder } from '../order/importable.ts';
import type { Snapshot } from '../order/shop-order.ts';
import { parseBody } from '../protocol.ts';
import type { ShopName } from '../settings.ts';
import type { Shops } from '../shops.ts';
import { readStripeEvent } from '../stripe/payment.ts';
import { JsonFields } from '../values/json-fields.ts';
import { quote } from '../values/words.ts';
import { syncShop, newerThan } from './sync-shop.ts';
import { syncStripe } from './sync-stripe.ts';
import { OrderUpdate } from './order-update.ts';
import { readPastDeliveries } from './delivery-facts.ts';
import { forgetIfRedacted } from './redacted.ts';

type Change = (update: OrderUpdate) => unknown;
type Begin = (draft: Draft) => void | Promise<void>;

export type Applier = Pick<Engine, 'database' | 'gates' | 'orders' | 'store' | 'workflows'>;

/** The topic of a delivery that Waybill fetched itself. */
export const POLLED = 'poll';

/** A shop gives up on a delivery within days. News of a fulfilment that is older than this is history. */
const HISTORY_AFTER_MS = 7 * 24 * 3_600_000;

/** One attempt to apply a stored delivery. Its outcome is committed with the order's events, so repeating it is safe. */
export class Application {
  /** Stripe's ids for the payment that the delivery is about. */
  payments: string[] = [];
  isApplied = false;
  private reference?: string;

  constructor(
    private readonly engine: Applier,
    private readonly shops: Shops,
    private readonly delivery: StoredInbound,
    private readonly call: Call,
  ) {}

  /** Returns the order that the delivery turned out to be for. */
  async run(): Promise<OrderRecord | undefined> {
    const { body, source } = this.delivery;
    const json = body && parseBody(body);
    if (json === undefined) return this.failWithoutOrder(['The body is not JSON']);
    const fields = new JsonFields(json);
    if (source === 'stripe') return this.applyStripe(fields);
    // WooCommerce builds a body as the user who saved the webhook, and sends the error if that user is gone.
    if (fields.text('code') === 'woocommerce_rest_cannot_view') {
      return this.failWithoutOrder([
        "WooCommerce sent no order, because the webhook's user may not read orders",
        'Make the webhook anew as an administrator, and import the orders that were missed',
      ]);
    }
    const snapshot = await this.shops.read(source as ShopName, fields);
    if (snapshot.status.is_draft) return this.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
    this.payments = /^(pi|ch|py)_\w{1,200}$/.exec(snapshot.history.payment_reference ?? '')?.slice(0, 1) ?? [];
    return this.applySnapshot(snapshot, fields.problems);
  }

  private async applyStripe(fields: JsonFields): Promise<OrderRecord | undefined> {
    const event = readStripeEvent(fields);
    const { fact, order_reference } = event;
    if (!fact) return this.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
    this.payments = event.payments.map(asName);
    this.reference = order_reference && asName(order_reference);
    const name = { kind: this.reference ? 'reference' : 'payment', name: this.reference ?? asName(fact.payment) };
    const id = this.delivery.order_id ?? (await this.findPaidOrder(name));
    if (id !== undefined) {
      return this.write(id, (update) =>
        fields.problems.length > 0 ? update.problems.push(...fields.problems) : syncStripe(update, fact, event),
      );
    }
    const unknown = `The payment has no order_reference in its metadata, and no order has the payment ${quote(name.name)} yet`;
    return this.failWithoutOrder(
      [this.reference ? `No order has the reference ${quote(name.name)} yet` : unknown],
      name,
    );
  }

  private async findPaidOrder(name: OrderName): Promise<string | undefined> {
    const { database, orders } = this.engine;
    if (name.kind === 'reference') return findOrderId(database.pool, name);
    const known = await findOrderOfPayment(database.pool, this.payments);
    if (known !== undefined || !/^\w+$/.test(name.name)) return known;
    const { data } = await orders.list({ q: name.name, limit: 10 });
    return data.find(({ payments }) => payments.some(({ reference }) => reference === name.name))?.id;
  }

  private async applySnapshot(snapshot: Snapshot, problems: string[]): Promise<OrderRecord | undefined> {
    const names = namesOf(snapshot).map(({ kind, name }) => ({ kind, name: asName(name) }));
    const awaited = names.find(({ kind }) => kind === 'shop_id');
    this.reference = names.find(({ kind }) => kind === 'reference')?.name;
    const owners = await findOrderIds(this.engine.database.pool, names);
    const id = this.delivery.order_id ?? names.map(owners).find(Boolean);
    if (id === undefined) return this.place(snapshot, problems, awaited);

    const { record } = await this.engine.store.load(id);
    if (this.delivery.order_id === null && !(await isSameOrder(this.engine, record, snapshot, { mayBeEdited: true }))) {
      const setting = `${this.delivery.source.toUpperCase()}_REFERENCE_PREFIX`;
      return this.failWithoutOrder([
        `A different order has this reference. If this is a second shop, set ${setting} and apply again`,
      ]);
    }
    const { currency } = record.contents;
    const others = currency === snapshot.contents.currency ? [] : [`The order is in ${currency} here`];
    return this.write(id, this.changeFor(snapshot, [...problems, ...others]), snapshot.shop_id);
  }

  private async place(snapshot: Snapshot, problems: string[], awaited?: OrderName): Promise<OrderRecord | undefined> {
    const reasons = [...problems];
    const isHistory = await this.isHistory(snapshot);
    const history = isHistory ? snapshot.history : { ...snapshot.history, state: 'placed' };
    const order = checkShopOrder(this.engine, { ...snapshot, history }, reasons, { isLive: true });
    if (!order) return this.failWithoutOrder(reasons, awaited);
    const begin: Begin = (draft) => {
      const { gates } = this.engine;
      const past = historyOf(order);
      if (isHistory) return importHistory(draft, gates.setupOf(past.workflow), past);
      const { shop_id, line_ids } = past.shop;
      return gates.place(draft, { contents: past.contents, occurred_at: past.times.created_at }, { shop_id, line_ids });
    };
    try {
      return await this.write(newId(), this.changeFor(snapshot, problems), snapshot.shop_id, begin);
    } catch (error) {
      if (!(error instanceof Problem) || !error.errors) throw error;
      // Another delivery of the same order placed it first.
      if (namesOf(snapshot).some(({ kind }) => error.errors?.ofKind(kind, 'taken')))
        return this.applySnapshot(snapshot, problems);
      return this.failWithoutOrder(error.errors.fullMessages(), awaited);
    }
  }

  /** Whether the order ended long before this delivery, or before Waybill first polled the shop. */
  private async isHistory({ history, status, updated_at = '' }: Snapshot): Promise<boolean> {
    const ended = Date.parse(history.fulfilled_at ?? history.cancelled_at ?? '');
    if (Date.parse(updated_at) - ended > HISTORY_AFTER_MS) return true;
    const isOver = status.cancelled || status.fulfilled === 'all' || status.refunded === 'all';
    if (!isOver || this.delivery.topic !== POLLED) return false;
    const connected = await findConnectedAt(this.engine.database.pool, this.delivery.source);
    return (ended || Date.parse(updated_at)) < Number(connected);
  }

  private changeFor(snapshot: Snapshot, problems: string[]): Change {
    const reread = async (id: string): Promise<Snapshot | undefined> => {
      const { body, source } = (await findInbound(this.engine.database.pool, id)) ?? {};
      return body ? this.shops.read(source as ShopName, new JsonFields(parseBody(body))) : undefined;
    };
    return (update) => {
      if (problems.length === 0) return syncShop(update, snapshot, this.delivery, reread);
      // What could not be read no longer matters once the shop has sent something newer.
      const isStale = snapshot.updated_at && newerThan(snapshot.updated_at, this.delivery, update.past);
      return update.problems.push(...(isStale ? [] : problems));
    };
  }

  /** Commits what `change` does to the order, with the delivery's event and its outcome. */
  async write(id: string, change: Change, shop_id?: string, begin?: Begin): Promise<OrderRecord> {
    const { id: delivery_id, source, topic } = this.delivery;
    let settled: InboundOutcome = { status: 'applied' };
    const decide = async (draft: Draft): Promise<void> => {
      await begin?.(draft);
      const { progress, contents } = draft.record;
      const update = new OrderUpdate(this.engine, draft, await readPastDeliveries(this.engine, draft));
      if (progress.erased || update.past.deliveries.some((one) => one.applied && one.delivery_id === delivery_id))
        return;

      await change(update);
      const { facts, contact, problems } = update;
      const error = problems.length > 0 ? sentences(problems) : undefined;
      const status = error ? 'failed' : 'applied';
      settled = {
        status,
        order_id: id,
        reference: contents.reference ?? undefined,
        payment: this.payments[0],
        error,
      };
      const failsAsBefore = progress.failed_deliveries?.includes(delivery_id) && error === this.delivery.error;
      if (failsAsBefore && draft.isEmpty) return;
      const personal = error || Object.keys(contact).length > 0 ? { ...contact, problem: error } : undefined;
      recordDelivery(draft, status, { delivery_id, source, topic, shop_id, ...facts }, personal);
    };
    const alongside: Execution['alongside'] = (sql) => settleInbound(sql, delivery_id, settled);
    const { record } = await this.engine.store.execute(
      { id, isNew: begin !== undefined, decide, alongside },
      this.call,
    );
    this.isApplied = settled.status === 'applied';
    if (record.progress.erased) {
      const outcome = { status: 'dismissed', order_id: id, reference: this.reference, forgetBody: true } as const;
      await settleInbound(this.engine.database.pool, delivery_id, outcome);
    }
    return record;
  }

  /** `awaited` is the name under which its order may yet arrive. */
  async failWithoutOrder(problems: string[], awaited?: OrderName): Promise<undefined> {
    const { engine, delivery, reference } = this;
    if (await forgetIfRedacted(engine.database.pool, delivery, { reference, awaited })) return undefined;
    return this.settleWithoutOrder({ status: 'failed', error: sentences(problems), awaited });
  }

  async settleWithoutOrder(outcome: InboundOutcome): Promise<undefined> {
    await settleInbound(this.engine.database.pool, this.delivery.id, { reference: this.reference, ...outcome });
    return undefined;
  }
}

/** Cuts a long name to one character past the limit. It then fits an index, and still matches no order. */
function asName(text: string): string {
  return storable(text.slice(0, limits.text + 1));
}

function sentences(problems: string[]): string {
  return storable(`${problems.slice(0, 20).join('. ')}.`);
}
