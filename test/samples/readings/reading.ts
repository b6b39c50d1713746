import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { createWaybill } from '../../../apps/api/index.ts';
import { ADMIN_KEY, Api, SECRET, succeeded } from '../../support/api.ts';
import { deliver, inbound, upload } from '../../support/inbound.ts';
import { digestOf, type Sample } from './samples.ts';

/** What a Waybill made of a sample: its orders, and the status of each delivery. */
export interface Reading {
  orders: { reference: string | null }[];
  deliveries: string[];
}

/** Sends the sample to a Waybill of any release, on a database without orders. */
export async function read(sample: Sample, create: typeof createWaybill, database: string): Promise<Reading> {
  const started = Date.now();
  const waybill = await create({ database, secret: SECRET, adminKey: ADMIN_KEY, inbound });
  const server = express()
    .use(waybill.router({ rateLimit: 0 }))
    .listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const api = new Api(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    if (sample.file) await upload(api, sample.file, sample.options);
    const deliveries = [];
    for (const { service, topic, body } of sample.deliveries ?? []) {
      deliveries.push((await succeeded(deliver(api, service, topic, body))).status);
    }
    return { orders: withoutChance(await ordersIn(api), started), deliveries };
  } finally {
    server.close().closeAllConnections();
    await waybill.close();
  }
}

/** Each with the names of its hooks, which say whether it is picked. */
async function ordersIn(api: Api) {
  async function all(route: string, after = '') {
    const { data, next_cursor } = await succeeded(api.get(`/v1/${route}?limit=1000${after}`));
    return next_cursor ? [...data, ...(await all(route, `&after=${next_cursor}`))] : data;
  }
  const hooks = await all('hooks');
  return (await all('orders')).map(({ id, version, ...order }) => ({
    ...order,
    hooks: hooks.flatMap(({ order_id, hook }) => (order_id === id ? hook : [])).sort(),
  }));
}

/** Ids and the time of the run are blanked, and the orders are sorted. */
function withoutChance(orders: object[], started: number): Reading['orders'] {
  const blanked = JSON.stringify(orders)
    .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, 'id')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (time) => (Date.parse(time) >= started ? 'now' : time));
  const keyOf = ({ reference, total }) => `${reference} ${total}`;
  return JSON.parse(blanked).sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en'));
}

/** The keys of these are the shop's data, and not fields. */
const OPEN_ENDED = /\.(attributes|options)$/;
const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The path of each field that has no fields of its own, such as `orders.lines.name`. */
export function fieldsOf(values: unknown[], path = ''): string[] {
  const records = OPEN_ENDED.test(path) ? [] : values.flat().filter(isRecord);
  if (records.length === 0) return [path.slice(1)];
  const keys = [...new Set(records.flatMap(Object.keys))].sort();
  return keys.flatMap((key) =>
    fieldsOf(
      records.map((record) => record[key]),
      `${path}.${key}`,
    ),
  );
}

/** A field's values in all the orders. A field that a later release added is on no earlier release's path. */
export function valuesAt(value, [key, ...rest]: string[]): unknown {
  if (key === undefined) return value ?? null;
  return Array.isArray(value) ? value.map((one) => valuesAt(one, [key, ...rest])) : valuesAt(value?.[key], rest);
}

export const digestsOf = (reading: Reading, fields: string[]): string[] =>
  fields.map((field) => digestOf(valuesAt(reading, field.split('.'))));
