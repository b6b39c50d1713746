import { findReferences, listMoveEvents, listWaits, type MoveEvent } from '#db';
import { MAIN_WAREHOUSE } from '#orders';
import { z } from 'zod';
import { type ListParts, refuseUnknownNames, termsOf } from '../orders/filters.ts';
import { timeSchema } from '../time.ts';
import { storedWorkflows } from '../workflows/versions.ts';

const MOST_OF_A_STATE = 5000;

export const longestWaitsSchema = z
  .object({
    waits: z.array(
      z.object({
        order_id: z.guid(),
        reference: z.string().nullable(),
        shipment: z.int().describe("The shipment's number."),
        workflow: z.string(),
        state: z.string(),
        warehouse: z.string(),
        held: z.boolean().describe('It has yet to leave, and its order has a hold.'),
        since: timeSchema.describe('When its goods came into the state. Splitting them off does not change that.'),
        seconds: z.int(),
      }),
    ),
    partial: z.boolean().describe('A state holds over 5,000 shipments, and only the first of them were compared.'),
  })
  .meta({ id: 'LongestWaits' });

interface WaitFilter {
  workflow?: string;
  state?: string;
  shop?: string;
  warehouse?: string;
  limit?: number;
}

/** The unfinished shipments whose goods have been in their present state longest. */
export async function readLongestWaits(
  parts: ListParts,
  filter: WaitFilter,
  most = MOST_OF_A_STATE,
): Promise<z.infer<typeof longestWaitsSchema>> {
  const { workflow, state, shop, warehouse, limit = 10 } = filter;
  const { pool } = parts.database;
  await refuseUnknownNames(parts, filter);
  const open = (await storedWorkflows(parts.database)).flatMap(({ graph: { states, final } }) =>
    states.filter((name) => (state ?? name) === name && !final.includes(name)),
  );
  const canBePlain = (warehouse ?? MAIN_WAREHOUSE) === MAIN_WAREHOUSE;
  const plain = canBePlain ? { warehouse: MAIN_WAREHOUSE, terms: termsOf({ shop }) } : undefined;
  const states = [...new Set(open)];
  const { waits, partial } = await listWaits(pool, { states, workflow, shop, warehouse, plain, most, limit });

  const arrivals = arrivalsIn(
    await listMoveEvents(pool, [...new Set(waits.flatMap(({ is_new, order_id }) => (is_new ? order_id : [])))]),
  );
  const longest = waits
    .map(({ order_id, shipment, workflow, state, warehouse, held, is_new, since }) => {
      const arrival = is_new ? arrivals.get(`${order_id} ${shipment}`) : undefined;
      return { order_id, shipment, workflow, state, warehouse, held, since: arrival?.at.toISOString() ?? since };
    })
    .sort((a, b) => a.since.localeCompare(b.since) || a.order_id.localeCompare(b.order_id) || a.shipment - b.shipment)
    .slice(0, limit);
  const references = await findReferences(
    pool,
    longest.map(({ order_id }) => order_id),
  );
  return {
    waits: longest.map((wait) => ({
      ...wait,
      reference: references.get(wait.order_id) ?? null,
      seconds: Math.max(0, Math.floor((Date.now() - Date.parse(wait.since)) / 1000)),
    })),
    partial,
  };
}

interface Arrival {
  state?: string;
  at: Date;
}

/**
 * When each shipment's goods came into their state, keyed by order and shipment. Goods that are split off keep the time
 * of the shipment that they came from. A reship starts a new time.
 */
function arrivalsIn(events: MoveEvent[]): Map<string, Arrival> {
  const arrivals = new Map<string, Arrival>();
  for (const { order_id, type, occurred_at: at, data } of events) {
    const key = `${order_id} ${data.shipment ?? 1}`;
    if (data.event === undefined) {
      const source = arrivals.get(`${order_id} ${data.from}`);
      arrivals.set(key, source && source.state === data.state ? source : { state: data.state, at });
    } else if (type.startsWith('shipment.') || !arrivals.has(`${order_id} 2`)) {
      // Once there is a second shipment, the order's own transitions only repeat those of its shipments.
      arrivals.set(key, { state: data.to, at });
    }
  }
  return arrivals;
}
