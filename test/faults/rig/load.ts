import { setTimeout as sleep } from 'node:timers/promises';
import type { Order } from '#orders';
import type { FeedSighting, Reply } from '../checker/evidence.ts';
import { nextCommand } from './changes.ts';
import { isEventful, placing, releasing, sending, type Command } from './commands.ts';
import { KEY } from './deployment.ts';
import { Random } from './random.ts';
import type { Shops } from './shops.ts';

const PATIENCE_MS = 120_000;
/** Leaves the workers their share of two cores. */
const THINKING_MS = 40;
const AUTHORIZATION = { authorization: `Bearer ${KEY}` };

/** Clients that retry with their idempotency keys and record every reply, and one reader of the feed. */
export class Load {
  readonly replies: Reply[] = [];
  readonly feed: FeedSighting[] = [];
  /** What the clients last heard of each order. It may be out of date, since they share their orders. */
  private readonly open = new Map<string, Order>();
  /** The shops' orders that the feed has told of, and the clients have yet to read. */
  private readonly arrived = new Set<string>();
  private readonly running: Promise<void>[];
  private isSending = true;
  private keys = 0;
  private cursor = '';

  constructor(
    private readonly urls: string[],
    seed: string,
    clients: number,
    private readonly shops?: Shops,
  ) {
    const client = (_: unknown, number: number) => this.runClient(new Random(`${seed}/client ${number}`));
    this.running = [...Array.from({ length: clients }, client), this.followFeed(new Random(`${seed}/reader`))];
  }

  get acknowledged(): number {
    return new Set(this.replies.filter(({ order }) => order).map(({ key }) => key)).size;
  }

  /** Lets each client finish its command, then releases and resumes the orders whose hooks would wait for ever. */
  async stop(): Promise<void> {
    if (!this.isSending) return;
    this.isSending = false;
    await Promise.all(this.running);
    const random = new Random('the end');
    for (const order of this.open.values()) {
      for (const command of releasing(order)) await this.send(this.newKey(), command, random);
      if (order.state === 'exception') await this.send(this.newKey(), sending(order, { event: 'resume' }), random);
    }
  }

  /** Reads one page, and tells whether it held anything. */
  async readFeed(url = this.urls[0]): Promise<boolean> {
    const path = `/v1/events?limit=500${this.cursor && `&after=${this.cursor}`}`;
    const reply = await fetch(url + path, { headers: AUTHORIZATION, signal: AbortSignal.timeout(30_000) });
    const page = await reply.json();
    if (!reply.ok) {
      this.replies.push({ key: 'the feed', status: reply.status, code: page.code });
      throw new Error(`The feed gave ${reply.status}`);
    }
    this.feed.push(...page.data.map(({ id, order_id, seq }: FeedSighting) => ({ id, order_id, seq })));
    for (const { type, actor, order_id } of page.data) {
      if (type === 'order.paid' && ['shopify', 'woocommerce'].includes(actor)) this.arrived.add(order_id);
    }
    this.cursor = page.next_cursor;
    return page.data.length > 0;
  }

  private async followFeed(random: Random): Promise<void> {
    while (this.isSending) {
      const url = random.pick(this.urls);
      await this.readFeed(url)
        .then(() => this.takeUpArrivals(url))
        .catch(() => undefined);
      await sleep(100);
    }
  }

  private async takeUpArrivals(url: string): Promise<void> {
    for (const id of this.arrived) {
      const reply = await fetch(`${url}/v1/orders/${id}`, {
        headers: AUTHORIZATION,
        signal: AbortSignal.timeout(30_000),
      });
      const order = await reply.json();
      if (!reply.ok) return;
      this.open.set(id, order);
      this.arrived.delete(id);
    }
  }

  private async runClient(random: Random): Promise<void> {
    while (this.isSending) {
      const places = this.open.size < 10 || random.percent(4);
      if (places && random.percent(30)) this.shops?.sell(random);
      const order = places ? undefined : random.pick([...this.open.values()]);
      // A finished order takes a few more commands, some of them while it is being booked.
      if (order?.finished && random.percent(15)) this.open.delete(order.id);
      const key = this.newKey();
      const command = order ? nextCommand(order, random) : placing(key, random);
      await Promise.all([
        this.send(key, command, random),
        // An impatient client's second copy, and a colleague's command for the same order.
        random.percent(10) && this.send(key, command, random),
        order && random.percent(10) && this.send(this.newKey(), nextCommand(order, random), random),
      ]);
      await sleep(random.below(2 * THINKING_MS));
    }
  }

  private newKey(): string {
    return `command-${++this.keys}`;
  }

  private async send(key: string, command: Command, random: Random): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
      const [reply, order] = await attempt(random.pick(this.urls), key, command);
      this.replies.push(reply);
      if (order) this.remember(order);
      if (reply.status !== 0 && reply.status < 500 && reply.code !== 'request_in_progress') return;
    }
  }

  private remember(order: Order): void {
    const known = this.open.get(order.id);
    if (known ? known.version >= order.version : order.version > 1) return;
    if (order.finished && !isEventful(order)) this.open.delete(order.id);
    else this.open.set(order.id, order);
  }
}

/** The key is also the request's id, which the event keeps. That is how the checker finds a command in the log. */
async function attempt(url: string, key: string, { method, path, body }: Command): Promise<[Reply, Order?]> {
  try {
    const reply = await fetch(url + path, {
      method,
      headers: { ...AUTHORIZATION, 'content-type': 'application/json', 'idempotency-key': key, 'x-request-id': key },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const answer = await reply.json();
    const { code, id, state, version, total, balance, attention } = answer;
    if (!reply.ok) return [{ key, status: reply.status, code }];
    return [
      { key, status: reply.status, order: { id, state, version, total, balance }, attention, path, sent: body },
      answer,
    ];
  } catch {
    return [{ key, status: 0 }];
  }
}
