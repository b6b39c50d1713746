import {
  amend,
  checkOrder,
  Draft,
  failHook,
  hookInput,
  type Json,
  lastingResult,
  move,
  orderErrors,
  parse,
  patchShape,
  place,
  Problem,
  type Shop,
  skipHook,
  succeedHook,
} from '#orders';
import type { Data, Workflow } from '#state-machine';

/** An event's type, or its type and data: `'order.paid'`, `{ type: 'order.placed', data: anOrder }`. */
export type GivenEvent = string | { type: string; data?: object };

const ORDER_ID = '00000000-0000-7000-8000-000000000000';

/** A fresh draft on the order that these events leave. They have happened, so no transition's gate is asked. */
export function afterHistory(workflow: Workflow, events: GivenEvent[], shop: Shop, now: string): Draft {
  const past = new Draft(ORDER_ID, now);
  for (const event of events) {
    const { type, data = {} } = typeof event === 'string' ? { type: event } : event;
    if (past.entries.length === 0) placeGiven(past, workflow, type, data as Data);
    else if (type.startsWith('hook.')) endHook(past, type, data as Data);
    else if (type === 'order.amended') amend(past, parse(patchShape, (data as Data).changes ?? data), shop);
    else moveGiven(past, workflow, type, data as Data, shop);
  }
  return new Draft(ORDER_ID, now, past.record, past.hooks);
}

function placeGiven(draft: Draft, workflow: Workflow, type: string, data: Data): void {
  if (type !== 'order.placed') throw new Error(`The first given event must be order.placed, not ${type}.`);
  const errors = orderErrors();
  // An event from a real log also has what placing worked out.
  const worked = data.total === undefined ? [] : ['total', 'state', 'workflow', 'deadline', 'imported'];
  const checked = checkOrder(without(data, worked), errors);
  if (!checked) throw Problem.invalid(errors);
  place(draft, workflow, checked);
}

function moveGiven(draft: Draft, workflow: Workflow, type: string, data: Data, shop: Shop): void {
  const { state, previous_state } = draft.order;
  const step = workflow.transitions.find(({ event, from, to, back }) => {
    const fits = back ? type === 'order.resumed' && to === previous_state : type === `order.${to}`;
    return from === state && fits && event === (data.event ?? event);
  });
  if (!step) throw new Error(`${type} cannot be given here: no transition leads to it from "${state}".`);
  move(
    draft,
    workflow,
    step,
    { data: without(data, ['event', 'from', 'to', 'hooks', 'final', 'deadline', 'imported']) },
    shop,
  );
}

function endHook(draft: Draft, type: string, { hook: name, result = null, error = 'Failed.' }: Data): void {
  const hook = draft.hooks.find((open) => open.hook === name);
  if (!hook) throw new Error(`${type} cannot be given here: no hook "${String(name)}" is unfinished.`);
  if (type === 'hook.skipped') return skipHook(draft, hook);
  const tried = { ...hook, attempts: 1 };
  if (type === 'hook.failed') return failHook(draft, tried, String(error));
  if (type !== 'hook.succeeded')
    throw new Error(`${type} cannot be given: use hook.succeeded, hook.failed or hook.skipped.`);
  succeedHook(draft, tried, result as Json, lastingResult(hook.hook, hookInput(draft.record, hook), result as Json));
}

const without = (data: Data, keys: string[]): Data =>
  Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)));
