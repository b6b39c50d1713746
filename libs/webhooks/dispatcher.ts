import { type EndpointWithWork, listEndpointsWithWork, queueDeliveries } from '#db';
import { type Job, Poller } from '#engine';
import { Messages } from './message.ts';
import { type WebhookOptions, webhookOptionsShape } from './options.ts';
import { Sender, type SenderParts } from './sender.ts';

const POLL_MS = 200;
/** How long an idle sender is kept, with its connections and its count of failures. */
const FORGET_AFTER_MS = 60_000;
/** The most bytes in the open requests of all endpoints together. */
const MOST_OPEN_BYTES = 64 * 1024 * 1024;

/** Follows the feed for each endpoint, and hands what is due to that endpoint's sender. Commands take no part in it. */
export class WebhookDispatcher implements Job {
  private readonly senders = new Map<string, { sender: Sender; usedAt: number }>();
  private readonly options: Required<WebhookOptions>;
  private readonly poller: Poller;
  private readonly messages: Messages;

  constructor(
    private readonly engine: SenderParts,
    options: WebhookOptions = {},
    private readonly drainMs = 10_000,
  ) {
    this.options = webhookOptionsShape.parse(options);
    this.messages = new Messages(engine.database.pool);
    this.poller = new Poller('webhooks', POLL_MS, engine.logger, () => this.dispatch());
  }

  start(): void {
    this.poller.start();
  }

  async stop(): Promise<void> {
    await this.poller.stop();
    await Promise.all([...this.senders.values()].map(({ sender }) => sender.close(this.drainMs)));
    this.senders.clear();
  }

  /** One endpoint at a time, which leaves the pool to commands and hooks. No step waits for a receiver. */
  private async dispatch(): Promise<boolean> {
    const { pool, clock } = this.engine.database;
    // Receivers refuse a signature with a wrong time, which would use up the attempts.
    await clock.now();
    let behind = false;
    // When bytes are short, the endpoint that has waited longest comes first.
    const usedAt = ({ id }: EndpointWithWork): number => this.senders.get(id)?.usedAt ?? 0;
    for (const endpoint of (await listEndpointsWithWork(pool)).sort((a, b) => usedAt(a) - usedAt(b))) {
      if (endpoint.behind && (await queueDeliveries(pool, endpoint.id))) behind = true;
      const openBytes = [...this.senders.values()].reduce((sum, { sender }) => sum + sender.openBytes, 0);
      if (openBytes < MOST_OPEN_BYTES) await this.senderFor(endpoint).sendDue(endpoint);
    }
    for (const [id, { sender, usedAt }] of this.senders) {
      if (sender.isIdle && performance.now() - usedAt > FORGET_AFTER_MS) this.senders.delete(id);
    }
    return behind;
  }

  private senderFor({ id }: EndpointWithWork): Sender {
    const sender =
      this.senders.get(id)?.sender ??
      new Sender(this.engine, this.options, this.messages, id, () => this.poller.wake());
    this.senders.set(id, { sender, usedAt: performance.now() });
    return sender;
  }
}
