import { setTimeout as sleep } from 'node:timers/promises';
import {
  claimDeliveries,
  type ClaimedDelivery,
  type DeliveryOutcome,
  deliveryRecorder,
  disableEndpoint,
  giveBackDeliveries,
  isOutage,
  isSerializationFailure,
  type StoredEndpoint,
} from '#db';
import { type Engine, loggable, Slots, stopwatch, Targets } from '#engine';
import { type Answer, Connections } from './connections.ts';
import type { Message, Messages } from './message.ts';
import type { WebhookOptions } from './options.ts';
import { outcomeOf } from './outcome.ts';
import { signedHeaders } from './signature.ts';

/** A lease lasts for the request's time limit plus this margin, so it needs no renewal. */
const LEASE_MARGIN_MS = 5000;
/** An endpoint with this much in open requests is sent no more until one is answered. */
const MOST_OPEN_BYTES = 4 * 1024 * 1024;

export type SenderParts = Pick<Engine, 'database' | 'keyring' | 'activity' | 'logger'>;

const GONE = 410;
const UNREADABLE_SECRET =
  "The endpoint's secret was stored under another WAYBILL_SECRET. Add that to WAYBILL_PREVIOUS_SECRETS, or rotate it.";

/** Sends one endpoint's deliveries. Each endpoint has its own slots and connections, so a slow one holds up no other. */
export class Sender {
  /** The size of the bodies of its open requests. */
  openBytes = 0;
  private readonly slots: Slots;
  private readonly connections: Connections;
  private readonly record: (outcome: DeliveryOutcome) => Promise<void>;
  private readonly sending = new Set<Promise<void>>();
  private interrupted = false;

  constructor(
    private readonly engine: SenderParts,
    private readonly options: Required<WebhookOptions>,
    private readonly messages: Messages,
    endpointId: string,
    /** Called when a slot is free again, and an order's next delivery may be due. */
    private readonly onProgress: () => void,
  ) {
    this.slots = new Slots(options.concurrency);
    this.connections = new Connections(new Targets(options.allowPrivateTargets), options.timeoutMs);
    this.record = deliveryRecorder(engine.database.pool, endpointId);
  }

  get isIdle(): boolean {
    return this.sending.size === 0;
  }

  /** Starts as many due deliveries as there are free slots and bytes, and does not wait for them. */
  async sendDue(endpoint: StoredEndpoint): Promise<void> {
    const { pool } = this.engine.database;
    if (this.slots.free <= 0 || this.openBytes >= MOST_OPEN_BYTES) return;
    const claimedAt = performance.now();
    const leaseMs = this.options.timeoutMs + LEASE_MARGIN_MS;
    const deliveries = await claimDeliveries(pool, endpoint.id, this.slots.free, leaseMs);
    for await (const message of this.messages.read(endpoint.id, [...deliveries])) {
      // If reading has used up the margin, give the rest back. A request that outlasts its lease could arrive after the
      // order's later ones.
      const delivery = performance.now() - claimedAt > LEASE_MARGIN_MS ? undefined : deliveries.shift();
      if (delivery) this.keepOpen(this.deliver(endpoint, delivery, message, claimedAt + leaseMs), message?.body.length);
      if (!delivery || this.openBytes >= MOST_OPEN_BYTES) break;
    }
    if (deliveries.length > 0) await giveBackDeliveries(pool, deliveries);
  }

  /** Gives open requests `drainMs` to finish. Those that are cut off are due again at once. */
  async close(drainMs: number): Promise<void> {
    const timer = setTimeout(() => {
      this.interrupted = true;
      this.connections.hangUp();
    }, drainMs);
    await Promise.all(this.sending);
    clearTimeout(timer);
    this.connections.hangUp();
  }

  private keepOpen(delivering: Promise<void>, bytes = 0): void {
    this.openBytes += bytes;
    const done = delivering.then(() => {
      this.openBytes -= bytes;
      this.sending.delete(done);
      this.onProgress();
    });
    this.sending.add(done);
  }

  private async deliver(
    endpoint: StoredEndpoint,
    delivery: ClaimedDelivery,
    message: Message | undefined,
    leaseEnd: number,
  ): Promise<void> {
    const { activity, database, logger } = this.engine;
    const fields = { endpoint_id: endpoint.id, delivery_id: delivery.id };
    const elapsed = stopwatch();
    this.slots.enter();
    const answer = await this.attempt(endpoint, message);
    const failed = answer.error !== undefined;
    activity.emit('webhook', { seconds: elapsed(), failed });
    if (failed) logger.warn({ ...fields, reason: answer.error }, 'webhook attempt failed');
    try {
      const gone = answer.status === GONE;
      if (gone) await disableEndpoint(database.pool, endpoint, 'It answered 410 Gone.');
      const outcome = outcomeOf(delivery, answer, { ...this.options, excused: gone || this.interrupted });
      await this.recordBy(leaseEnd, outcome);
    } catch (error) {
      logger.warn({ ...fields, error: loggable(error) }, 'webhook not recorded: it is sent again when its lease ends');
    }
    this.slots.leave(failed);
  }

  private async attempt({ url, secrets }: StoredEndpoint, message: Message | undefined): Promise<Answer> {
    if (!message) return { error: 'An event of this order is missing or damaged. Run `waybill verify`.' };
    const { id, body, trace } = message;
    const readable = secrets.map((secret) => this.decrypt(secret));
    // Only the current secret must be readable. So a rotation mends an endpoint whose previous secret is lost.
    if (readable[0] === undefined) return { error: UNREADABLE_SECRET };
    const signed = signedHeaders(
      id,
      body,
      readable.filter((secret) => secret !== undefined),
    );
    const headers = { 'content-type': 'application/json', 'user-agent': 'Waybill', ...signed, ...trace };
    return this.connections.post(url, headers, body);
  }

  private decrypt(secret: Buffer): string | undefined {
    try {
      return this.engine.keyring.decrypt(secret);
    } catch {
      return undefined;
    }
  }

  /** Records the outcome. The request has already been sent, so this retries through an outage until the lease ends. */
  private async recordBy(leaseEnd: number, outcome: DeliveryOutcome): Promise<void> {
    for (;;) {
      try {
        return await this.record(outcome);
      } catch (error) {
        const passing = isOutage(error) || isSerializationFailure(error);
        if (!passing || this.interrupted || performance.now() > leaseEnd) throw error;
        await sleep(250);
      }
    }
  }
}
