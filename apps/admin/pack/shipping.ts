import type { Command } from '#client';
import { forPeople, humanize } from '../format/words.ts';
import { fetchOrders } from '../order/keep-back.ts';
import type { Server } from './job.ts';
import { type Packed, packedOf, stepOut } from './pile.ts';

/**
 * Ships the parcels that may leave, judged by their orders as they are now, and returns why the others stay. Each
 * command carries the version that was judged, so one order's shipments are sent in separate rounds. Calling it again
 * ships nothing twice.
 */
export async function ship(server: Server, parcels: Packed[]): Promise<string[]> {
  if (parcels.length === 0) return [];
  const turn = new Set(new Map(parcels.toReversed().map((one) => [one.order_id, one])).values());
  const orders = await fetchOrders(
    server.client,
    [...turn].map(({ order_id }) => order_id),
  );
  const refusals: string[] = [];
  const going: { name: string; command: Command & { order_id: string } }[] = [];
  for (const { order_id, number, name } of [...turn].reverse()) {
    const order = orders.get(order_id);
    const shipment = order?.shipments[number - 1];
    if (!order || !shipment) {
      refusals.push(`${name}: Its order cannot be read`);
      continue;
    }
    if (shipment.shipped_at) continue;
    const now = packedOf(order, shipment);
    const step = stepOut(server, now);
    const reasons = step ? now.reasons : [`Its state is “${humanize(now.state).toLowerCase()}”`];
    if (!step || reasons.length > 0) refusals.push(`${name}: ${reasons.join('. ')}`);
    else
      going.push({
        name,
        command: { order_id, shipment: number, event: step.event, to: step.to, expected_version: order.version },
      });
  }

  const commands = going.map(({ command }) => command);
  const results = commands.length > 0 ? await server.client.orders.transitionMany(commands) : [];
  for (const [index, { name }] of going.entries()) {
    const { problem } = results[index] ?? {};
    const why =
      problem?.code === 'version_conflict'
        ? 'Its order changed just now. Look it over, and hand it over again'
        : (problem?.full_messages?.map(forPeople).join('; ') ?? problem?.detail ?? problem?.title);
    if (problem) refusals.push(`${name}: ${why}`);
  }
  const rest = parcels.filter((one) => !turn.has(one));
  return [...refusals, ...(await ship(server, rest))];
}
