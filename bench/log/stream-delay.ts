import { setTimeout as sleep } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import type { Waybill } from '../../dist/apps/api/index.js';
import { eventually } from '../../test/support/eventually.ts';
import { number, percentile, printTable, type Target } from '../figures.ts';
import { API_KEY } from '../load/connection.ts';
import type { Log } from './reads.ts';

const READERS = 10;
const ORDERS_A_SECOND = 200;

/** Calls back with each event's order as its message arrives. It resolves once the stream is open. */
async function listen({ system }: Log, signal: AbortSignal, onEvent: (order_id: string) => void): Promise<void> {
  const url = `http://127.0.0.1:${system.port}/v1/events/stream?after=latest`;
  const { body } = await fetch(url, { headers: { authorization: `Bearer ${API_KEY}` }, signal });
  const parser = createParser({ onEvent: ({ data }) => onEvent(JSON.parse(data).order_id) });
  const sink = new WritableStream<string>({ write: (chunk) => parser.feed(chunk) });
  body
    ?.pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => undefined);
}

/**
 * One process writes and another streams, so only the database connects them. The clock starts before the command
 * does, which puts its commit inside the delay.
 */
export async function streamDelay(log: Log, writer: Waybill, seconds: number): Promise<Target[]> {
  const stop = new AbortController();
  const arrivals: [string, number][] = [];
  for (let reader = 0; reader < READERS; reader++) {
    await listen(log, stop.signal, (id) => arrivals.push([id, performance.now()]));
  }

  const sent: Promise<[string, number]>[] = [];
  for (const started = performance.now(); sent.length < seconds * ORDERS_A_SECOND;) {
    await sleep(Math.max(0, started + (sent.length * 1000) / ORDERS_A_SECOND - performance.now()));
    const at = performance.now();
    const placed = writer.orders.place({ currency: 'USD', lines: [{ name: 'Teapot', quantity: 1, unit_price: 3900 }] });
    sent.push(placed.then(({ id }) => [id, at]));
  }
  const sentAt = new Map(await Promise.all(sent));
  await eventually(() => {
    if (arrivals.length !== READERS * sent.length)
      throw new Error(`${arrivals.length} messages for ${sent.length} events`);
  });
  stop.abort();

  const delays = arrivals.map(([id, at]) => at - Number(sentAt.get(id)));
  printTable(
    `From a command to a stream's reader, at ${ORDERS_A_SECOND} events a second and ${READERS} readers`,
    ['p50 ms', 'p99 ms', 'Longest ms'],
    [[0.5, 0.99, 1].map((fraction) => number(percentile(delays, fraction)))],
  );
  return [{ what: 'Delay to a stream reader, p99', values: [percentile(delays, 0.99)], unit: ' ms', atMost: 250 }];
}
