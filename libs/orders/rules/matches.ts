import { ships } from '../contents/lines.ts';
import { caseless, changedTags } from '../contents/tags.ts';
import { limits } from '../input/shapes.ts';
import { type Business, type Calendar, MAIN_WAREHOUSE } from '../model/business.ts';
import type { Line } from '../model/contents.ts';
import type { OrderRecord, Route } from '../model/record.ts';
import type { Action, Rule } from '../model/rule.ts';
import { afterWorkingDays } from '../shipments/calendar.ts';
import { routesIn } from '../shipments/warehouses.ts';
import { toOrder } from '../view.ts';
import { matchingLines } from './conditions.ts';

/** A rule whose conditions an order meets. */
export interface Match {
  rule: Rule;
  /** The positions of the lines that meet the conditions. */
  lines: number[];
}

/**
 * The rules that an order meets, in their sequence. Each rule sees the tags, priority, `ship_by`, hold and warehouses
 * that earlier rules would give the order. Nothing is written.
 */
export function matchesOf(record: OrderRecord, business: Business): Match[] {
  const order = toOrder(record);
  const matches: Match[] = [];
  // What rules chose the last time does not count, or a rule that asks for the warehouse would undo itself.
  const { contents } = record;
  const routesOfLine = routesIn({ ...contents, routes: contents.routes?.filter(({ rule }) => !rule) });
  order.lines.forEach((line, index) => (line.warehouse = routesOfLine(index)[0].warehouse));
  const moved = new Set(contents.moved?.map(({ line }) => line));
  const isFree = (line: number): boolean => !moved.has(line) && !contents.lines[line]?.warehouse;
  const first = order.lines.find(ships);
  for (const rule of business.rules.values()) {
    const lines = rule.enabled ? matchingLines(rule, order) : [];
    if (lines.length === 0) continue;
    matches.push({ rule, lines });
    for (const action of rule.then.filter((one) => !isDecided(record, rule, one))) {
      if (action.action === 'tag') order.tags = changedTags(order.tags, { add: [action.tag] }).slice(0, limits.tags);
      if (action.action === 'priority') order.priority = true;
      if (action.action === 'hold') order.held = true;
      if (action.action === 'warehouse' && business.warehouses.get(action.warehouse)?.enabled)
        for (const line of lines.filter(isFree)) (order.lines[line] as Line).warehouse = action.warehouse;
      if (action.action === 'ship_by') order.ship_by = shipBy(record, first?.warehouse, business, action.working_days);
    }
  }
  return matches;
}

/** Whether to skip an action, because a person has decided otherwise or the rule has done it before. */
export function isDecided({ progress: { decided } }: OrderRecord, { name }: Rule, action: Action): boolean {
  const key = action.action === 'tag' ? `tag:${caseless(action.tag)}` : action.action;
  return decided !== undefined && (decided.includes(key) || decided.includes(`${key}:${name}`));
}

/** Where the rules send each line. If two rules name a warehouse for one line, the later rule wins. */
export function routesOf(matches: Match[], { warehouses }: Business): Route[] {
  const routes = new Map<number, Route>();
  for (const { rule, lines } of matches) {
    for (const action of rule.then) {
      if (action.action !== 'warehouse' || !warehouses.get(action.warehouse)?.enabled) continue;
      for (const line of lines) routes.set(line, { line, warehouse: action.warehouse, rule: rule.name });
    }
  }
  return [...routes.values()];
}

/** Gives each line's warehouse once these matches have acted. */
export function warehousesAfter(
  { contents }: OrderRecord,
  matches: Match[],
  business: Business | undefined,
): (line: number) => string {
  const routesOfLine = routesIn({
    ...contents,
    routes: [...(contents.routes ?? []), ...(business ? routesOf(matches, business) : [])],
  });
  return (line) => routesOfLine(line)[0].warehouse;
}

/** Working days count from the order's placing, by the calendar of the warehouse that has its first goods. */
export function shipBy(record: OrderRecord, warehouse = MAIN_WAREHOUSE, business: Business, days: number): string {
  const calendar = business.warehouses.get(warehouse) ?? business.warehouses.get(MAIN_WAREHOUSE);
  return afterWorkingDays(calendar as Calendar, record.progress.created_at, days);
}
