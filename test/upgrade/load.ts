import { setTimeout as sleep } from 'node:timers/promises';
import { anOrder, type Api, paymentFor, STATES } from '../support/api.ts';

const CLIENTS = 8;
const MOST_ORDERS = 500;

/** Clients that take orders to `received`. Each repeats a command under its key, wherever `api` points, until it is done. */
export class Load {
  readonly replies: { api: Api; key: string; status: number; body }[] = [];
  private placed = 0;
  private isPlacing = true;
  private isStopped = false;
  private readonly clients: Promise<unknown>;

  constructor(public api: Api) {
    this.clients = Promise.all([this.read(), ...Array.from({ length: CLIENTS }, () => this.work())]);
    // `finish` meets a failure.
    this.clients.catch(() => undefined);
  }

  /** Ends when the orders in hand have been received. */
  async finish(): Promise<void> {
    this.isPlacing = false;
    await this.clients;
  }

  stop(): void {
    [this.isPlacing, this.isStopped] = [false, true];
  }

  private async work(): Promise<void> {
    while (this.isPlacing && this.placed < MOST_ORDERS) {
      const reference = `LOAD-${++this.placed}`;
      const order = await this.send('/v1/orders', anOrder({ reference }), reference);
      for (const to of STATES.slice(1)) {
        const command = { event: 'advance_order', to, data: to === 'paid' ? paymentFor(order) : {} };
        await this.send(`/v1/orders/${order.id}/transitions`, command, `${reference}-${to}`);
      }
    }
  }

  /** The journal locks its tables in another sequence than a command does. */
  private async read(): Promise<void> {
    while (this.isPlacing) await this.api.get('/v1/ledger/journal').catch(() => sleep(100));
  }

  private async send(path: string, command: object, key: string) {
    while (!this.isStopped) {
      const { api } = this;
      const { status, body } = await api.post(path, command, { 'idempotency-key': key, 'x-request-id': key });
      this.replies.push({ api, key, status, body });
      if (status < 300) return body;
      const lacksLabel = status === 422 && key.endsWith('-packaged');
      if (status < 500 && !lacksLabel) throw new Error(`${key} got ${status}: ${JSON.stringify(body)}`);
      await sleep(100);
    }
    throw new Error('The load was stopped.');
  }
}
