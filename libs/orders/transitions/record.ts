import type { Data } from '#state-machine';
import type { Accepted, Draft } from '../draft/draft.ts';
import { followShipments } from '../draft/follow.ts';
import { carryOut, isPerShipment, planOrderCancel, planTransition } from '../draft/hook-plans.ts';
import { writeCancelledUnits } from '../draft/money.ts';
import { createShipment } from '../draft/shipments.ts';
import { regroup } from '../draft/warehouses.ts';
import { withWriteBack, writeBackOfRest } from '../draft/write-back.ts';
import { asJson } from '../input/json.ts';
import { Problem } from '../input/problem.ts';
import { COMMAND_KEY, type Origin } from '../model/event.ts';
import { type Facts, separateFacts, type SeparatedData } from '../model/facts.ts';
import { type Arrow, hasBegun } from '../model/graph.ts';
import { meaningIn, stateFacts } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import { shortPick } from '../shipments/backorder.ts';
import { isOnLabel, liveLabel } from '../shipments/labels.ts';
import { hasSeveral, mainShipment, shipmentAt } from '../shipments/lookup.ts';
import { packedParcels } from '../shipments/parcels.ts';

/** One shipment's transition. Without `shipment`, it is that of the order's only one. */
export interface Move {
  step: Arrow;
  shipment?: number;
  data?: Data;
}

/** A move whose data has been separated into facts and the rest. */
export interface SeparatedMove extends SeparatedData {
  step: Arrow;
  shipment: number;
}

export interface MoveOptions {
  occurred_at?: string;
  origin?: Origin;
}

/** The event's own keys. A command's data cannot have them, since readers get both in one object. */
const RESERVED = ['event', 'from', 'to', 'hooks', 'final', 'deadline', 'imported', COMMAND_KEY];

/** Records transitions that have happened already, and queues their hooks. It asks no gate. */
export function recordTransition(draft: Draft, setup: Setup, moves: Move[], options: MoveOptions = {}): void {
  const separated = moves.map(({ step, shipment = mainShipment(draft.record.progress).number, data = {} }) => ({
    step,
    shipment,
    ...separateFacts(asJson(data)),
  }));
  writeMoves(draft, setup, { name: 'transition', ungated: true }, separated, options);
}

/** Appends the events of one command's transitions, and what follows from them for the order. */
export function writeMoves(
  draft: Draft,
  setup: Setup,
  command: Accepted,
  moves: SeparatedMove[],
  options: MoveOptions,
): void {
  const reserved = hasSeveral(draft.record.progress) ? [...RESERVED, 'shipment'] : RESERVED;
  for (const { rest } of moves) {
    for (const key of reserved) if (Object.hasOwn(rest, key)) throw Problem.on(key, 'exclusion');
  }
  draft.accept(command);
  const hadBegun = hasBegun(setup.workflow, draft.record.progress);
  for (const [index, move] of moves.entries()) {
    // One payment came with the command, however many shipments it moves.
    const facts = index > 0 ? { ...move.facts, payment: undefined } : move.facts;
    writeMove(draft, setup, merged(move, { facts }), options, index === moves.length - 1);
  }

  followMoves(draft, setup, moves, options);
  // An import records its shipments' warehouses itself.
  if (!options.origin?.imported && (!hadBegun || moves.some(({ step }) => step.back)))
    regroup(draft, setup, { occurred_at: options.occurred_at, isBeginning: !hadBegun });
}

/** What the moves of an order with several shipments mean for the order itself. */
function followMoves(draft: Draft, setup: Setup, moves: SeparatedMove[], options: MoveOptions): void {
  const [first] = moves;
  if (!first || !hasSeveral(draft.record.progress)) return;
  const personal = personalOf(first);
  const cancelled = moves.filter(({ step }) => meaningIn(setup.workflow, step.to) === 'cancelled');
  const numbers = cancelled.map(({ shipment }) => shipment);
  writeCancelledUnits(draft, numbers, personal?.reason, options.occurred_at);
  followShipments(draft, setup, {
    ...options,
    event: first.step.event,
    steps: moves.map(({ step }) => step),
    personal,
  });
}

const personalOf = ({ rest }: SeparatedData): Data | undefined => (Object.keys(rest).length > 0 ? rest : undefined);

function writeMove(draft: Draft, setup: Setup, move: SeparatedMove, options: MoveOptions, isLast: boolean): void {
  const { occurred_at, origin } = options;
  const { shipment: number, step } = move;
  const { event, from, to, back, remember } = step;
  const short = shortPick(draft.record, shipmentAt(draft.record.progress, number), move.facts, setup);
  if (short) createShipment(draft, setup, { lines: short.missing, cause: 'backorder', from: number, occurred_at });
  // Goods that were imported, or packed by the shop, did not use the warehouse's boxes.
  const facts = factsToRecord(draft.record, origin ? { ...setup, business: undefined } : setup, move);

  const { progress } = draft.record;
  const shipment = shipmentAt(progress, number);
  const isOrder = !hasSeveral(progress);
  const meaning = meaningIn(setup.workflow, to);
  // An order that stays in its state has no event of its own for its hooks to go on.
  const movesOrder = isOrder || (isLast && from === to && to === progress.state);
  const hooks = movesOrder ? step.hooks : step.hooks.filter((hook) => isPerShipment(hook, setup));
  const cancels = meaning === 'cancelled';
  const plan = planTransition(draft, shipment, { hooks, cancels }, facts, setup);
  if (cancels && isOrder)
    plan.drop = [...plan.drop, ...planOrderCancel(draft).drop].sort((a, b) => a.number - b.number);
  // No write-back for an import or for the shop's own fulfilment, since the shop knows of both already.
  if (!origin && meaning === 'shipped' && !shipment.shipped_at)
    plan.queue = withWriteBack(plan.queue, draft, setup, number);
  if (cancels && isLast) plan.queue = [...plan.queue, ...writeBackOfRest(draft, setup, number)];

  const arrived = stateFacts(setup.workflow, to, draft.now);
  const remembered = remember ? { remembered: { as: remember, actor: draft.sender.actor } } : undefined;
  draft.append({
    type: `${isOrder ? 'order' : 'shipment'}.${back ? 'resumed' : to}`,
    data: { event, from, to, shipment: isOrder ? undefined : number, ...facts, ...arrived, ...remembered, ...origin },
    personal: personalOf(move),
    occurred_at,
    queue: plan.queue,
  });
  carryOut(draft, plan);
  // A tracking number in the command was read off the box, which confirms the label that is on it.
  if (move.facts.tracking_number && shipment.label_replaced)
    draft.append({ type: 'label.confirmed', data: { shipment: number }, occurred_at });
}

/** Whether the transition records the shipment's parcels, even when the command names none. */
export const recordsParcels = ({ workflow }: Setup, { back, to, hooks }: Arrow): boolean =>
  !back && (meaningIn(workflow, to) === 'assembled' || hooks.includes('shipping_label'));

function factsToRecord(record: OrderRecord, setup: Setup, { step, shipment: number, facts }: SeparatedMove): Facts {
  const shipment = shipmentAt(record.progress, number);
  const parcels =
    facts.parcels || recordsParcels(setup, step) ? packedParcels(record, shipment, setup, facts.parcels) : undefined;
  // A scanner that sends back the number on our own label must not void that label.
  const isOurs = facts.tracking_number && isOnLabel(liveLabel(record.id, shipment), facts.tracking_number);
  return merged(facts, isOurs ? { parcels, tracking_number: undefined, carrier: undefined } : { parcels });
}
