import {
  findConnectedAt,
  findInbound,
  type InboundOutcome,
  type OrderName,
  settleInbound,
  type Sql,
  type StoredInbound,
  storeInbound,
} from '#db';
import { type Call, type Engine, newId, referenceOf } from '#engine';
import { type Draft, importHistory, limits, type OrderRecord, Problem, recordDelivery, storable } from '#orders';
import { POLLED, PRESENCE, UNREAD } from '../connection/connection.ts';
import { historyOf } from '../order/history.ts';
import { checkShopOrder } from '../order/importable.ts';
import { asName, findById, locate, type Located, type Search } from '../order/locate.ts';
import { unscoped } from '../order/keys.ts';
import type { Snapshot } from '../order/shop-order.ts';
import { parseBody } from '../protocol.ts';
import type { Shop } from '../shop.ts';
import { idOf } from '../shopify/lines.ts';
import { ROUTED, ROUTING_TOPICS, routingBody } from '../shopify/webhooks.ts';
import type { Shops } from '../shops.ts';
import { readStripeEvent } from '../stripe/payment.ts';
import { JsonFields } from '../values/json-fields.ts';
import { quote } from '../values/words.ts';
import { syncShop, newerThan } from './sync-shop.ts';
import { syncStripe } from './sync-stripe.ts';
import { OrderUpdate } from './order-update.ts';
import { readPastDeliveries } from './delivery-facts.ts';
import { findPaidOrder } from './paid-order.ts';
import { PRESENCE_TOPICS, readPresence, SHOWING_TOPICS, syncPresence } from './presence.ts';
import { syncRouting } from './routing.ts';
import { forgetIfRedacted } from './redacted.ts';

type Change = (update: OrderUpdate) => unknown;
type Begin = (draft: Draft) => void | Promise<void>;

/** What the order learns of its shop from this delivery. */
type Names = Partial<Record<'shop_id' | 'shop' | 'shop_number', string>>;

export type Applier = Pick<Engine, 'database' | 'gates' | 'orders' | 'store' | 'activity' | 'workflows'>;

/** A shop gives up on a delivery within days. News of a fulfilment that is older than this is history. */
const HISTORY_AFTER_MS = 7 * 24 * 3_600_000;

/** Shopify routes an order in the background, mostly within seconds. */
const ROUTING_PATIENCE_MS = 120_000;

/** A webhook or a person may be waiting while an order is asked for again. */
const READING_MS = 30_000;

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
    /** Stores and applies a further delivery of the same shop. */
    private readonly take: (shop: Shop, topic: string, body: Buffer) => Promise<unknown>,
  ) {}

  /** Returns the order that the delivery turned out to be for. */
  async run(): Promise<OrderRecord | undefined> {
    const { body, source, topic } = this.delivery;
    const json = body && parseBody(body);
    if (json === undefined) return this.failWithoutOrder(['The body is not JSON']);
    const fields = new JsonFields(json);
    if (source === 'stripe') return this.applyStripe(fields);
    const search = await this.search();
    if (!search) return undefined;
    if (topic === ROUTED || ROUTING_TOPICS.includes(topic)) return this.applyRouting(search, fields);
    if (PRESENCE_TOPICS.includes(topic)) return this.applyPresence(search, fields);
    if (topic === UNREAD) return this.applyUnread(search, fields);
    // WooCommerce builds a body as the user who saved the webhook, and sends the error if that user is gone.
    if (fields.text('code') === 'woocommerce_rest_cannot_view') {
      return this.failWithoutOrder([
        "WooCommerce sent no order, because the webhook's user may not read orders",
        'Make the webhook anew as an administrator, and import the orders that were missed',
      ]);
    }
    const snapshot = await this.shops.read(search.shop, fields);
    if (snapshot.status.is_draft) return this.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
    this.payments = /^(pi|ch|py)_\w{1,200}$/.exec(snapshot.history.payment_reference ?? '')?.slice(0, 1) ?? [];
    return this.applySnapshot(search, snapshot, fields.problems);
  }

  /** Where the delivery's order is looked for. Without its shop, the delivery fails. */
  async search(): Promise<Search | undefined> {
    const { engine, shops, delivery } = this;
    const shop = await shops.find(delivery.shop ?? '');
    if (shop?.platform === delivery.source) return { engine, shop, shops: shops.current };
    return this.failWithoutOrder([`The shop ${delivery.shop} is not set up here`]);
  }

  private async applyStripe(fields: JsonFields): Promise<OrderRecord | undefined> {
    const event = readStripeEvent(fields);
    const { fact, order_reference } = event;
    if (!fact) return this.settleWithoutOrder({ status: 'dismissed', forgetBody: true });
    this.payments = event.payments.map(asName);
    this.reference = order_reference && asName(order_reference);
    const { order_id } = this.delivery;
    const paid = order_id ? { id: order_id } : await findPaidOrder(this.engine, this.shops.current, event, fact);
    if ('problem' in paid) return this.failWithoutOrder([paid.problem], paid.awaited);
    return this.write(paid.id, (update) =>
      fields.problems.length > 0 ? update.problems.push(...fields.problems) : syncStripe(update, fact, event),
    );
  }

  /** Asks Shopify where the order's goods are sent from. Until Shopify knows, the delivery stays pending for a while. */
  private async applyRouting(search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
    const router = this.shops.routerOf(search.shop);
    if (!search.shop.enabled) return this.postpone(search.shop);
    const isPatient = Date.now() - Number(this.delivery.received_at) < ROUTING_PATIENCE_MS;
    const work = fields.object('moved_fulfillment_order').text('id') ?? fields.object('fulfillment_order').text('id');
    let id = idOf(fields, 'Order');
    try {
      id ??= work && (await router?.orderOfWork(work));
    } catch (error) {
      return isPatient ? undefined : this.failWithoutOrder([(error as Error).message.replace(/\.$/, '')]);
    }
    const { record, free } = id ? await findById(search, `shopify:${id}`) : {};
    // It is taken up again should the order still come.
    if (!id || !record) return this.settleWithoutOrder({ status: 'applied', awaited: free });
    const assignment = record.progress.finished ? undefined : await router?.assignmentOf(id);
    return this.write(record.id, (update) => {
      if (assignment) syncRouting(update, assignment);
      if (update.unrouted && !isPatient) update.problems.push(update.unrouted);
    });
  }

  private async applyPresence(search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
    const { id, absence } = readPresence(this.delivery, fields);
    if (!id) return this.failWithoutOrder(['The body names no order']);
    const { record, free } = await findById(search, `${search.shop.platform}:${id}`);
    if (!search.shop.enabled) return this.postpone(search.shop, free);
    // A webhook is taken up again should the order still come. Where the shop is polled, the roll call finds that order.
    const awaited = this.delivery.topic === PRESENCE ? undefined : free;
    if (!record) return this.settleWithoutOrder({ status: 'applied', awaited });
    return this.write(record.id, (update) => syncPresence(update, absence, this.delivery.id));
  }

  /** Asks for the order again, and takes it as a delivery of its own. Until the shop gives it, this one has failed. */
  private async applyUnread(search: Search, fields: JsonFields): Promise<OrderRecord | undefined> {
    const { shop } = search;
    const [id = '', number] = [fields.text('id'), fields.text('number')];
    this.reference = number && referenceOf(shop, number);
    const connection = this.shops.connectionOf(shop);
    if (!shop.enabled) return this.postpone(shop);
    if (!connection || !/^\d+$/.test(id)) return this.failWithoutOrder(['The shop cannot be asked for this order']);
    const order = await connection.read(id, AbortSignal.timeout(READING_MS)).catch((error: unknown) => error as Error);
    if (order && !(order instanceof Error)) await this.take(shop, POLLED, Buffer.from(JSON.stringify(order)));
    const { record, free } = await findById(search, `${shop.platform}:${id}`);
    if (order instanceof Error) {
      // Each error may have a new request id in it, and would be one more event.
      if (this.delivery.status === 'failed' && this.delivery.order_id === (record?.id ?? null)) return undefined;
      const problem = `The shop fails to give the order ${quote(number ?? id)}, which is asked for again at each poll: ${order.message.replace(/\.$/, '')}`;
      if (!record) return this.failWithoutOrder([problem], free);
      await this.write(record.id, ({ problems }) => problems.push(problem));
      return undefined;
    }
    if (!record) return this.settleWithoutOrder({ status: 'applied' });
    // One that is gone is left to the roll call.
    return this.write(record.id, (update) => order && syncPresence(update, null, this.delivery.id));
  }

  private async applySnapshot(
    search: Search,
    snapshot: Snapshot,
    problems: string[],
  ): Promise<OrderRecord | undefined> {
    const { shop } = search;
    const { reference: number } = snapshot.contents;
    this.reference = number === null ? undefined : referenceOf(shop, number);
    const { order_id } = this.delivery;
    const found: Located = order_id
      ? { known: (await this.engine.store.load(order_id)).record, reference: null }
      : await locate(search, snapshot, { mayBeEdited: true });
    const { known, shop_id } = found;
    const key = known?.progress.shop_id ?? shop_id;
    const awaited = key === undefined ? undefined : { kind: 'shop_id', name: key };
    if (!shop.enabled) return this.postpone(shop, awaited);
    if (found.sameId) {
      return this.failWithoutOrder([
        `A different order of this shop has this id: ${quote(found.sameId.contents.reference ?? '')}. If this is a second shop, add it as a shop of its own`,
      ]);
    }
    const { shop_id: id, status, contents } = snapshot;
    if (id && problems.length === 0 && contents.requires_shipping && !status.cancelled && !known?.progress.finished)
      snapshot.assignment ??= await this.shops.routerOf(shop)?.assignmentOf(id.slice(id.indexOf(':') + 1));
    if (!known) return this.place(search, snapshot, problems, found);

    const { currency } = known.contents;
    const others = currency === contents.currency ? [] : [`The order is in ${currency} here`];
    const shop_number = number === null ? undefined : storable(number.slice(0, limits.text));
    const names = { shop_id, shop: shop.name, shop_number };
    return this.write(known.id, this.changeFor(shop, snapshot, [...problems, ...others]), names);
  }

  private async place(
    search: Search,
    snapshot: Snapshot,
    problems: string[],
    { shop_id, reference, twin }: Located,
  ): Promise<OrderRecord | undefined> {
    const { shop } = search;
    const awaited = shop_id === undefined ? undefined : { kind: 'shop_id', name: shop_id };
    const reasons = [...problems];
    const isHistory = await this.isHistory(snapshot);
    const history = isHistory ? snapshot.history : { ...snapshot.history, state: 'placed' };
    const contents = { ...snapshot.contents, reference, shop: shop.name, shop_number: snapshot.contents.reference };
    const order = checkShopOrder(this.engine, { ...snapshot, shop_id, contents, history }, reasons, { isLive: true });
    if (!order) return this.failWithoutOrder(reasons, awaited);
    const begin: Begin = (draft) => {
      const { gates } = this.engine;
      const past = historyOf(order);
      if (isHistory) return importHistory(draft, gates.setupOf(past.workflow), past);
      const { line_ids } = past.shop;
      return gates.place(draft, { contents: past.contents, occurred_at: past.times.created_at }, { shop_id, line_ids });
    };
    const change: Change = (update) => {
      const reason = `imported already, it seems, as ${quote(twin?.contents.reference ?? '')} of the shop ${shop.platform}`;
      if (twin) update.stopReasons.push({ key: 'twin', reason });
      return this.changeFor(shop, snapshot, problems)(update);
    };
    try {
      return await this.write(newId(), change, {}, begin);
    } catch (error) {
      if (!(error instanceof Problem) || !error.errors) throw error;
      // Another delivery of the same order placed it first, or another order took its reference.
      const isTaken = ['shop_id', 'reference'].some((kind) => error.errors?.ofKind(kind, 'taken'));
      const now = isTaken ? await locate(search, snapshot, { mayBeEdited: true }) : undefined;
      if (now && (now.shop_id !== shop_id || now.reference !== reference))
        return this.applySnapshot(search, snapshot, problems);
      this.countRefusal(error);
      return this.failWithoutOrder(error.errors.fullMessages(), awaited);
    }
  }

  /** Whether the order ended long before this delivery, or before Waybill first polled the shop. */
  private async isHistory({ history, status, updated_at = '' }: Snapshot): Promise<boolean> {
    const ended = Date.parse(history.fulfilled_at ?? history.cancelled_at ?? '');
    if (Date.parse(updated_at) - ended > HISTORY_AFTER_MS) return true;
    const isOver = status.cancelled || status.fulfilled === 'all' || status.refunded === 'all';
    if (!isOver || this.delivery.topic !== POLLED) return false;
    const connected = await findConnectedAt(this.engine.database.pool, this.delivery.shop ?? '');
    return (ended || Date.parse(updated_at)) < Number(connected);
  }

  private changeFor(shop: Shop, snapshot: Snapshot, problems: string[]): Change {
    const reread = async (id: string): Promise<Snapshot | undefined> => {
      const { body } = (await findInbound(this.engine.database.pool, id)) ?? {};
      return body ? this.shops.read(shop, new JsonFields(parseBody(body))) : undefined;
    };
    return (update) => {
      if (SHOWING_TOPICS.includes(this.delivery.topic)) syncPresence(update, null, this.delivery.id);
      if (problems.length === 0) return syncShop(update, snapshot, this.delivery, reread);
      // What could not be read no longer matters once the shop has sent something newer.
      const isStale = snapshot.updated_at && newerThan(snapshot.updated_at, this.delivery, update.past);
      return update.problems.push(...(isStale ? [] : problems));
    };
  }

  /** Commits what `change` does to the order, with the delivery's event and its outcome. */
  async write(id: string, change: Change, names: Names = {}, begin?: Begin): Promise<OrderRecord> {
    const { id: delivery_id, source, topic } = this.delivery;
    let settled: InboundOutcome | undefined;
    let unroutedKey: string | undefined;
    let refusals: Problem[] = [];
    const decide = async (draft: Draft): Promise<void> => {
      [settled, unroutedKey] = [{ status: 'applied', order_id: id }, undefined];
      await begin?.(draft);
      const { progress, contents } = draft.record;
      const update = new OrderUpdate(this.engine, draft, await readPastDeliveries(this.engine, draft));
      ({ refusals } = update);
      if (progress.erased || update.past.deliveries.some((one) => one.applied && one.delivery_id === delivery_id))
        return;

      await change(update);
      const { facts, contact, problems, unrouted } = update;
      const isRouting = topic === ROUTED || ROUTING_TOPICS.includes(topic);
      if (unrouted && isRouting && problems.length === 0 && this.delivery.status !== 'failed')
        return (settled = undefined);
      if (unrouted && !isRouting) unroutedKey = names.shop_id ?? progress.shop_id;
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
      const isNamed = names.shop === contents.shop && contents.shop_number !== undefined;
      const news = isNamed ? { shop_id: names.shop_id } : names;
      recordDelivery(draft, status, { delivery_id, source, topic, ...news, ...facts }, personal);
    };
    const alongside = async (sql: Sql): Promise<void> => {
      if (settled) await settleInbound(sql, delivery_id, settled);
      if (unroutedKey) await this.askAgain(sql, unroutedKey);
    };
    const { record } = await this.engine.store.execute(
      { id, command: 'shop_delivery', isNew: begin !== undefined, decide, alongside },
      this.call,
    );
    for (const refusal of refusals) this.countRefusal(refusal);
    this.isApplied = settled?.status === 'applied';
    if (record.progress.erased) {
      const outcome = { status: 'dismissed', order_id: id, reference: this.reference, forgetBody: true } as const;
      await settleInbound(this.engine.database.pool, delivery_id, outcome);
    }
    return record;
  }

  private countRefusal(problem: Problem): void {
    this.engine.activity.emit('refusal', { command: 'shop_delivery', problem });
  }

  /** Stores a delivery that will ask for the order's routing when its lease ends. */
  private async askAgain(sql: Sql, key: string): Promise<void> {
    const { id: part_of, source, shop } = this.delivery;
    const body = Buffer.from(JSON.stringify(routingBody(unscoped(key).replace(/^\w+:/, ''), { part_of })));
    await storeInbound(sql, { id: newId(), digest: `${ROUTED} ${part_of}`, source, shop, topic: ROUTED, body });
  }

  private postpone({ name }: Shop, awaited?: OrderName): Promise<undefined> {
    return this.failWithoutOrder(
      [`The shop ${name} is turned off. This is applied when it is turned on again`],
      awaited,
      true,
    );
  }

  /** `awaited` is the name under which its order may yet arrive. */
  async failWithoutOrder(problems: string[], awaited?: OrderName, postponed = false): Promise<undefined> {
    const { engine, delivery, reference, shops } = this;
    if (await forgetIfRedacted(engine, shops.current, delivery, { reference, awaited })) return undefined;
    return this.settleWithoutOrder({ status: 'failed', error: sentences(problems), awaited, postponed });
  }

  async settleWithoutOrder(outcome: InboundOutcome): Promise<undefined> {
    await settleInbound(this.engine.database.pool, this.delivery.id, { reference: this.reference, ...outcome });
    return undefined;
  }
}

function sentences(problems: string[]): string {
  return storable(`${problems.slice(0, 20).join('. ')}.`);
}
