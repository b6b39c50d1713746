import type { Workflow } from '#state-machine';
import { personalLines, withoutOptions } from '../contents/lines.ts';
import type { CheckedOrder } from '../contents/new-order.ts';
import type { Accepted, Draft } from '../draft/draft.ts';
import type { ShopFacts } from '../events/order.ts';
import type { Later } from '../gates/ask.ts';
import { inContext } from '../gates/gate-record.ts';
import { orderErrors, Problem } from '../input/problem.ts';
import type { Contents } from '../model/contents.ts';
import { stateFacts } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { CommandContext, Rules } from '../model/rules.ts';
import { toOrder } from '../view.ts';
import { hooksOn, passGates } from './run.ts';

/** Places the order, if the workflow's gates on placing let it pass. Throws a `Problem`, and then the draft is spoilt. */
export function place(draft: Draft, checked: CheckedOrder, rules: Rules, facts?: ShopFacts): Later<void> {
  writePlacing(draft, { name: 'place' }, rules.workflow, checked, facts, hooksOn('place', rules));
  if (rules.workflow.commands.place) return judgePlacing(draft, rules);
}

/** Puts an order that has just been placed to the workflow's gates on placing. Throws a `Problem`. */
export async function judgePlacing(at: CommandContext, rules: Rules): Promise<void> {
  const errors = orderErrors(at.record.contents);
  await passGates('place', inContext(toOrder(at.record), at), {}, errors, rules);
  if (!errors.isEmpty()) throw Problem.invalid(errors);
}

/** Places an order that is history, without asking a gate. */
export function recordPlacing(draft: Draft, workflow: Workflow, checked: CheckedOrder, facts?: ShopFacts): void {
  writePlacing(draft, { name: 'place', ungated: true }, workflow, checked, facts);
}

/** The command records no input, since the event has all of it. */
function writePlacing(
  draft: Draft,
  command: Accepted,
  workflow: Workflow,
  { contents, occurred_at }: CheckedOrder,
  facts?: ShopFacts,
  queue?: WantedHook[],
): void {
  const { customer, shipping_address, metadata, note, ...lasting } = contents;
  const { name, version, initial: state } = workflow;
  const personal: Partial<Contents> = { customer, shipping_address, metadata };
  if (note) personal.note = note;
  if (personalLines(contents.lines)) personal.lines = contents.lines;
  lasting.lines = withoutOptions(contents.lines);
  if (contents.reference !== null) draft.names.push({ kind: 'reference', name: contents.reference });
  if (facts?.shop_id !== undefined) draft.names.push({ kind: 'shop_id', name: facts.shop_id });
  draft.accept(command);
  draft.append({
    type: 'order.placed',
    data: merged(lasting, { workflow: { name, version }, state, ...stateFacts(workflow, state, draft.now), ...facts }),
    personal,
    occurred_at,
    queue,
  });
}
