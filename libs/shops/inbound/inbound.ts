import type { IncomingHttpHeaders } from 'node:http';
import {
  failedInboundOf,
  failedInboundWith,
  type InboundStatus,
  listInbound,
  restoreInbound,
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
  readCursor,
  toPage,
} from '#engine';
import { DEFAULT_ACTOR, Problem } from '#orders';
import { POLLED, UNREAD } from '../connection/connection.ts';
import { type Polling, pollingJobs } from '../connection/polling.ts';
import { isFirstShop, type Shop } from '../shop.ts';
import { REDACT, ROUTING_TOPICS } from '../shopify/webhooks.ts';
import type { Shops } from '../shops.ts';
import { RESTORED, TRASHED } from '../woocommerce/webhooks.ts';
import { applyDelivery } from './apply-delivery.ts';
import { type Applier, Attempt } from './attempt.ts';
import { findDelivery, type InboundDelivery, type InboundFilter, presentDelivery, senderOf } from './delivery.ts';
import { dismiss, eraseBody } from './dismissal.ts';
import { checkPresence } from './presence.ts';
import { type InboundSource, protocols } from './sources.ts';
import { sweepJob } from './sweep.ts';

/** The shop or service that a webhook comes from. `setting` is the secret's name, for messages. */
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

const MOST_ROUNDS = 4;
/** After this many orders that the shop still fails to give, the others wait for the next poll. */
const MOST_UNREAD = 5;
/** These can happen twice with the same body, so a repeated body does not make a delivery a duplicate. */
const REPEATING_TOPICS = [...ROUTING_TOPICS, TRASHED, RESTORED];

/** Takes in webhooks: verifies each, stores it, and only then applies it. */
export class Inbound {
  constructor(
    private readonly engine: Applier & Pick<Engine, 'keyring' | 'logger'>,
    private readonly shops: Shops,
    private readonly stripeSecret?: string,
  ) {}

  /**
   * The sender at `/v1/inbound/<source>`: Stripe, or the shop named after its platform. Throws `not_found` if it has no
   * secret.
   */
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

  /**
   * Verifies, stores and applies a webhook. A failure to apply it is not thrown, because Shopify and WooCommerce remove
   * a webhook that keeps failing.
   */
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
    // An HMAC, since a plain hash would let someone guess the body after it has been erased.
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
    return toPage((await listInbound(this.engine.database.pool, query)).map(presentDelivery), limit, ({ id }) => id);
  }

  async get(id: string): Promise<InboundDelivery & { body: string | null }> {
    const { body, ...row } = await this.find(id);
    return { ...presentDelivery(row), body: body && body.toString() };
  }

  /** Tries a delivery again, which undoes its dismissal. One that has been applied stays as it is. */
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
      await restoreInbound(this.engine.database.pool, id, call.actor ?? DEFAULT_ACTOR);
      await this.attempt(await this.find(id), { actor: call.actor, requestId: call.requestId });
    });
    return this.summary(id);
  }

  async dismiss(id: string, call: Call = {}): Promise<InboundDelivery> {
    await onceFinished(this.engine, call, ['dismiss', id], () => dismiss(this.engine, id, call));
    return this.summary(id);
  }

  /** Erases the body of a dismissed delivery that has no order. */
  async erase(id: string): Promise<InboundDelivery> {
    await eraseBody(this.engine, id);
    return this.summary(id);
  }

  job(): Job {
    const senders = (): string[] => {
      // Only the shops that this process knows. Without a shop's variables, it would not know the prefix of its
      // references.
      const shops = [...this.shops.current.values()].filter(({ enabled, platform }) => enabled && platform !== 'own');
      return [...shops.map(({ name }) => name), ...(this.stripeSecret ? ['stripe'] : [])];
    };
    return sweepJob(this.engine, senders, (delivery) => this.attempt(delivery, { actor: delivery.source }));
  }

  /** Applies the delivery, then retries the order's failed ones. They may have failed only because this one had not come. */
  private async attempt(delivery: StoredInbound, call: Call): Promise<void> {
    const first = await this.applyOne(delivery, call);
    if (!first.order) return;
    const { id, contents, progress } = first.order;
    const names = [contents.reference, progress.shop_id, ...first.payments].filter((name) => typeof name === 'string');
    // Go round again if one was applied: it may be the payment that an earlier refund was waiting for.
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
    const attempt = new Attempt(engine, this.shops, delivery, call, takeNext);
    const order = await applyDelivery(attempt).catch((thrown: unknown) => {
      const error = asProblem(thrown);
      if (error instanceof Problem && error.code === 'unavailable') throw error;
      engine.logger.error({ delivery_id: delivery.id, error: loggable(error) }, 'inbound delivery failed');
      return attempt.failWithoutOrder(["Waybill failed. Its log has the cause, under this delivery's id"]);
    });
    return { order, payments: attempt.payments, isApplied: attempt.isApplied };
  }

  private find(id: string): Promise<StoredInbound> {
    return findDelivery(this.engine.database.pool, id);
  }

  private async summary(id: string): Promise<InboundDelivery> {
    const { body, ...delivery } = await this.get(id);
    return delivery;
  }
}
