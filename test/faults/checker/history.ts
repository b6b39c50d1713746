import { createHmac, hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Exchange } from './accepted.ts';
import type { StoredOrder } from './evidence.ts';
import { balanceOf, counted, inWords, type Order, totalOf } from './order.ts';

/** An order's events and replies, what they come to, and its row. */
export interface History extends Exchange {
  id: string;
  order: Order;
  row?: StoredOrder;
}

export function* checkSignatures({ events, row }: History, secret: string): Iterable<string> {
  const sign = (use: string, text: string): string =>
    createHmac('sha256', createHmac('sha256', secret).update(`waybill ${use}`).digest())
      .update(text)
      .digest('hex');
  let previous: string | null = null;
  for (const event of events) {
    const { format, id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id } = event;
    const digest = event.personal_text === null ? null : hash('sha256', event.salt + event.personal_text);
    const envelope = [format, id, order_id, seq, version, type, occurred_at, recorded_at, actor, request_id];
    const signed = JSON.stringify([...envelope, digest, previous]) + event.data_text;
    if (sign('event', signed) !== event.signature) yield `seq ${seq} does not verify`;
    previous = event.signature;
  }
  if (row?.head !== previous || row.seal.slice(0, 64) !== sign('seal', String(previous)))
    return yield 'its row does not seal its last event';
  const said = `${row.id} ${row.head} ${hash('sha256', JSON.stringify(row.contents) + JSON.stringify(row.progress))}`;
  if (row.seal.slice(64) !== sign('seal', said).slice(0, 32)) yield 'its seal does not cover what its row says';
}

export function* checkReplay({ events, order, row }: History): Iterable<string> {
  if (!row) return yield 'has events and no row';
  const { data: placed = {}, personal } = events[0] ?? {};
  const amended = Object.assign({}, personal, ...events.map((event) => event.personal?.changes));
  const { contents, progress } = row;
  const { state, shipments, returns } = order;
  const priced = (lines: Order['lines']) => lines.map(({ quantity, unit_price }) => [quantity, unit_price]);
  const amounts = (list: { amount: number }[] = []) => list.map(({ amount }) => amount);
  // A shipment lists no lines while it holds them all.
  const all = (contents.lines as Order['lines']).map(({ quantity }, line) => ({ line, quantity }));
  const owing = Math.sign(balanceOf(order));
  const pairs = {
    state: [state, row.state, progress.state],
    finished: [['received', 'cancelled'].includes(state), row.finished],
    version: [events.at(-1)?.version, progress.version],
    seq: [events.length, progress.seq],
    payment: [events.findLast(({ data }) => data.payment)?.data.payment, progress.payment],
    payments: [order.payments, amounts(progress.payments)],
    refunds: [order.refunds, amounts(progress.refunds)],
    owing: [owing === 0 || (owing > 0 && state === 'placed') ? null : owing, row.owing],
    lines: [priced(order.lines), priced(contents.lines)],
    total: [totalOf(order), contents.total],
    shipments: [
      shipments.map((one) => [one.state, inWords(one.units), one.parcels, one.ownTracking, one.label]),
      progress.shipments.map(({ state, lines = all, parcels, own_tracking, labels }) => [
        state,
        inWords(counted(lines)),
        parcels,
        own_tracking?.tracking_number,
        labels?.at(-1)?.tracking_number,
      ]),
    ],
    returns: [
      returns.map((one) => [one.state, inWords(one.units), inWords(one.credited), one.settled]),
      (progress.returns ?? []).map((one) => [
        one.state,
        inWords(counted(one.lines)),
        inWords(counted(one.credited)),
        one.settled,
      ]),
    ],
    kept: [
      shipments.map(({ kept = [] }) => inWords(kept)),
      progress.shipments.map(({ kept }) => inWords(counted(kept))),
    ],
    holds: [order.holds, (progress.holds ?? []).flatMap(({ number, released_at }) => (released_at ? [] : number))],
    warehouses: [shipments.map((one) => one.warehouse), progress.shipments.map((one) => one.warehouse ?? 'main')],
    reference: [placed.reference, contents.reference],
    ...Object.fromEntries(
      (['currency', 'shipping', 'tax', 'adjustment'] as const).map((key) => [key, [order[key], contents[key]]]),
    ),
    ...Object.fromEntries(['customer', 'shipping_address'].map((key) => [key, [amended[key], contents[key]]])),
  };
  for (const [field, [replayed, ...stored]] of Object.entries(pairs)) {
    if (stored.every((value) => isDeepStrictEqual(value, replayed))) continue;
    yield `${field} replays to ${JSON.stringify(replayed)}, and its row has ${JSON.stringify(stored)}`;
  }
}
