import { hash } from 'node:crypto';
import {
  assignWarehouses,
  countUnits,
  isLive,
  isPacked,
  isStillHere,
  type OrderRecord,
  type Route,
  unitsWhere,
  warehouseOf,
} from '#orders';
import { isShopId } from '../order/matching.ts';
import type { AssignedPart, Assignment } from '../order/shop-order.ts';
import { quote } from '../values/words.ts';
import type { OrderUpdate } from './order-update.ts';

type Count = Map<string, number>;

/** Moves waiting goods to the warehouses of Shopify's locations. Goods that cannot be moved fail the delivery. */
export function syncRouting(update: OrderUpdate, { asked_at, parts, failure }: Assignment): void {
  const { draft, facts, past, problems, setup } = update;
  const last = past.deliveries.findLast(({ routing }) => routing)?.routing;
  if (last && last.at > asked_at) return;
  const { record } = draft;
  const { ids } = facts.goods ?? past.goods;
  const here = countUnits(unitsWhere(record, isStillHere));
  const partsByLine = groupBy(parts, ({ line }) => line);
  const waiting = [...here.keys()].filter((line) => isShopId(ids[line]));
  const isUsable = ({ warehouse = '' }: AssignedPart): boolean => !!setup.business?.warehouses.get(warehouse)?.enabled;
  const left = unitsAt(record, (one) => isLive(one) && one.shipped_at);
  const packed = unitsAt(record, (one) => isStillHere(one) && isPacked(one) && !one.pinned);
  const ruled = new Set(record.contents.routes?.flatMap(({ line, rule }) => (rule ? line : [])));
  const routes: Route[] = [];
  const flags = new Set<string>();

  for (const [id, lines] of groupBy(waiting, (line) => ids[line] ?? '')) {
    const [first = 0] = lines;
    const isShopsToDecide = !ruled.has(first) && !record.contents.lines[first]?.warehouse;
    const name = quote(record.contents.lines[first]?.name ?? '');
    const its = partsByLine.get(id) ?? [];
    if (its.length === 0 && isShopsToDecide) update.unrouted ??= failure ?? unseen(name);
    const strays = its.filter((part) => part.remaining > 0 && !isUsable(part));
    const units = lines.reduce((sum, line) => sum + (here.get(line) ?? 0), 0);
    const all = ids.flatMap((one, line) => (one === id ? line : []));
    const shares = sharesOf(its.filter(isUsable), units, (warehouse) => left(warehouse, all));
    const isWhole = shares.size === 1 && strays.length === 0;
    routes.push(...routesOf(lines, here, shares, isWhole));
    if (!isShopsToDecide) continue;
    for (const { location, warehouse } of strays) flags.add(unmapped(location, warehouse));
    if (shares.size === 0 || strays.length > 0) continue;
    for (const warehouse of new Set(record.progress.shipments.map(warehouseOf))) {
      const share = isWhole && shares.has(warehouse) ? Infinity : (shares.get(warehouse) ?? 0);
      if (packed(warehouse, lines) > share) flags.add(packedElsewhere(name, warehouse));
    }
  }
  if (parts.length === 0) return;

  // The digest leaves out `remaining`, which changes with each parcel and is no reason to route the rest again.
  const assigned = parts.map((part) => `${part.line} ${isUsable(part) && part.warehouse} ${part.total}`).sort();
  const digest = hash('sha256', JSON.stringify([assigned, ids]), 'base64url').slice(0, 16);
  if (digest !== last?.digest) {
    facts.routing = { digest, at: asked_at, stuck: !assignWarehouses(draft, setup, routes) || undefined };
  }
  if ((facts.routing ?? last)?.stuck && waiting.length > 0)
    flags.add('Shopify sends the goods from several locations, and this order cannot have a shipment for each');
  problems.push(...flags);
}

/** How many of a line's `units` that are still here each warehouse should have. */
function sharesOf(parts: AssignedPart[], units: number, left: (warehouse: string) => number): Count {
  const sites = [...groupBy(parts, ({ warehouse = '' }) => warehouse)].map(([warehouse, its]) => {
    const sum = (field: 'total' | 'remaining'): number => its.reduce((all, part) => all + part[field], 0);
    // Shopify may not know yet of a parcel that has left here.
    const due = Math.max(0, sum('total') - left(warehouse));
    return { warehouse, due, open: Math.min(due, sum('remaining')) };
  });
  // Units that Shopify has as sent, but that have not left here, go to the warehouse that Shopify sent them from.
  let rest = Math.max(0, units - sites.reduce((sum, { open }) => sum + open, 0));
  const shares: Count = new Map();
  for (const { warehouse, due, open } of sites) {
    const sent = Math.min(rest, due - open);
    rest -= sent;
    if (open + sent > 0) shares.set(warehouse, open + sent);
  }
  return shares;
}

/** Divides the warehouses' shares among `lines`. One shop line becomes several here when an edit adds units to it. */
function routesOf(lines: number[], here: Map<number, number>, shares: Count, isWhole: boolean): Route[] {
  const rest = new Map(shares);
  return lines.flatMap((line) => {
    let units = here.get(line) ?? 0;
    return [...rest].flatMap(([warehouse, share]): Route[] => {
      if (isWhole) return [{ line, warehouse }];
      const quantity = Math.min(share, units);
      units -= quantity;
      rest.set(warehouse, share - quantity);
      return quantity > 0 ? [{ line, warehouse, quantity }] : [];
    });
  });
}

/** Returns a function that counts the units of some lines in one warehouse, in the shipments that `counts` accepts. */
function unitsAt(record: OrderRecord, counts: Parameters<typeof unitsWhere>[1]) {
  const sites = new Map(
    [...new Set(record.progress.shipments.map(warehouseOf))].map((site) => [
      site,
      countUnits(unitsWhere(record, (one) => warehouseOf(one) === site && counts(one))),
    ]),
  );
  return (warehouse: string, lines: number[]): number =>
    lines.reduce((sum, line) => sum + (sites.get(warehouse)?.get(line) ?? 0), 0);
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

const unseen = (name: string): string =>
  `Shopify shows no location for ${name}. If a fulfilment service has it, the app needs read_third_party_fulfillment_orders`;

const unmapped = (location: string, warehouse: string | undefined): string =>
  `Shopify sends goods from the location ${quote(location)}, ${warehouse ? `whose warehouse ${warehouse} is not in use` : 'which has no warehouse'}. Give it one in the shop's locations, and apply again`;

const packedElsewhere = (name: string, warehouse: string): string =>
  `Shopify sends ${name} from another location, but it is packed in ${warehouse} already. Move it back in Shopify, or dismiss this`;
