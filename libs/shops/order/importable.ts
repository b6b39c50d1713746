import { z } from 'zod';
import type { Engine } from '#engine';
import {
  checkOrder,
  type Contents,
  factShapes,
  firstReasons,
  limits,
  orderErrors,
  pathTo,
  Problem,
  stateCalled,
  tryParse,
} from '#orders';
import type { Transition, Workflow } from '#state-machine';
import { keyword, quote } from '../values/words.ts';
import type { ShopOrder } from './shop-order.ts';

/** A shop's order that has passed the API's own rules, with the way to its state. */
export interface Importable extends ShopOrder {
  contents: Contents;
  /** `paying` is the transition on the path by which the order was paid, or released on terms. */
  plan: { workflow: Workflow; state: string; path: Transition[]; paying?: Transition };
}

/** A local time that was read as UTC can be 14 hours ahead. */
const FURTHEST_AHEAD_MS = 24 * 3_600_000;
export const DATES = ['created_at', 'paid_at', 'fulfilled_at', 'cancelled_at'] as const;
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
      `The status ${quote(status.own_status)} is the shop's own. Say what it means in the shop's statuses, or in WOOCOMMERCE_STATUSES`,
    );
  }
  if (!checked || !plan || problems.length > 0) return undefined;
  const { items, destination_hold } = order;
  return { shop_id, waybill_id, items, destination_hold, history, status, contents: checked.contents, plan };
}

/** The workflow's own spelling of a state that a file may write as `In Production`. Without such a state, its keyword. */
export function spellingIn({ states }: Workflow, name: string): string {
  const word = keyword(name);
  return states.includes(name) ? name : (states.find((one) => keyword(one) === word) ?? word);
}

function planOf(
  { workflows }: Pick<Engine, 'workflows'>,
  { history, status, workflow: workflowName }: ShopOrder,
  problems: string[],
): Importable['plan'] | undefined {
  try {
    const workflow = workflows.current(workflowName);
    const { state: name, previous_state: before } = history;
    const state = stateCalled(workflow, name === 'placed' ? name : spellingIn(workflow, name));
    const path = state === undefined ? undefined : pathTo(workflow, state, before && stateCalled(workflow, before));
    // In a workflow without `paid`, another state counts as paid only if the source speaks of payment. A file that only
    // says `confirmed` does not show that the order was paid.
    const paid = status || keyword(name) === 'paid' || before === 'paid' ? stateCalled(workflow, 'paid') : 'paid';
    if (state && path) return { workflow, state, path, paying: path.find(({ to }) => to === paid) };
    problems.push(
      `State ${quote(history.state)} is not one of: ${workflow.states.join(', ')}. In a table, the option map can name another column for state`,
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problems.push(error.message);
  }
  return undefined;
}
