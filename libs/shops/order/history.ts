import { z } from 'zod';
import type { Engine } from '#engine';
import {
  checkOrder,
  commands,
  type Contents,
  type Draft,
  factShapes,
  firstReasons,
  limits,
  orderErrors,
  Problem,
  recordCommand,
  recordPlacing,
  recordTransition,
  type Rules,
  shipmentsBeginIn,
  type ShopFacts,
  tryParse,
} from '#orders';
import type { Data, Transition, Workflow } from '#state-machine';
import { keyword, quote } from '../values/words.ts';
import { passWarehouse, setApart } from './elsewhere.ts';
import { pathTo } from './path.ts';
import type { History, ShopOrder } from './shop-order.ts';

/** A shop's order that has passed the API's own rules, with the way to its state. */
export interface Importable extends ShopOrder {
  contents: Contents;
  plan: { workflow: Workflow; path: Transition[] };
}

/** A local time that was read as UTC can be 14 hours ahead. */
const FURTHEST_AHEAD_MS = 24 * 3_600_000;
const DATES = ['created_at', 'paid_at', 'fulfilled_at', 'cancelled_at'] as const;
const text = z.string().max(limits.text).optional();
const { parcels, tracking_number, carrier } = factShapes;
const historyShape = z.object({
  shop_id: text,
  payment_reference: text,
  reason: z.string().max(limits.reason).optional(),
  parcels,
  tracking_number,
  carrier,
});

/** Adds every reason against the order to `problems`, and returns it only if that list is then empty. */
export function checkShopOrder(
  engine: Pick<Engine, 'workflows'>,
  order: ShopOrder,
  problems: string[],
  { isLive = false } = {},
): Importable | undefined {
  const { shop_id, waybill_id, history, status } = order;
  const [contentErrors, historyErrors] = [orderErrors(), orderErrors()];
  const checked = checkOrder(order.contents, contentErrors);
  const { payment_reference, reason, parcels, tracking_number, carrier } = history;
  tryParse(historyShape, { shop_id, payment_reference, reason, parcels, tracking_number, carrier }, historyErrors);
  problems.push(...firstReasons(contentErrors), ...firstReasons(historyErrors));
  for (const date of DATES) {
    const time = history[date];
    // An export keeps whatever time its order was stored with.
    if (!time || waybill_id !== undefined) continue;
    const fault = time < '1970' ? 'before 1970' : Date.parse(time) > Date.now() + FURTHEST_AHEAD_MS && 'in the future';
    if (fault) problems.push(`The date ${time.slice(0, 10)} (${date}) is ${fault}`);
  }
  const plan = planOf(engine, order, problems);
  if (status?.own_status !== undefined && history.state === 'placed' && !isLive) {
    problems.push(
      `The status ${quote(status.own_status)} is the shop's own. Say what it means in WOOCOMMERCE_STATUSES`,
    );
  }
  if (!checked || !plan || problems.length > 0) return undefined;
  return { shop_id, waybill_id, items: order.items, history, status, contents: checked.contents, plan };
}

function planOf(
  { workflows }: Pick<Engine, 'workflows'>,
  { history, workflow: name }: ShopOrder,
  problems: string[],
): Importable['plan'] | undefined {
  try {
    const workflow = workflows.current(name);
    const wanted = history.state === 'placed' ? workflow.initial : history.state;
    const state = workflow.states.includes(wanted)
      ? wanted
      : workflow.states.find((one) => keyword(one) === keyword(wanted));
    const path = state === undefined ? undefined : pathTo(workflow, state, history.previous_state);
    if (path) return { workflow, path };
    problems.push(
      `State ${quote(history.state)} is not one of: ${workflow.states.join(', ')}. In a table, the option map can name another column for state`,
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problems.push(error.message);
  }
  return undefined;
}

/** What placing needs, once the order has taken its shop's id. It has its own date. */
function placing(draft: Draft, { contents, shop_id, items, history }: Importable) {
  if (shop_id !== undefined) draft.names.push({ kind: 'shop_id', name: shop_id });
  const line_ids = items?.some(({ id }) => id) ? items.map(({ id }) => id ?? null) : undefined;
  return {
    checked: { contents, occurred_at: DATES.map((date) => history[date]).find(Boolean) },
    ids: { shop_id, line_ids },
  };
}

/** Places an order that is history, which passes no gate. */
export function placeShopOrder(draft: Draft, order: Importable, origin?: ShopFacts): void {
  const { checked, ids } = placing(draft, order);
  recordPlacing(draft, order.plan.workflow, checked, { ...ids, ...origin });
}

/** Places an order that the shop has just taken, through the workflow's gates on placing. Throws a `Problem`. */
export function placeLive(draft: Draft, { gates }: Pick<Engine, 'gates'>, order: Importable): Promise<void> {
  const { checked, ids } = placing(draft, order);
  return gates.place(draft, checked, ids);
}

/**
 * Records the order and the transitions that brought it to its state. They pass no gate and queue no hook, but for the
 * payment of an order that is still to be picked.
 */
export function recordHistory(draft: Draft, { gates }: Pick<Engine, 'gates'>, order: Importable): void {
  const { history, plan, status } = order;
  const rules = gates.rulesOf(plan.workflow);
  placeShopOrder(draft, order, { imported: true, standing: status });
  const restsAt = plan.path.findLast(({ to }) => to !== 'exception');
  const origin = {
    imported: true,
    unsettled: (status?.terms && !status.paid) || status?.still_owed || undefined,
  } as const;
  let occurred_at = draft.record.progress.created_at;
  if (status?.partly_paid) recordMoney(draft, rules, 'payment', status.paid_amount, occurred_at);
  for (const step of plan.path) {
    occurred_at = timeOf(step, history) ?? occurred_at;
    const isToPick = step === restsAt && step.to === 'paid';
    const move = { step: { ...step, hooks: isToPick ? step.hooks : [] }, data: dataOf(step, order) };
    recordTransition(draft, rules, [move], { occurred_at, origin });
    if (step.to === 'paid') recordMoney(draft, rules, 'refund', refundOf(draft, order), occurred_at);
    if (isToPick) recordSent(draft, rules, order);
  }
}

function refundOf({ order }: Draft, { status }: Importable): number {
  const { refunded, refunded_amount = 0 } = status ?? {};
  return refunded === 'all' ? order.amount_paid : refunded_amount && Math.min(refunded_amount, order.amount_paid);
}

function recordMoney(draft: Draft, rules: Rules, kind: 'payment' | 'refund', amount = 0, occurred_at: string): void {
  const { currency } = draft.record.contents;
  if (amount > 0) recordCommand(draft, commands[kind], { amount, currency, occurred_at }, rules);
}

/** What the shop has sent already becomes a finished shipment, so that only the rest is picked. */
function recordSent(draft: Draft, rules: Rules, { contents, items = [], status }: Importable): void {
  const sent = contents.lines.flatMap(({ quantity, requires_shipping }, line) => {
    const count = Math.min(quantity, items[line]?.sent ?? 0);
    return count > 0 && requires_shipping !== false ? { line, quantity: count } : [];
  });
  if (sent.length === 0 || status?.fulfilled !== 'part' || !shipmentsBeginIn(rules.workflow)) return;
  passWarehouse(draft, rules, setApart(draft, rules, 1, sent), 'end', { imported: true });
}

function timeOf({ to }: Transition, history: History): string | undefined {
  if (to === 'paid') return history.paid_at;
  if (to === 'cancelled') return history.cancelled_at;
  return to === 'exception' ? undefined : history.fulfilled_at;
}

function dataOf(step: Transition, { history, contents, plan, status }: Importable): Data {
  const { total, currency } = contents;
  const amount = status?.paid_amount ?? total;
  const {
    payment_reference: reference,
    parcels,
    tracking_number,
    carrier,
    reason = 'Imported in this state',
  } = history;
  const { path, workflow } = plan;
  const packing = path.find(({ to }) => to === 'packaged') ?? path.find(({ to }) => to === 'assembled') ?? path.at(-1);
  const tracking = step === packing && tracking_number !== undefined ? { tracking_number, carrier } : {};
  switch (step.to) {
    case 'paid':
      // A shop may have sent an order before it was paid, as with cash on delivery.
      return status?.paid === false ? tracking : { payment: { reference, amount, currency }, ...tracking };
    case 'assembled':
      // No weight is made up for a parcel that left long ago.
      return {
        parcels: parcels ?? (workflow.finalStates.includes(path.at(-1)?.to ?? '') ? [] : undefined),
        ...tracking,
      };
    case 'exception':
    case 'cancelled':
      return { reason, ...tracking };
    default:
      return tracking;
  }
}
