import type { Errors } from '#validation';
import { MAIN_WAREHOUSE } from '../model/business.ts';
import type { Line } from '../model/contents.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord, Route, StoredContents } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { ShipmentState, Site } from '../model/shipment-state.ts';
import { isOpen, isStillHere, unitsIn } from './lookup.ts';

export const warehouseOf = ({ warehouse = MAIN_WAREHOUSE }: Pick<Site, 'warehouse'>): string => warehouse;

/** What a shipment that takes over another's goods inherits. */
export const siteOf = ({ warehouse, external, pinned }: Site): Site => ({ warehouse, external, pinned });

export function siteNamed(name: string, { business }: Pick<Setup, 'business'>): Site {
  return {
    warehouse: name === MAIN_WAREHOUSE ? undefined : name,
    external: business?.warehouses.get(name)?.external || undefined,
  };
}

/** A shop or a warehouse that a command names must exist and be turned on. */
export function checkSetting(
  known: ReadonlyMap<string, { enabled: boolean }> | undefined,
  attribute: string,
  name: string | null | undefined,
  errors: Errors,
): void {
  if (!known || !name || known.get(name)?.enabled) return;
  const names = [...known].flatMap(([one, { enabled }]) => (enabled ? one : []));
  if (known.has(name)) errors.add(attribute, 'turned_off');
  else if (names.length > 0) errors.add(attribute, 'not_one_of', { list: names.join(', ') });
  else errors.add(attribute, 'none_set_up');
}

export function checkLineWarehouses(lines: Line[], attribute: string, { business }: Setup, errors: Errors): void {
  for (const [index, { warehouse }] of lines.entries())
    if (warehouse) checkSetting(business?.warehouses, `${attribute}[${index}].warehouse`, warehouse, errors);
}

/**
 * Returns a function that gives a line's warehouses. The first of these that exists wins:
 * 1. where a person moved the line;
 * 2. the line's own `warehouse`;
 * 3. a rule's route;
 * 4. the shop's routes, which alone can name several warehouses for one line;
 * 5. the order's default warehouse.
 */
export function routesIn({
  lines,
  routes = [],
  moved = [],
  warehouse = MAIN_WAREHOUSE,
}: StoredContents): (line: number) => [Route, ...Route[]] {
  const byLine = new Map<number, [Route, ...Route[]]>();
  for (const route of routes)
    if (!route.rule) byLine.set(route.line, [...(byLine.get(route.line) ?? []), route] as [Route]);
  for (const route of routes) if (route.rule) byLine.set(route.line, [route]);
  const byPerson = new Map(moved.map(({ line, warehouse }) => [line, warehouse]));
  return (line) => {
    const own = byPerson.get(line) ?? lines[line]?.warehouse;
    return own ? [{ line, warehouse: own }] : (byLine.get(line) ?? [{ line, warehouse }]);
  };
}

/** Whether rules and shops may still move the shipment's goods. */
const isMovable = (shipment: ShipmentState): boolean => isOpen(shipment) && !shipment.pinned;

/** The goods that are in another warehouse's shipment: by that shipment's number, and then by where they belong. */
export function misplacedGoods(record: OrderRecord): Map<number, Map<string, Units[]>> {
  const { contents, progress } = record;
  const misplaced = new Map<number, Map<string, Units[]>>();
  const isRouted =
    (contents.routes ?? contents.moved) !== undefined || contents.lines.some(({ warehouse }) => warehouse);
  if (!isRouted && progress.shipments.every(({ warehouse }) => warehouse === contents.warehouse)) return misplaced;

  const routesOf = routesIn(contents);
  const wanted = new Map<Route, number>();
  /** Counts up to `most` units against what a route wants, and says how many it took. */
  function take(route: Route | undefined, most: number): number {
    if (route?.quantity === undefined) return route ? most : 0;
    const left = wanted.get(route) ?? route.quantity;
    wanted.set(route, Math.max(0, left - most));
    return Math.min(left, most);
  }

  // Goods that are in the right place, or cannot move, are counted first.
  const waiting = progress.shipments.filter(isStillHere).sort((a, b) => Number(isMovable(a)) - Number(isMovable(b)));
  const surpluses = waiting.map((shipment) => {
    const surplus = unitsIn(record, shipment).map(({ line, quantity }) => {
      const route = routesOf(line).find(({ warehouse }) => warehouse === warehouseOf(shipment));
      return { line, quantity: quantity - take(route, quantity) };
    });
    return { shipment, surplus };
  });
  for (const { shipment, surplus } of surpluses.filter(({ shipment }) => isMovable(shipment))) {
    const goods = new Map<string, Units[]>();
    for (const { line, quantity } of surplus) {
      let left = quantity;
      for (const route of routesOf(line)) {
        const moving = take(route, left);
        left -= moving;
        if (moving > 0) goods.set(route.warehouse, [...(goods.get(route.warehouse) ?? []), { line, quantity: moving }]);
      }
    }
    if (goods.size > 0) misplaced.set(shipment.number, goods);
  }
  return misplaced;
}

/** The box that a rule chose for a shipment that is yet to be packed. */
export function chosenBox(record: OrderRecord, shipment: ShipmentState): string | undefined {
  const { box } = record.progress.presets ?? {};
  if (!box || !isOpen(shipment)) return undefined;
  const lines = new Set(box.lines);
  return unitsIn(record, shipment).some(({ line }) => lines.has(line)) ? box.value : undefined;
}
