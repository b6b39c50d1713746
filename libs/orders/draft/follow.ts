import type { Data, Transition } from '#state-machine';
import { ask } from '../gates/ask.ts';
import { inContext } from '../gates/gate-record.ts';
import type { Origin } from '../model/event.ts';
import { type Arrow, furthestBehind, underlyingState, wayBetween } from '../model/graph.ts';
import { is, type Position } from '../model/meanings.ts';
import type { Setup } from '../model/setup.ts';
import { hasSeveral } from '../shipments/lookup.ts';
import type { Draft, EventOptions } from './draft.ts';
import { carryOut, isPerShipment, NO_PLAN, planOrderCancel } from './hook-plans.ts';

interface Movement extends Pick<EventOptions, 'occurred_at'> {
  personal?: Data;
  event: string;
  /** The transitions that the command's shipments made. */
  steps?: Arrow[];
  /** Imported history queues no hook. */
  origin?: Origin;
}

/** Takes an order with several shipments to the state of the one that is furthest behind. */
export function followShipments(draft: Draft, setup: Setup, movement: Movement): void {
  const { progress } = draft.record;
  const last = furthestBehind(setup.workflow, progress.shipments);
  if (!hasSeveral(progress) || last.state === progress.state) return;

  const { event, occurred_at, personal, steps = [], origin } = movement;
  const { state: to, means, finished: final } = last;
  const resumes = underlyingState(setup.workflow, progress) === to;
  const passed = origin?.imported ? [] : transitionsPassed(draft, setup, last, steps);
  const hooks = passed.flatMap((step) => step.hooks).filter((hook) => !isPerShipment(hook, setup));
  const plan = is(last, 'cancelled') ? planOrderCancel(draft) : NO_PLAN;
  draft.append({
    type: resumes ? 'order.resumed' : `order.${to}`,
    data: { event, from: progress.state, to, means, final, ...origin },
    personal,
    occurred_at,
    queue: hooks.map((hook) => ({ hook })),
  });
  carryOut(draft, plan);
}

/**
 * The transitions whose hooks the order must queue on its way to the state of `last`. There may be several: when the
 * slowest shipment is cancelled, the order passes several states at once.
 */
function transitionsPassed(draft: Draft, setup: Setup, last: Position, steps: Arrow[]): Arrow[] {
  const { workflow } = setup;
  const { progress } = draft.record;
  const from = underlyingState(workflow, progress);
  const isAside = is(last, 'exception') || is(last, 'cancelled') || underlyingState(workflow, last) !== last.state;
  const own = steps.find((step) => step.to === last.state && !step.back && (isAside || step.from === progress.state));
  if (own) return [own];
  const resumption = steps.filter((step) => step.back && step.from === progress.state).slice(0, 1);
  const possible = (state: string): Transition[] =>
    ask(() => workflow.possible(inContext({ ...draft.order, state }, draft, setup)));
  return [...resumption, ...wayBetween(workflow, from, underlyingState(workflow, last), possible)];
}
