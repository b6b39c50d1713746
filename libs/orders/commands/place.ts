import type { Errors } from '#validation';
import { personalLines, ships, withoutOptions } from '../contents/lines.ts';
import type { CheckedOrder } from '../contents/new-order.ts';
import type { Accepted, Draft } from '../draft/draft.ts';
import { hooksOn } from '../draft/hook-plans.ts';
import type { ShopFacts } from '../events/order.ts';
import { after, type Later } from '../gates/ask.ts';
import { orderErrors, Problem } from '../input/problem.ts';
import { MAIN_WAREHOUSE } from '../model/business.ts';
import type { Contents } from '../model/contents.ts';
import { shipmentsBeginIn, stateFacts } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { CommandContext, Setup } from '../model/setup.ts';
import type { Site } from '../model/shipment-state.ts';
import { applyRules } from '../rules/apply.ts';
import { checkLineWarehouses, checkSetting, misplacedGoods, siteNamed } from '../shipments/warehouses.ts';
import { toOrder } from '../view.ts';
import { passGates } from './run.ts';

/** Places the order, if the workflow's gates on placing accept it. After a `Problem`, throw the draft away. */
export function place(draft: Draft, checked: CheckedOrder, setup: Setup, facts?: ShopFacts): Later<void> {
  const errors = orderErrors(checked.contents);
  checkSettingsOf(checked.contents, setup, errors);
  if (!errors.isEmpty()) throw Problem.invalid(errors);
  writePlacing(draft, { name: 'place' }, setup, checked, facts, hooksOn('place', setup));
  if (shipmentsBeginIn(setup.workflow) === undefined && misplacedGoods(draft.record).size > 0)
    throw Problem.on('base', 'cannot_part');
  return after(setup.workflow.commands.place && judgePlacing(draft, setup), () => applyRules(draft, setup));
}

/** The shop and the warehouses that a new order names must exist, and be turned on. */
function checkSettingsOf(contents: Contents, setup: Setup, errors: Errors): void {
  checkSetting(setup.business?.shops, 'shop', contents.shop, errors);
  checkLineWarehouses(contents.lines, 'lines', setup, errors);
}

/** Asks the workflow's gates on placing about an order that the draft already holds. Throws a `Problem`. */
export async function judgePlacing(at: CommandContext, setup: Setup): Promise<void> {
  const errors = orderErrors(at.record.contents);
  await passGates(at, 'place', toOrder(at.record), {}, errors, setup);
  if (!errors.isEmpty()) throw Problem.invalid(errors);
}

/** Places an imported order, without asking a gate. */
export function recordPlacing(draft: Draft, setup: Setup, checked: CheckedOrder, facts?: ShopFacts): void {
  writePlacing(draft, { name: 'place', ungated: true }, setup, checked, facts);
}

/** The command records no input, since the event has all of it. */
function writePlacing(
  draft: Draft,
  command: Accepted,
  setup: Setup,
  { contents, occurred_at }: CheckedOrder,
  facts?: ShopFacts,
  queue?: WantedHook[],
): void {
  const { workflow } = setup;
  const { customer, shipping_address, billing_address, metadata, note, ...lasting } = contents;
  const { name, version, initial: state } = workflow;
  const personal: Partial<Contents> = { customer, shipping_address, metadata };
  if (note) personal.note = note;
  if (billing_address) personal.billing_address = billing_address;
  if (personalLines(contents.lines)) personal.lines = contents.lines;
  lasting.lines = withoutOptions(contents.lines);
  if (contents.reference !== null) draft.names.push({ kind: 'reference', name: contents.reference });
  if (facts?.shop_id !== undefined) draft.names.push({ kind: 'shop_id', name: facts.shop_id });
  draft.accept(command);
  draft.append({
    type: 'order.placed',
    data: merged(lasting, {
      workflow: { name, version },
      state,
      ...stateFacts(workflow, state, draft.now),
      ...warehousesOf(contents, setup),
      ...facts,
    }),
    personal,
    occurred_at,
    queue,
  });
}

/** The shop's warehouse, and the warehouse of the first line that ships. Each is left out when it is `main`. */
function warehousesOf({ shop, lines }: Contents, setup: Setup): { warehouse?: string; first_shipment?: Site } {
  const ofShop = (shop && setup.business?.shops.get(shop)?.warehouse) || MAIN_WAREHOUSE;
  const first = siteNamed(lines.find(ships)?.warehouse ?? ofShop, setup);
  return { warehouse: siteNamed(ofShop, setup).warehouse, first_shipment: first.warehouse ? first : undefined };
}
