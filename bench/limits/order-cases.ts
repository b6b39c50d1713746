import type { System } from '../system.ts';
import { cpuMs, FullOrder, linesOf } from './full-order.ts';

export interface Servers {
  plain: System;
  /** On the same database, with a team's gate on each transition out of `paid`. */
  gated: System;
  /** A count, cut down for a short run. */
  scaled(count: number): number;
}

/** The server's processor time for one piece of work, and for reading the order as it then is, in ms. */
export interface Cost {
  work: string;
  ms: number;
  readMs: number;
}

/** How many commands of a kind are timed: the last ones that the limit allows. */
const TIMED = 10;

/** Fills one order, and notes what each kind of work costs on it. */
class Meter {
  readonly costs: Cost[] = [];

  constructor(
    readonly order: FullOrder,
    readonly servers: Servers,
  ) {}

  /** Does the work `count` times, and times the last of them. */
  async time(work: string, count: number, run: (index: number) => Promise<unknown>, system = this.order.system) {
    const untimed = Math.max(0, count - TIMED);
    for (let index = 0; index < untimed; index++) await run(index);
    const ms = await cpuMs(system, count - untimed, (index) => run(untimed + index));
    this.costs.push({ work, ms, readMs: await this.readMs(system) });
  }

  async readMs(system = this.order.system): Promise<number> {
    const read = (): Promise<number> => this.order.get('', system);
    await cpuMs(system, this.servers.scaled(10), read);
    return cpuMs(system, this.servers.scaled(30), read);
  }

  async nextTransitions(): Promise<void> {
    const { plain, gated, scaled } = this.servers;
    await this.time('`GET …/transitions`', scaled(12), () => this.order.get('/transitions'), plain);
    await this.time("The same, with a team's gate", scaled(12), () => this.order.get('/transitions', gated), gated);
  }

  /** A hold queues a hook for each shipment, so only the resumption is timed. */
  async moveAll(): Promise<void> {
    const { order, servers } = this;
    const count = servers.scaled(3);
    let ms = 0;
    for (let round = 0; round < count; round++) {
      await order.post('transitions', { event: 'exception', data: { reason: 'Recount' } });
      await order.hooksDone();
      ms += await cpuMs(order.system, 1, () => order.post('transitions', { event: 'resume' }));
    }
    this.costs.push({ work: 'A transition of all shipments', ms: ms / count, readMs: await this.readMs() });
  }

  async ship(): Promise<void> {
    for (let step = 0; step < 3; step++) await this.order.advance();
  }

  money(kind: 'payment' | 'refund', count: number): Promise<void> {
    return this.time(`A ${kind}`, count, () => this.order.record(kind));
  }

  /** Each return takes the last five lines of a shipment's ten. Each settlement refunds. */
  async returns(count: number, settled: number): Promise<void> {
    const { order } = this;
    const request = (index: number): object => ({ lines: linesOf(index + 1).slice(5), reason: 'Too small' });
    await this.time('A return', count, (index) => order.post('returns', request(index)));
    await this.time('Settling a return', settled, async (index) => {
      const refund = { amount: 10, currency: 'USD', reference: `return-${index}` };
      await order.post(`returns/${count - index}/settle`, { refund });
    });
  }
}

async function measure(servers: Servers, size: number, terms: string, fill: (meter: Meter) => Promise<void>) {
  const meter = new Meter(await FullOrder.place(servers.plain, size, terms), servers);
  await fill(meter);
  return meter.costs;
}

/** Each of an order's limits alone, and then all of them on one order. */
export const orderCases: Record<string, (servers: Servers) => Promise<Cost[]>> = {
  '200 shipments, 2,000 lines'(servers) {
    const size = servers.scaled(200);
    return measure(servers, size, 'prepaid', async (meter) => {
      await meter.order.splitInto(size);
      await meter.nextTransitions();
      await meter.moveAll();
    });
  },

  '200 returns, 2,000 lines'(servers) {
    const size = servers.scaled(200);
    return measure(servers, size, 'prepaid', async (meter) => {
      await meter.ship();
      await meter.returns(size, servers.scaled(TIMED));
    });
  },

  '1,000 payments and 1,000 refunds'(servers) {
    return measure(servers, 1, 'prepaid', async (meter) => {
      await meter.money('payment', servers.scaled(999));
      await meter.money('refund', servers.scaled(1000));
      await meter.nextTransitions();
    });
  },

  'All together, cash on delivery'(servers) {
    const { scaled } = servers;
    const [size, last] = [Math.max(3, scaled(200)), scaled(TIMED)];
    return measure(servers, 1, 'on_delivery', async (meter) => {
      const { order } = meter;
      // Most of the money comes while the order is small, which is quicker. Settlements bring the last refunds.
      for (let count = last; count < scaled(1000); count++) await order.record('payment');
      for (let count = 2 * last; count < scaled(1000); count++) await order.record('refund');
      await order.growTo(size);
      await order.splitInto(size - last);
      await meter.nextTransitions();
      await meter.moveAll();
      await meter.ship();
      await meter.time('A reship with `lines`', last, (index) =>
        order.post(`shipments/${index + 2}/reship`, { reason: 'Broken', lines: linesOf(index + 2).slice(0, 5) }),
      );
      await order.hooksDone();
      await meter.returns(size, last);
      await meter.money('payment', last);
      await meter.money('refund', last);

      const readMs = await meter.readMs();
      await order.post('transitions', { event: 'exception', data: { reason: 'Recount' } });
      await order.hooksDone();
      if (!(await order.read()).attention?.length) throw new Error('The order needs no attention.');
      meter.costs.push({ work: 'Reading it with `attention`', ms: await meter.readMs(), readMs });
    });
  },
};
