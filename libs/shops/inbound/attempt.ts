import { type InboundOutcome, type OrderName, settleInbound, type Sql, type StoredInbound, storeInbound } from '#db';
import { type Call, type Engine, newId } from '#engine';
import { type Draft, type OrderRecord, type Problem, recordDelivery, storable } from '#orders';
import { unscoped } from '../order/keys.ts';
import type { Search } from '../order/locate.ts';
import type { Shop } from '../shop.ts';
import { ROUTED, ROUTING_TOPICS, routingBody } from '../shopify/webhooks.ts';
import type { Shops } from '../shops.ts';
import { readPastDeliveries } from './delivery-facts.ts';
import { dismisserOf } from './delivery.ts';
import { OrderUpdate } from './order-update.ts';
import { forgetIfRedacted } from './redacted.ts';

export type Change = (update: OrderUpdate) => unknown;
export type Begin = (draft: Draft) => void | Promise<void>;

/** The names that this delivery gives the order in its shop. */
type Names = Partial<Record<'shop_id' | 'shop' | 'shop_number', string>>;

export type Applier = Pick<Engine, 'database' | 'gates' | 'orders' | 'store' | 'activity' | 'workflows'>;

/** One attempt to apply a stored delivery. Its outcome is committed with the order's events, so repeating it is safe. */
export class Attempt {
  /** Stripe's ids for the payment that the delivery is about. */
  payments: string[] = [];
  isApplied = false;
  reference?: string;

  constructor(
    readonly engine: Applier,
    readonly shops: Shops,
    readonly delivery: StoredInbound,
    readonly call: Call,
    /** Stores and applies a further delivery of the same shop. */
    readonly take: (shop: Shop, topic: string, body: Buffer) => Promise<unknown>,
  ) {}

  /** What is needed to look for the delivery's order. Fails the delivery if its shop is not set up. */
  async search(): Promise<Search | undefined> {
    const { engine, shops, delivery } = this;
    const shop = await shops.find(delivery.shop ?? '');
    if (shop?.platform === delivery.source) return { engine, shop, shops: shops.current };
    return this.failWithoutOrder([`The shop ${delivery.shop} is not set up here`]);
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

      const dismisser = dismisserOf(this.delivery);
      if (dismisser) update.problems.push(dismissedEarlier(dismisser, this.delivery));
      else await change(update);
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

  countRefusal(problem: Problem): void {
    this.engine.activity.emit('refusal', { command: 'shop_delivery', problem });
  }

  /** Stores a delivery that will ask for the order's routing when its lease ends. */
  private async askAgain(sql: Sql, key: string): Promise<void> {
    const { id: part_of, source, shop } = this.delivery;
    const body = Buffer.from(JSON.stringify(routingBody(unscoped(key).replace(/^\w+:/, ''), { part_of })));
    await storeInbound(sql, { id: newId(), digest: `${ROUTED} ${part_of}`, source, shop, topic: ROUTED, body });
  }

  postpone({ name }: Shop, awaited?: OrderName): Promise<undefined> {
    return this.failWithoutOrder(
      [`The shop ${name} is turned off. This is applied when it is turned on again`],
      awaited,
      true,
    );
  }

  /** Records a failure that reached no order. `awaited` is the name under which the order may yet arrive. */
  async failWithoutOrder(problems: string[], awaited?: OrderName, postponed = false): Promise<undefined> {
    const { engine, delivery, reference, shops } = this;
    if (await forgetIfRedacted(engine, shops.current, delivery, { reference, awaited })) return undefined;
    if (dismisserOf(delivery)) return this.settleWithoutOrder({ status: 'dismissed', awaited });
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

/**
 * The problem of a dismissed delivery whose order has now arrived. Whoever dismissed it may have dealt with it by hand,
 * so a person must decide.
 */
function dismissedEarlier(actor: string, { has_body }: StoredInbound): string {
  const remedy = has_body
    ? 'Apply it, or dismiss it again'
    : 'Its body is erased. Look it up at its sender, then dismiss it again';
  return `This was dismissed by ${actor} before it had found its order. ${remedy}`;
}
