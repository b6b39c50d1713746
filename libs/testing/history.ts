import {
  type CheckedOrder,
  checkOrder,
  commandOfEvent,
  commandRecordedAs,
  Draft,
  failHook,
  hasSeveral,
  hookInput,
  isOfCommand,
  type Json,
  lastingResult,
  orderErrors,
  Problem,
  recordCommand,
  recordDecision,
  type RecordedCommand,
  recordPlacing,
  recordTransition,
  requestVoid,
  type Sender,
  senderOf,
  sentIn,
  type Setup,
  shipmentOf,
  type ShopFacts,
  skipHook,
  type StrayLabels,
  succeedHook,
  targetsOf,
} from '#orders';
import type { Data } from '#state-machine';
import { commandNamed, type NamedCommand, type NamedOwnCommand, withInput } from './named-command.ts';

/**
 * An event's type, its type and data, an event from a real log, or a command: `'order.paid'`,
 * `{ type: 'order.placed', data: anOrder }`.
 */
export type GivenEvent = string | PastEvent | NamedCommand | NamedOwnCommand;

interface PastEvent {
  type: string;
  data?: object;
  actor?: string;
  version?: number;
  command?: RecordedCommand;
}

const ORDER_ID = '00000000-0000-7000-8000-000000000000';

/**
 * Replays the given events. Returns a draft for each, and a fresh draft on the resulting order. The events have
 * happened already, so none of the workflow's gates is asked.
 */
export function afterHistory(
  setup: Setup,
  events: GivenEvent[],
  now: string,
  sender: Sender,
): { history: Draft[]; draft: Draft } {
  const history: Draft[] = [];
  let past = new Draft(ORDER_ID, now);
  const next = (by: Sender): Draft =>
    new Draft(ORDER_ID, now, past.entries.length > 0 ? past.record : past.before, past.hooks, by);
  /**
   * The last version that was replayed from its recorded command. That wrote all of its events, so the rest are
   * skipped.
   */
  let replayedVersion: number | undefined;

  for (const one of events) {
    const event = typeof one === 'string' ? { type: one } : one;
    past = next(senderOf('actor' in event ? event : {}));
    history.push(past);
    if (!('type' in event)) {
      if (!past.before) refuse(`The first given event must be order.placed, not ${event.command}.`);
      recordCommand(past, ...commandNamed(setup.workflow, event), setup);
    } else if (replayedVersion === undefined || event.version !== replayedVersion || !isOfCommand(event)) {
      const recorded = event.command?.input && commandRecordedAs(event.command) ? event.command : undefined;
      if (recorded) replayedVersion = event.version;
      replayGiven(past, setup, event.type, { ...event.data }, recorded);
    }
  }
  return { history, draft: next(sender) };
}

function replayGiven(draft: Draft, setup: Setup, type: string, data: Data, recorded?: RecordedCommand): void {
  if (!draft.before) return placeGiven(draft, setup, type, data);
  if (type.startsWith('hook.')) return endHook(draft, type, data);
  if (type === 'label.void_requested') return requestVoid(draft, sentIn(data) as StrayLabels);
  if (!recorded && recordDecision(draft, setup, type, data)) return;
  const command = recorded ?? commandOfEvent(type, data, draft.record);
  if (command) recordCommand(draft, ...withInput(setup.workflow, command), setup);
  else if (command === undefined) moveGiven(draft, setup, type, data);
}

function placeGiven(draft: Draft, setup: Setup, type: string, data: Data): void {
  if (type !== 'order.placed') throw new Error(`The first given event must be order.placed, not ${type}.`);
  const order =
    data.total === undefined ? data : sentIn(data, 'total', 'state', 'workflow', 'warehouse', 'first_shipment');
  const { warehouse, first_shipment } = data;
  recordPlacing(draft, setup, checkedOrder(order), (warehouse ? { warehouse, first_shipment } : {}) as ShopFacts);
}

export function checkedOrder(order: object): CheckedOrder {
  const errors = orderErrors();
  const checked = checkOrder(order, errors);
  if (!checked) throw Problem.invalid(errors);
  return checked;
}

function moveGiven(draft: Draft, setup: Setup, type: string, data: Data): void {
  const { progress } = draft.record;
  const [subject, entered] = type.split('.');
  const { event, shipment } = data as { event?: string; shipment?: number };
  // Earlier events have caused these already: the order follows its shipments, and an edit ends a shipment that it
  // empties.
  const hasFollowed = subject === 'order' && (data.to ?? entered) === progress.state;
  if (hasSeveral(progress) && (hasFollowed || (subject === 'shipment' && event === 'edit'))) return;

  const stepFrom = ({ state, previous_state }: { state: string; previous_state?: string }) =>
    setup.workflow.transitions.find((step) => {
      const fits = step.back ? entered === 'resumed' && step.to === previous_state : entered === step.to;
      return step.from === state && fits && step.event === (event ?? step.event);
    }) ?? refuse(`${type} cannot be given here: no transition leads to it from "${state}".`);
  const aim = subject === 'shipment' ? { event: '', shipment } : { event: stepFrom(progress).event };
  const own = sentIn(data, 'event', 'from', 'to', ...(subject === 'shipment' ? ['shipment'] : []));
  const targets = targetsOf(progress, setup.workflow, aim);
  recordTransition(
    draft,
    setup,
    targets.map((one) => ({ step: stepFrom(one), shipment: one.number, data: own })),
  );
}

function endHook(draft: Draft, type: string, { hook: name, shipment, result = null, error = 'Failed.' }: Data): void {
  const hook =
    draft.hooks.find((open) => open.hook === name && (shipment ?? shipmentOf(open)) === shipmentOf(open)) ??
    refuse(`${type} cannot be given here: no hook "${String(name)}" is unfinished.`);
  if (type === 'hook.skipped') return skipHook(draft, hook);
  const tried = { ...hook, attempts: 1 };
  if (type === 'hook.failed') return failHook(draft, tried, String(error));
  if (type !== 'hook.succeeded') refuse(`${type} cannot be given: use hook.succeeded, hook.failed or hook.skipped.`);
  const lasting = lastingResult(hook.hook, hookInput(draft.record, hook), result as Json);
  succeedHook(draft, tried, { result: result as Json, lasting, seen: draft.record });
}

function refuse(message: string): never {
  throw new Error(message);
}
