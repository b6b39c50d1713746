import { setTimeout as sleep } from 'node:timers/promises';
import type { System } from '../system.ts';
import { withClients, type Connection } from './connection.ts';
import { advance, advanceInBulk, place, WITH_LABEL, WITH_OWN_TRACKING, WITHOUT_SHIPPING, type Move } from './order.ts';

/** One timed round. Any reply but the expected one fails it. */
export interface Round {
  /** Transitions or orders, as the workload says. */
  done: number;
  seconds: number;
  latencies: number[];
  /** Processor time of the server, its database connections and this load generator. */
  cpuSeconds: { server: number; database: number; load: number };
}

/** Takes `orders` orders through the five transitions. */
export interface Workload {
  unit: 'transitions' | 'orders';
  /** Enough orders to keep every client busy. */
  fewestOrders: number;
  run(system: System, orders: number): Promise<Round>;
}

/** Times the five transitions of orders that were placed before the clock started. */
export function transitions(clients: number, { ships = true } = {}): Workload {
  const steps = ships ? WITH_OWN_TRACKING : WITHOUT_SHIPPING;
  return {
    unit: 'transitions',
    fewestOrders: clients * 2,
    async run(system, orders) {
      const ids = await placeOrders(system, orders, [], ships);
      return timed(system, orders * steps.length, (latencies) =>
        withClients(system.port, clients, async (connection) => {
          for (let id; (id = ids.pop());) await walk(connection, id, steps, latencies);
        }),
      );
    },
  };
}

export function placing(clients: number): Workload {
  return {
    unit: 'orders',
    fewestOrders: clients * 2,
    run(system, orders) {
      let left = orders;
      return timed(system, orders, (latencies) =>
        withClients(system.port, clients, async (connection) => {
          while (left-- > 0) await clocked(() => place(connection), latencies);
        }),
      );
    },
  };
}

export function bulkTransitions(clients: number, size: number): Workload {
  return {
    unit: 'transitions',
    fewestOrders: clients * size,
    async run(system, orders) {
      const ids = await placeOrders(system, orders);
      return timed(system, orders * WITH_OWN_TRACKING.length, (latencies) =>
        withClients(system.port, clients, async (connection) => {
          while (ids.length > 0) {
            const batch = ids.splice(0, size);
            for (const step of WITH_OWN_TRACKING)
              await clocked(() => advanceInBulk(connection, batch, step), latencies);
          }
        }),
      );
    },
  };
}

/** Times placing, the steps and their hooks: the clock stops when the last hook is recorded. */
export function wholeOrders(clients: number, steps = WITH_LABEL): Workload {
  return {
    unit: 'orders',
    fewestOrders: clients * 2,
    async run(system, orders) {
      let left = orders;
      let asleep = 0;
      const round = await timed(system, orders, async (latencies) => {
        await withClients(system.port, clients, async (connection) => {
          while (left-- > 0)
            await walk(connection, await clocked(() => place(connection), latencies), steps, latencies);
        });
        asleep = await drain(system);
      });
      system.hooksDue += orders * steps.length;
      return { ...round, seconds: round.seconds - (system.definition.sleepsBetweenPolls ? asleep : 0) };
    },
  };
}

/** Places orders and takes each through `steps`, untimed. */
export async function placeOrders(system: System, count: number, steps: Move[] = [], ships = true): Promise<string[]> {
  const ids: string[] = [];
  let left = count;
  await withClients(system.port, Math.min(count, 64), async (connection) => {
    while (left-- > 0) {
      const id = await place(connection, ships);
      await walk(connection, id, steps, []);
      ids.push(id);
    }
  });
  return ids;
}

/** Waits until no hook is left, and returns the seconds in which none was run. */
export async function drain(system: System): Promise<number> {
  const deadline = performance.now() + 120_000;
  let asleep = 0;
  for (let waiting = await system.hooksWaiting(); waiting > 0;) {
    const [before, since] = [waiting, performance.now()];
    if (since > deadline) throw new Error(`${system.name} still has ${waiting} hooks waiting after two minutes`);
    await sleep(10);
    waiting = await system.hooksWaiting();
    if (waiting === before) asleep += (performance.now() - since) / 1000;
  }
  return asleep;
}

async function walk(connection: Connection, id: string, steps: Move[], latencies: number[]): Promise<void> {
  for (const step of steps) await clocked(() => advance(connection, id, step), step.waitsForHooks ? [] : latencies);
}

async function clocked<T>(request: () => Promise<T>, latencies: number[]): Promise<T> {
  const sent = performance.now();
  const result = await request();
  latencies.push(performance.now() - sent);
  return result;
}

async function timed(system: System, done: number, work: (latencies: number[]) => Promise<void>): Promise<Round> {
  const latencies: number[] = [];
  const cpuSince = await system.startCpuClock();
  const [started, usage] = [performance.now(), process.cpuUsage()];
  await work(latencies);
  const seconds = (performance.now() - started) / 1000;
  const { user, system: kernel } = process.cpuUsage(usage);
  return { done, seconds, latencies, cpuSeconds: { ...(await cpuSince()), load: (user + kernel) / 1e6 } };
}
