import { Api, paymentFor, succeeded } from '../../test/support/api.ts';
import { eventually } from '../../test/support/eventually.ts';
import { API_KEY } from '../load/connection.ts';
import type { System } from '../system.ts';
import { download, largeOrder } from './stock.ts';

const LINES_IN_A_SHIPMENT = 10;

export const apiOf = ({ port }: System): Api => new Api(`http://127.0.0.1:${port}`, API_KEY);

/** The server's processor time for each of `count` pieces of work in a row, in ms. Waiting for a core adds nothing to it. */
export async function cpuMs(system: System, count: number, work: (index: number) => Promise<unknown>): Promise<number> {
  const used = await system.startCpuClock();
  for (let index = 0; index < count; index++) await work(index);
  return ((await used()).server * 1000) / count;
}

/** An order that is filled up to its limits over HTTP. A refusal throws. */
export class FullOrder {
  private constructor(
    readonly system: System,
    readonly id: string,
  ) {}

  /** It has the lines for this many shipments, in one shipment that waits to be assembled. */
  static async place(system: System, shipments: number, terms = 'prepaid'): Promise<FullOrder> {
    const api = apiOf(system);
    const order = await api.place({ ...largeOrder(shipments * LINES_IN_A_SHIPMENT, 30), payment_terms: terms });
    await api.move(order, 'advance_order', terms === 'prepaid' ? paymentFor(order) : {});
    return new FullOrder(system, order.id);
  }

  get(route = '', system = this.system): Promise<number> {
    return download(apiOf(system), `/v1/orders/${this.id}${route}`);
  }

  post(route: string, body: object): Promise<number> {
    return download(apiOf(this.system), `/v1/orders/${this.id}/${route}`, body);
  }

  read(): Promise<{ state: string; attention?: object[]; shipments: { label: object | null }[] }> {
    return succeeded(apiOf(this.system).get(`/v1/orders/${this.id}`));
  }

  record(kind: 'payment' | 'refund'): Promise<number> {
    return this.post(`${kind}s`, { amount: 10, currency: 'USD', reference: crypto.randomUUID() });
  }

  /** Adds to the lines of one shipment those of the others. */
  async growTo(shipments: number): Promise<void> {
    const { lines } = largeOrder(shipments * LINES_IN_A_SHIPMENT, 30) as { lines: object[] };
    await this.post('edits', { reason: 'More parts', add: lines.slice(LINES_IN_A_SHIPMENT) });
  }

  /** Shipment n gets the nth ten lines, and the first keeps what is left. */
  async splitInto(shipments: number): Promise<void> {
    for (let index = 1; index < shipments; index++)
      await this.post('shipments', { from: 1, lines: linesOf(index + 1) });
    await this.hooksDone();
  }

  /** Moves all shipments at once. */
  async advance(): Promise<void> {
    await this.post('transitions', { event: 'advance_order' });
    await this.hooksDone();
  }

  hooksDone(): Promise<void> {
    return eventually(async () => {
      if ((await this.system.hooksWaiting()) > 0) throw new Error('Hooks are still waiting.');
    }, 600_000);
  }
}

export const linesOf = (shipment: number): { line: number; quantity: number }[] =>
  Array.from({ length: LINES_IN_A_SHIPMENT }, (_, at) => ({
    line: (shipment - 1) * LINES_IN_A_SHIPMENT + at,
    quantity: 1,
  }));
