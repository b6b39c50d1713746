import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench.ts';
import { waybillQueuing } from '../definitions.ts';
import { median, memoryTarget, number, percentile, printTable, type Target } from '../figures.ts';
import { withClients } from '../load/connection.ts';
import { tryToPlace } from '../load/order.ts';
import { transitions } from '../load/workloads.ts';

const CLIENTS = 4000;
/** A refused client waits as long as `Retry-After` asks. */
const RETRY_AFTER_MS = 1000;

/** Far more clients than the server can serve at once: what becomes of the excess, and of its memory. */
export async function overload(bench: Bench): Promise<Target[]> {
  const system = await bench.start(waybillQueuing);
  await bench.warmUp(system, transitions(bench.options.clients));
  const latencies = new Map<string, number[]>();
  await withClients(system.port, CLIENTS, async (connection) => {
    const end = performance.now() + bench.options.seconds * 2000;
    for (let sent, first = true; (sent = performance.now()) < end; first = false) {
      const { status } = await tryToPlace(connection);
      // A first request also waits for the server to accept its connection.
      const kind = first ? `${status}, first on its connection` : `${status}`;
      if (!latencies.has(kind)) latencies.set(kind, []);
      latencies.get(kind)?.push(performance.now() - sent);
      if (status !== 201) await sleep(RETRY_AFTER_MS);
    }
  });
  printTable(
    `Overload, ${CLIENTS} clients placing orders`,
    ['Status', 'Replies', 'p50 ms', 'p99 ms'],
    [...latencies].map(([kind, times]) => [
      kind,
      `${times.length}`,
      number(median(times)),
      number(percentile(times, 0.99)),
    ]),
  );
  return [memoryTarget({ name: system.name, peakMegabytes: system.peakMegabytes() }, 'overload')];
}
