import type { IncomingHttpHeaders } from 'node:http';
import {
  claimInbound,
  failedInboundOf,
  failedInboundWith,
  findInbound,
  type InboundRow,
  type InboundStatus,
  listInbound,
  settleInbound,
  type Sql,
  type StoredInbound,
  storeInbound,
} from '#db';
import {
  asProblem,
  type Call,
  DEFAULT_LIMIT,
  type Engine,
  isId,
  type Job,
  loggable,
  newId,
  onceFinished,
  type Page,
  type PageQuery,
  Poller,
  readCursor,
  toPage,
} from '#engine';
import { dismissDelivery, type Draft, Problem } from '#orders';
import { z } from 'zod';
import { POLLED, UNREAD } from '../connection/connection.ts';
import { type Polling, pollingJobs } from '../connection/polling.ts';
import { isFirstShop, type Shop } from '../shop.ts';
import { REDACT, ROUTING_TOPICS } from '../shopify/webhooks.ts';
import type { Shops } from '../shops.ts';
import { RESTORED, TRASHED } from '../woocommerce/webhooks.ts';
import { Application, type Applier } from './application.ts';
import { checkPresence } from './presence.ts';
import { applyRedaction } from './redaction.ts';
import { type InboundSource, inboundSources, protocols } from './sources.ts';

/** A webhook that a shop or Stripe sent. A `failed` one needs attention. */
export const inboundDeliverySchema = z
  .object({
    id: z.uuid(),
    source: z.enum(inboundSources),
    shop: z.string().nullable().optional().describe("The name of the shop that sent it. Null for Stripe's."),
    topic: z.string(),
    reference: z.string().nullable(),
    order_id: z.uuid().nullable(),
    status: z.enum(['pending', 'applied', 'failed', 'dismissed']),
    error: z.string().nullable(),
    received_at: z.iso.datetime(),
  })
  .meta({ id: 'InboundDelivery', description: 'A webhook that a shop or a payment service sent to Waybill.' });
export type InboundDelivery = z.infer<typeof inboundDeliverySchema>;

export interface InboundFilter extends PageQuery {
  status?: InboundStatus;
  order_id?: string;
  shop?: string;
}

/** Whose webhooks a route takes. `setting` is what a message calls the secret. */
export interface Sender {
  source: InboundSource;
  shop?: Shop;
  secret: string;
  setting: string;
}

type Origin = Pick<Sender, 'source' | 'shop'>;

/** `ignored` is for a ping, a checkout's draft or a topic that Waybill has no use for, which is not kept. */
export interface InboundReceipt {
  id: string | null;
  status: InboundStatus | 'ignored';
}

const SWEEP_EVERY_MS = 1000;
const SWEEP_SIZE = 20;
const MOST_ROUNDS = 4;
/** After this many orders that the shop still fails to give, the others wait for the next poll. */
const MOST_UNREAD = 5;
/** What happens a second time has the same body as the first. */
const REPEATING_TOPICS = [...ROUTING_TOPICS, TRASHED, RESTORED];

/** Takes in webhooks: verifies each, stores it, and only then applies it. */
export class Inbound {
  constructor(
    private readonly engine: Applier & Pick<Engine, 'keyring' | 'logger'>,
    private readonly shops: Shops,
    private readonly stripeSecret?: string,
  ) {}

  /** Stripe, or the shop that is called as its platform is. Throws `not_found` for one that has no secret. */
  async service(source: InboundSource): Promise<Sender> {
    const setting = `${source.toUpperCase()}_WEBHOOK_SECRET`;
    const off = `This route is off. Set ${setting} to turn it on.`;
    if (source !== 'stripe') return this.shop(source, off);
    if (!this.stripeSecret) throw new Problem('not_found', off);
    return { source, secret: this.stripeSecret, setting };
  }

  /** Throws `not_found` for a shop that has no secret. */
  async shop(name: string, off = 'No shop of this name has a webhook_secret.'): Promise<Sender> {
    const shop = await this.shops.find(name);
    if (!shop?.webhook_secret || shop.platform === 'own') throw new Problem('not_found', off);
    return {
      source: shop.platform,
      shop,
      secret: shop.webhook_secret,
      setting: this.shops.nameOf(shop, 'webhook_secret'),
    };
  }

  /** Once the delivery is stored nothing is thrown: Shopify and WooCommerce drop a webhook that keeps failing. */
  async receive(
    sender: Sender,
    body: Buffer,
    headers: IncomingHttpHeaders,
    requestId?: string,
  ): Promise<InboundReceipt> {
    const { source, shop, secret, setting } = sender;
    const protocol = protocols[source];
    if (protocol.isPing?.(body)) return { id: null, status: 'ignored' };
    // Stripe signs a time, so a wrong clock would pass for a wrong secret.
    await this.engine.database.clock.now();
    if (!protocol.isSigned(body, headers, secret)) {
      throw new Problem('unauthenticated', `The signature is wrong or too old. Check ${setting}.`);
    }
    const topic = protocol.topicOf(body, headers);
    if (topic !== undefined && !protocol.topics.includes(topic)) return { id: null, status: 'ignored' };
    if (shop && ROUTING_TOPICS.includes(topic ?? '') && !this.shops.routerOf(shop))
      return { id: null, status: 'ignored' };
    return this.take(sender, topic ?? 'unknown', body, requestId);
  }

  /** Polls each shop that is connected and turned on. What a poll finds is stored and applied as a webhook is. */
  polls(): Job {
    return pollingJobs(this.engine, () =>
      [...this.shops.current.values()].flatMap((shop) => {
        const { platform: source, enabled, poll_every_seconds } = shop;
        const connection = this.shops.connectionOf(shop);
        if (!connection || source === 'own' || !enabled || poll_every_seconds === 0) return [];
        const take: Polling['take'] = (body, topic = POLLED) =>
          this.take({ source, shop }, topic, Buffer.from(JSON.stringify(body)));
        return {
          ...{ shop, connection, take },
          readAgain: (signal) => this.readAgain(shop, signal),
          checkPresence: (signal) => checkPresence(this.engine, { shop, connection, take }, signal),
        };
      }),
    );
  }

  private async readAgain({ name, platform }: Shop, signal: AbortSignal): Promise<void> {
    const errors: string[] = [];
    for (const delivery of await failedInboundWith(this.engine.database.pool, name, UNREAD)) {
      signal.throwIfAborted();
      await this.attempt(delivery, { actor: platform });
      const { status, error } = await this.find(delivery.id);
      if (status === 'failed' && errors.push(error ?? '') === MOST_UNREAD) break;
    }
    if (errors.length > 0) throw new Error(errors.sort()[0]);
  }

  private async take(
    { source, shop }: Origin,
    topic: string,
    body: Buffer,
    requestId?: string,
  ): Promise<InboundReceipt> {
    if (protocols[source].isDraft?.(body)) return { id: null, status: 'ignored' };
    const { database, keyring } = this.engine;
    await database.clock.now();
    const id = newId();
    const sender = shop && !isFirstShop(shop) ? `${shop.name}/${source}` : source;
    // Keyed, because it outlives the erasure of the body.
    const digest = keyring.current.sign(
      'request',
      `${sender} ${REPEATING_TOPICS.includes(topic) ? id : body.toString('base64')}`,
    );
    const stored = await storeInbound(database.pool, { id, digest, source, shop: shop?.name ?? null, topic, body });
    if (stored.status !== 'pending') return { id: stored.id, status: stored.status };
    const status = await this.attempt(stored, { actor: source, requestId })
      .then(async () => (await this.find(stored.id)).status)
      .catch(() => 'pending' as const);
    return { id: stored.id, status };
  }

  /** Newest first. */
  async list({ limit = DEFAULT_LIMIT, after, ...filter }: InboundFilter = {}): Promise<Page<InboundDelivery>> {
    const query = { ...filter, after: readCursor(after, (id) => (isId(id) ? id : undefined)), limit: limit + 1 };
    return toPage((await listInbound(this.engine.database.pool, query)).map(present), limit, ({ id }) => id);
  }

  async get(id: string): Promise<InboundDelivery & { body: string | null }> {
    const { body, ...row } = await this.find(id);
    return { ...present(row), body: body && body.toString() };
  }

  /** Tries a delivery again. One that has been applied stays as it is. */
  async apply(id: string, call: Call = {}): Promise<InboundDelivery> {
    await onceFinished(this.engine, call, ['apply', id], async () => {
      const delivery = await this.find(id);
      if (delivery.status === 'applied') return;
      if (delivery.body === null) {
        throw new Problem('invalid_transition', "The delivery's body has been erased, so it cannot be applied.");
      }
      if (delivery.topic !== REDACT && (await this.shops.find(senderOf(delivery)))?.enabled === false) {
        throw new Problem('invalid_transition', `The shop ${delivery.shop} is turned off. Turn it on first.`);
      }
      await this.attempt(delivery, { actor: call.actor, requestId: call.requestId });
    });
    return this.summary(id);
  }

  /** Gives up a failed delivery. One without an order loses its body, which no erasure could reach. */
  async dismiss(id: string, call: Call = {}): Promise<InboundDelivery> {
    await onceFinished(this.engine, call, ['dismiss', id], async () => {
      const { id: delivery_id, status, order_id, error } = await this.find(id);
      if (status === 'dismissed') return;
      if (status !== 'failed') {
        throw new Problem('invalid_transition', `The delivery is ${status}, and only a failed one can be dismissed.`);
      }
      if (order_id === null) {
        return settleInbound(this.engine.database.pool, id, { status: 'dismissed', forgetBody: true });
      }
      const decide = (draft: Draft): void => dismissDelivery(draft, delivery_id);
      const alongside = (sql: Sql): Promise<void> =>
        settleInbound(sql, id, { status: 'dismissed', order_id, error: error ?? undefined });
      await this.engine.store.execute(
        { id: order_id, command: 'dismiss_delivery', decide, alongside },
        { actor: call.actor, requestId: call.requestId },
      );
    });
    return this.summary(id);
  }

  /**
   * Applies what a crash left pending, what was waiting for an order that has since come by file or API, and what came
   * while its shop was turned off. Each sender's are applied in turn, beside the others', since applying may ask a shop that hangs.
   */
  job(): Job {
    const { database, logger } = this.engine;
    const busy = new Map<string, Promise<void>>();
    const applyAll = async (deliveries: StoredInbound[], stopped: AbortSignal): Promise<void> => {
      for (const one of deliveries) if (!stopped.aborted) await this.attempt(one, { actor: one.source });
    };
    const sweep: Poller = new Poller('inbound', SWEEP_EVERY_MS, logger, async (stopped) => {
      // A process without a shop's variables would not know its prefix.
      const shops = [...this.shops.current.values()].filter(({ enabled, platform }) => enabled && platform !== 'own');
      const senders = [...shops.map(({ name }) => name), ...(this.stripeSecret ? ['stripe'] : [])];
      const idle = senders.filter((name) => !busy.has(name));
      if (idle.length === 0) return false;
      await database.clock.now();
      const due = await claimInbound(database.pool, idle, SWEEP_SIZE);
      const isFull = due.length === SWEEP_SIZE;
      for (const name of new Set(due.map(senderOf))) {
        const applying = applyAll(
          due.filter((one) => senderOf(one) === name),
          stopped,
        )
          .catch((error: unknown) => logger.warn({ shop: name, error: loggable(error) }, 'deliveries are tried again'))
          .finally(() => {
            busy.delete(name);
            if (isFull) sweep.wake();
          });
        busy.set(name, applying);
      }
      return isFull;
    });
    return {
      start: () => sweep.start(),
      async stop() {
        await sweep.stop();
        await Promise.all(busy.values());
      },
    };
  }

  /** Applies the delivery, then retries the order's failed ones. They may have failed only because this one had not come. */
  private async attempt(delivery: StoredInbound, call: Call): Promise<void> {
    const first = await this.applyOne(delivery, call);
    if (!first.order) return;
    const { id, contents, progress } = first.order;
    const names = [contents.reference, progress.shop_id, ...first.payments].filter((name) => typeof name === 'string');
    // It goes round again when one was applied, such as the payment that an earlier refund was waiting for.
    for (let round = 0, again = true; again && round < MOST_ROUNDS; round++) {
      again = false;
      for (const other of await failedInboundOf(this.engine.database.pool, id, names)) {
        if (round === 0 && other.id === delivery.id) continue;
        const { payments, isApplied } = await this.applyOne(other, { ...call, actor: other.source });
        names.push(...payments);
        again ||= isApplied || other.order_id === null;
      }
    }
  }

  private async applyOne(delivery: StoredInbound, call: Call) {
    const { engine } = this;
    const takeNext = (shop: Shop, topic: string, body: Buffer): Promise<unknown> =>
      this.take({ source: delivery.source as InboundSource, shop }, topic, body, call.requestId);
    const application = new Application(engine, this.shops, delivery, call, takeNext);
    const take = (shop: Shop, body: Buffer): Promise<unknown> => takeNext(shop, REDACT, body);
    const running =
      delivery.topic === REDACT ? applyRedaction(engine, application, delivery, { call, take }) : application.run();
    const order = await running.catch((thrown: unknown) => {
      const error = asProblem(thrown);
      if (error instanceof Problem && error.code === 'unavailable') throw error;
      engine.logger.error({ delivery_id: delivery.id, error: loggable(error) }, 'inbound delivery failed');
      return application.failWithoutOrder(["Waybill failed. Its log has the cause, under this delivery's id"]);
    });
    return { order, payments: application.payments, isApplied: application.isApplied };
  }

  private async find(id: string): Promise<StoredInbound> {
    const delivery = isId(id) ? await findInbound(this.engine.database.pool, id) : undefined;
    if (!delivery) throw Problem.notFound('delivery');
    return delivery;
  }

  private async summary(id: string): Promise<InboundDelivery> {
    const { body, ...delivery } = await this.get(id);
    return delivery;
  }
}

const senderOf = ({ shop, source }: InboundRow): string => shop ?? source;

function present(row: InboundRow): InboundDelivery {
  return { ...row, source: row.source as InboundSource, received_at: row.received_at.toISOString() };
}
