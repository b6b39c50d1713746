import type { Data, DecideOptions, Transition, Verdict, Workflow } from '#state-machine';
import type { z } from 'zod';
import type { Draft } from '../draft.ts';
import { gateRecord, parcelsOf, partData, type Shop } from '../gate-record.ts';
import { carryOut, planTransition } from '../hook-rules.ts';
import type { Order } from '../order.ts';
import { orderErrors, Problem } from '../problem.ts';
import type { commandShape, Facts } from '../shapes.ts';
import { arrival } from './arrival.ts';
import { checkVersion, invalidTransition } from './conflicts.ts';

export type CheckedCommand = z.output<typeof commandShape>;

/** The event's own keys. The command's data sits beside them. */
const RESERVED = ['event', 'from', 'to', 'hooks', 'final', 'deadline', 'imported'];

/** XState picks the transition, its gate judges it, and the draft gets its event and hooks. Throws a `Problem`. */
export async function transition(draft: Draft, workflow: Workflow, command: CheckedCommand, shop: Shop): Promise<void> {
  const { order } = draft;
  checkNames(workflow, command);
  checkVersion(order, command.expected_version);

  const verdict = await workflow.decide(order, command, forOrder(order, shop));
  if (!verdict.transition) throw invalidTransition(order, workflow, command.event, command.to);
  const { event, from, to } = verdict.transition;
  if (!verdict.allowed) throw Problem.invalid(verdict.errors, { workflow: workflow.name, event, from, to });
  move(draft, workflow, verdict.transition, { data: verdict.data, occurred_at: command.occurred_at }, shop);
}

export function nextTransitions(order: Order, workflow: Workflow, shop: Shop): Promise<Verdict[]> {
  return workflow.next(order, forOrder(order, shop));
}

const forOrder = (order: Order, shop: Shop): DecideOptions => ({
  record: (data) => gateRecord(order, data, shop),
  model: 'order',
});

export interface Movement {
  data?: Data;
  occurred_at?: string;
  /** Further facts for the event, such as that it was imported. */
  marks?: object;
}

/** Records a transition and queues its hooks, without asking its gate. */
export function move(
  draft: Draft,
  workflow: Workflow,
  step: Pick<Transition, 'event' | 'from' | 'to' | 'back' | 'hooks'>,
  { data = {}, occurred_at, marks }: Movement,
  shop: Shop,
): void {
  const { event, from, to, back, hooks } = step;
  const { facts, rest } = partData(data);
  for (const key of RESERVED) if (Object.hasOwn(rest, key)) throw Problem.on(key, 'exclusion');
  settle(facts, draft, !back && (to === 'assembled' || hooks.includes('shipping_label')), shop);

  const plan = planTransition(draft, step, facts, shop);
  draft.append({
    type: back ? 'order.resumed' : `order.${to}`,
    data: { event, from, to, ...facts, ...arrival(workflow, to, draft.now), ...marks },
    personal: Object.keys(rest).length > 0 ? rest : undefined,
    occurred_at,
    queue: plan.queue,
  });
  carryOut(draft, plan);
}

function settle(facts: Facts, draft: Draft, packing: boolean, shop: Shop): void {
  // The default weight is a setting, and replay reads none.
  if (packing && draft.record.contents.requires_shipping) facts.parcels ??= parcelsOf(draft.order, shop);
  // A scanner that sends back the number on our own label must not void that label.
  if (facts.tracking_number && draft.order.label?.tracking_numbers.includes(facts.tracking_number)) {
    facts.tracking_number = facts.carrier = undefined;
  }
}

function checkNames({ events, states }: Workflow, { event, to }: CheckedCommand): void {
  if (events.includes(event) && (to === undefined || states.includes(to))) return;
  const errors = orderErrors();
  if (!events.includes(event)) errors.add('event', 'not_one_of', { list: events.join(', ') });
  if (to !== undefined && !states.includes(to)) errors.add('to', 'not_one_of', { list: states.join(', ') });
  throw Problem.invalid(errors);
}
