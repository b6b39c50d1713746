import { unitsWithout } from '../contents/units.ts';
import { limits } from '../input/shapes.ts';
import { shipmentsBeginIn } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { OrderRecord, Route } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState, Site } from '../model/shipment-state.ts';
import { shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { obstacleToSplit } from '../shipments/room.ts';
import { misplacedGoods, siteNamed, warehouseOf } from '../shipments/warehouses.ts';
import type { Draft, EventOptions } from './draft.ts';
import { followShipments } from './follow.ts';
import { carryOut, joinPlans, NO_PLAN, planNewGoods } from './hook-plans.ts';
import { createShipment } from './shipments.ts';

/** Moves a whole shipment to a warehouse, where it gets a fresh pick list. */
export function moveShipment(
  draft: Draft,
  setup: Setup,
  shipment: ShipmentState,
  site: Site,
  { occurred_at, queue = [], moved_lines }: EventOptions & { moved_lines?: number[] } = {},
): void {
  const stays = warehouseOf(site) === warehouseOf(shipment) && site.external === shipment.external;
  const plan = stays ? NO_PLAN : planNewGoods(draft, merged(shipment, site), setup);
  draft.append({
    type: 'shipment.moved',
    data: {
      shipment: shipment.number,
      ...site,
      warehouse: warehouseOf(site),
      from_warehouse: warehouseOf(shipment),
      moved_lines,
    },
    occurred_at,
    queue: [...plan.queue, ...queue],
  });
  carryOut(draft, plan);
}

interface Regrouping extends Pick<EventOptions, 'occurred_at'> {
  /** Shipments have begun with this very command, so no pick list is out of date. */
  isBeginning?: boolean;
}

/**
 * Puts goods that are not yet packed into shipments of their own warehouses. A shipment is not split before shipments
 * begin, or while it is in `exception`: a later call does that.
 *
 * Returns false if some goods can never be split off, because the workflow keeps an order in one shipment or the order
 * has no room for another.
 */
export function regroup(draft: Draft, setup: Setup, { occurred_at, isBeginning }: Regrouping = {}): boolean {
  const misplaced = misplacedGoods(draft.record);
  const { workflow } = setup;
  const current = (number: number): ShipmentState => shipmentAt(draft.record.progress, number);
  const canPart = (one: ShipmentState): boolean =>
    shipmentsBeginIn(workflow) !== undefined && !obstacleToSplit(one, setup);
  let isDone = true;

  // Whole shipments move first, so that the goods which are parted next can join them.
  for (const [number, goods] of misplaced) {
    const [first = ''] = goods.keys();
    if (unitsWithout(unitsIn(draft.record, current(number)), [...goods.values()].flat()).length > 0) continue;
    moveShipment(draft, setup, current(number), siteNamed(first, setup), { occurred_at });
    goods.delete(first);
  }

  for (const [from, goods] of misplaced) {
    for (const [warehouse, lines] of goods) {
      const { shipments } = draft.record.progress;
      const home = shipments.find((one) => warehouseOf(one) === warehouse && canPart(one));
      if (shipmentsBeginIn(workflow) === undefined || (!home && shipments.length >= limits.shipments)) isDone = false;
      else if (canPart(current(from))) {
        const renewed = isBeginning ? [] : [current(from), ...(home ? [home] : [])];
        const plan = joinPlans(renewed.map((one) => planNewGoods(draft, one, setup)));
        if (home) {
          draft.append({
            type: 'shipment.joined',
            data: { shipment: home.number, from, lines },
            occurred_at,
            queue: plan.queue,
          });
          carryOut(draft, plan);
        } else
          createShipment(
            draft,
            setup,
            { lines, cause: 'split', from, ...siteNamed(warehouse, setup), occurred_at },
            plan,
          );
      }
    }
  }
  if (misplaced.size > 0) followShipments(draft, setup, { event: 'split', occurred_at });
  return isDone;
}

/**
 * Records a shop's own assignment of lines to warehouses, and regroups the goods. Returns false when `regroup` does.
 */
export function assignWarehouses(draft: Draft, setup: Setup, routes: Omit<Route, 'rule'>[]): boolean {
  if (isSameRouting(draft.record, routes)) return true;
  draft.accept({ name: 'route', ungated: true });
  draft.append({ type: 'order.routed', data: { routes, elsewhere: true } });
  return regroup(draft, setup);
}

/** Whether the routes that `rule` gave the order are exactly these. Without `rule`, compares the shop's routes. */
export function isSameRouting({ contents }: OrderRecord, routes: Omit<Route, 'rule'>[], rule?: string): boolean {
  const text = (list: Route[] = []): string =>
    list
      .map(({ line, warehouse, quantity }) => `${line} ${warehouse} ${quantity}`)
      .sort()
      .join();
  return text(contents.routes?.filter((route) => route.rule === rule)) === text(routes);
}
