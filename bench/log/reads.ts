import { median, number, printTable, type Target } from '../figures.ts';
import type { System } from '../system.ts';
import { CANCELLED, customerOf, paymentOf, phoneOf, referenceOf } from './fill.ts';

interface Listed {
  data: { id: string; order_id: string; recorded_at: string }[];
}

/** A log under measurement. */
export interface Log {
  system: System;
  orders: number;
  events: number;
}

/** Somewhere in the log, and somewhere else in each round, so that no read is served by the one before. */
interface Spot {
  position: number;
  order: number;
  id: string;
  time: string;
  placed: string;
}

const text = encodeURIComponent;
/** In a cursor, the rank of shipments without priority or `ship_by`. */
const NO_RANK = 2e15;
const WARM_UP = 20;

const READS: Record<string, (spot: Spot) => string> = {
  "One order's events": ({ id }) => `/v1/orders/${id}/events`,
  'An order at a version': ({ id }) => `/v1/orders/${id}?version=2`,
  'Verify one order': ({ id }) => `/v1/orders/${id}/verify`,
  'Feed page': ({ position }) => `/v1/events?after=${position}`,
  'Feed page, newest first': () => '/v1/events?sort=newest',
  'Feed page, a common type': ({ position }) => `/v1/events?type=order.shipped&after=${position}`,
  'Feed page, a rare type': () => '/v1/events?type=order.cancelled',
  'Feed page, a rare actor, newest first': () => '/v1/events?actor=key:support&sort=newest',
  'Feed page, one order': ({ id }) => `/v1/events?order_id=${id}`,
  'Feed page, from a time': ({ time }) => `/v1/events?from=${time}`,
  'Feed page, up to a time, newest first': ({ time }) => `/v1/events?to=${time}&sort=newest`,
  'Order list': () => '/v1/orders',
  'Order list, a later page': ({ id }) => `/v1/orders?after=${id}`,
  'Order list, a rare state': () => '/v1/orders?state=cancelled',
  'Order list, by the time placed': ({ placed }) => `/v1/orders?sort=placed&placed_to=${placed}`,
  'Order list, placed since a time': ({ placed }) => `/v1/orders?placed_from=${placed}`,
  'Order list, a common shipping method': () => '/v1/orders?shipping_method=ground',
  'Order list, a rarer shipping method': () => '/v1/orders?shipping_method=next+day+air',
  'Search, a phone number': ({ order }) => `/v1/orders?q=${text(phoneOf(order))}`,
  "Search, a payment's reference": ({ order }) => `/v1/orders?q=${paymentOf(order)}`,
  "Search, a reference's end": ({ order }) => `/v1/orders?q=${referenceOf(order).slice(-5)}`,
  'Search, a reference': ({ order }) => `/v1/orders?q=${text(referenceOf(order))}`,
  'Search, an e-mail address': ({ order }) => `/v1/orders?q=${text(customerOf(order).email)}`,
  'Search, a surname': ({ order }) => `/v1/orders?q=${customerOf(order).surname}`,
  'Search, a first name': ({ order }) => `/v1/orders?q=${customerOf(order).name.split(' ')[0]}`,
  'Search, a word in every order': () => '/v1/orders?q=teapot',
  'Search, that word in a rare state': () => '/v1/orders?q=teapot&state=cancelled',
  'Order list, a common state': () => '/v1/orders?state=received',
  'Order list, a warehouse': () => '/v1/orders?warehouse=boston',
  'Order list, held': () => '/v1/orders?held=true',
  'Order list, late': () => '/v1/orders?late=true',
  'Shipment list': () => '/v1/shipments',
  'Shipment list, a later page': ({ id }) => `/v1/shipments?after=${NO_RANK}_${id}_1`,
  'Shipment list, the open ones': () => '/v1/shipments?finished=false',
  "Shipment list, a warehouse's work": () => '/v1/shipments?warehouse=main&state=paid',
  'Shipment list, a final state': () => '/v1/shipments?state=received',
  'Shipment list, a rare final state': () => '/v1/shipments?state=cancelled',
  'Shipment list, the main warehouse': () => '/v1/shipments?warehouse=main',
  'Shipment list, another warehouse': () => '/v1/shipments?warehouse=boston',
  'Shipment list, a carrier': () => '/v1/shipments?carrier=built_in&warehouse=main',
  'Shipment list, a common shop': () => '/v1/shipments?shop=outlet',
  'Shipment list, a rarer shop': () => '/v1/shipments?shop=market',
  'Shipment list, held': () => '/v1/shipments?held=true',
  'Shipment list, late': () => '/v1/shipments?late=true',
  'Shipment list, neither held nor late': () => '/v1/shipments?held=false&late=false',
  Overview: () => '/v1/overview',
};

async function spotIn({ system, orders, events }: Log, fraction: number): Promise<Spot> {
  const position = Math.floor(events * (0.2 + 0.6 * fraction));
  const [event] = (await system.get<Listed>(`/v1/events?limit=1&after=${position}`)).data;
  if (!event) throw new Error(`The feed has nothing after ${position}.`);
  const order = CANCELLED + Math.floor((orders - CANCELLED) * fraction);
  const { created_at } = await system.get<{ created_at: string }>(`/v1/orders/${event.order_id}`);
  return { position, order, id: event.order_id, time: event.recorded_at, placed: created_at };
}

async function timed({ system }: Log, route: string): Promise<number> {
  const started = performance.now();
  const { data } = await system.get<Partial<Listed>>(route);
  if (data?.length === 0) throw new Error(`${route} found nothing, so its time would mean nothing.`);
  return performance.now() - started;
}

/** One request at a time, to the small log and the large one in turn. */
export async function compareReads(small: Log, large: Log, requests: number): Promise<Target[]> {
  const times = new Map([small, large].map((log) => [log, Object.keys(READS).map((): number[] => [])]));
  for (let round = -WARM_UP; round < requests; round++) {
    const fraction = ((round + WARM_UP + 1) * 0.618_034) % 1;
    for (const log of round % 2 ? [small, large] : [large, small]) {
      const spot = await spotIn(log, fraction);
      for (const [index, route] of Object.values(READS).entries()) {
        const ms = await timed(log, route(spot));
        if (round >= 0) times.get(log)?.[index]?.push(ms);
      }
    }
  }

  const rows = Object.keys(READS).map((name, index) => {
    const [before = NaN, after = NaN] = [small, large].map((log) => median(times.get(log)?.[index] ?? []));
    return { name, before, after, ratio: after / before };
  });
  printTable(
    `Reads over HTTP: the median of ${requests} requests`,
    ['Read', ...[small, large].map(({ events }) => `ms at ${events.toLocaleString('en')} events`), 'Ratio'],
    rows.map(({ name, before, after, ratio }) => [name, number(before), number(after), `${number(ratio)}×`]),
  );
  const worst = rows.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  return [{ what: `The read that grows most (${worst.name})`, values: [worst.ratio], unit: '×', atMost: 2 }];
}
