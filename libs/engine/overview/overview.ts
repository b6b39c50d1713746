import {
  advanceFeed,
  countOpenWork,
  countUnreadOrders,
  countWaitingOrders,
  type Failure,
  listFailingShops,
  listFailures,
  readStateCounts,
  type StateCount,
} from '#db';
import { isWarehouseCount, type ShipmentCount, shipmentCounts } from '../log/shipment-rows.ts';
import { type ProjectionStatus, readProjections } from '../projections/status.ts';
import type { Versions } from '../workflows/versions.ts';
import { type Outstanding, readOutstanding } from './outstanding.ts';

export interface Overview {
  /** Each workflow's versions are counted together. */
  workflows: { name: string; states: StateOverview[] }[];
  /** The shipments of each warehouse and state that has any. */
  shipments?: ShipmentCount[];
  /** The orders of the filters `late` and `held`. */
  late?: number;
  held?: number;
  /** How many orders need attention, including `unread_orders`. */
  needs_attention: number;
  /** Orders in which damage has been found. They count as needing attention. */
  damaged_orders?: number;
  /** Orders that a shop sent and that could not be taken in. Their failed inbound deliveries say why. */
  unread_orders?: number;
  /** Connected shops whose last poll failed, so that their orders may be missing. */
  failing_shops?: { shop?: string; source: string; reason: string }[];
  /** The other background work that is going wrong. */
  failures?: Failure[];
  projections?: ProjectionStatus[];
  hooks: { pending: number; running: number; dead: number };
  /** The orders of each `balance` filter. */
  to_collect?: Outstanding;
  to_refund?: Outstanding;
}

interface StateOverview {
  state: string;
  /** The orders that are in it now. */
  count: number;
  /** The stays in it that have ended, and their mean length, which is null before the first. */
  exits: number;
  average_seconds: number | null;
}

export async function readOverview(engine: Versions & { projectionNames: string[] }): Promise<Overview> {
  const {
    database: { pool },
    workflows,
  } = engine;
  await advanceFeed(pool);
  const [counts, { needs_attention, damaged_orders, ...hooks }] = await Promise.all([
    readStateCounts(pool),
    countOpenWork(pool),
  ]);
  const all = counts.filter((count) => !isWarehouseCount(count));
  const [to_collect, to_refund] = [await readOutstanding(pool, 1), await readOutstanding(pool, -1)];
  const unread_orders = await countUnreadOrders(pool);
  // A state or a workflow that this process no longer runs is shown for as long as it has orders.
  const occupied = all.filter(({ orders }) => orders > 0);
  const newestFirst = workflows.all.toSorted((a, b) => b.version - a.version);

  function statesOf(name: string): StateOverview[] {
    const states = new Set([
      ...newestFirst.flatMap((workflow) => (workflow.name === name ? workflow.states : [])),
      ...occupied.flatMap(({ workflow, state }) => (workflow === name ? state : [])),
    ]);
    return [...states].map((state) =>
      present(
        state,
        all.find((one) => one.workflow === name && one.state === state),
      ),
    );
  }

  const names = new Set([...workflows.all.map(({ name }) => name), ...occupied.map(({ workflow }) => workflow)]);
  return {
    workflows: [...names].map((name) => ({ name, states: statesOf(name) })),
    shipments: shipmentCounts(counts),
    ...(await countWaitingOrders(pool, new Date())),
    to_collect,
    to_refund,
    needs_attention: needs_attention + unread_orders,
    damaged_orders,
    unread_orders,
    failing_shops: await listFailingShops(pool),
    failures: await listFailures(pool),
    projections: await readProjections(engine),
    hooks,
  };
}

function present(state: string, { orders = 0, exits = 0, stay_ms }: Partial<StateCount> = {}): StateOverview {
  return {
    state,
    count: orders,
    exits,
    average_seconds: exits > 0 ? Math.round(Number(stay_ms) / exits) / 1000 : null,
  };
}
