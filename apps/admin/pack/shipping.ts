import type { Order, OrderShipment, Transition } from '#client';
import { means } from '../diagram/shape.ts';
import { forPeople, humanize } from '../format/words.ts';
import { subjectName } from '../order/action.ts';
import { fetchOrders, whyKeptBack } from '../order/keep-back.ts';
import { type Server, workflowOf } from './job.ts';

export interface Packed {
  /** The order's id, a slash and the shipment's number. */
  key: string;
  order: Order;
  shipment: OrderShipment;
}

export function packedIn(orders: Map<string, Order>, key: string): Packed | undefined {
  const [id = '', number] = key.split('/');
  const order = orders.get(id);
  const shipment = order?.shipments[Number(number) - 1];
  return order && shipment && { key, order, shipment };
}

/** The transition that ships it, if that comes next. */
export function stepOut(server: Server, { order, shipment }: Packed): Transition | undefined {
  const workflow = workflowOf(server, order);
  return workflow?.transitions.find(
    ({ from, to, back }) => from === shipment.state && !back && means(workflow, to, 'shipped'),
  );
}

/**
 * Ships those that may leave as their orders now are, and says why each of the others stays. Each command carries the
 * version that was judged, so an order's shipments go in turns. Sent again, it ships none twice.
 */
export async function ship(server: Server, parcels: Packed[]): Promise<string[]> {
  if (parcels.length === 0) return [];
  const turn = new Set(new Map(parcels.toReversed().map((one) => [one.order.id, one])).values());
  const orders = await fetchOrders(
    server.client,
    [...turn].map(({ order }) => order.id),
  );
  const refusals: string[] = [];
  const going: (Packed & { step: Transition })[] = [];
  for (const seen of [...turn].reverse()) {
    const one = packedIn(orders, seen.key) ?? seen;
    if (one.shipment.shipped_at) continue;
    const step = stepOut(server, one);
    const reasons = step
      ? whyKeptBack(one.order, one.shipment.number)
      : [`Its state is “${humanize(one.shipment.state).toLowerCase()}”`];
    if (step && reasons.length === 0) going.push({ ...one, step });
    else refusals.push(`${subjectName(one)}: ${reasons.join('. ')}`);
  }

  const commands = going.map(({ order, shipment, step: { event, to } }) => ({
    order_id: order.id,
    shipment: shipment.number,
    event,
    to,
    expected_version: order.version,
  }));
  const results = commands.length > 0 ? await server.client.orders.transitionMany(commands) : [];
  for (const [index, one] of going.entries()) {
    const { problem } = results[index] ?? {};
    const why =
      problem?.code === 'version_conflict'
        ? 'Its order changed just now. Look it over, and hand it over again'
        : (problem?.full_messages?.map(forPeople).join('; ') ?? problem?.detail ?? problem?.title);
    if (problem) refusals.push(`${subjectName(one)}: ${why}`);
  }
  return [
    ...refusals,
    ...(await ship(
      server,
      parcels.filter((one) => !turn.has(one)),
    )),
  ];
}
