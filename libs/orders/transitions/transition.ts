import type { Data, DataSchema, Transition, Verdict, Workflow } from '#state-machine';
import type { Errors } from '#validation';
import type { Draft } from '../draft/draft.ts';
import { after, allOf, ask, inTurn, isTransformed, type Later, ownCode } from '../gates/ask.ts';
import { joinReasons, reboundErrors } from '../gates/each-shipment.ts';
import { type GateRecord, gateRecord, inContext, withTransaction } from '../gates/gate-record.ts';
import { checkMemory } from '../gates/memory.ts';
import { ownCopy } from '../gates/own-copy.ts';
import { hasTeamCode } from '../gates/team-code.ts';
import { asJson, copied } from '../input/json.ts';
import { orderErrors, Problem } from '../input/problem.ts';
import { checkVersion, invalidTransition } from '../model/conflicts.ts';
import {
  type CheckedCommand,
  FACTS_OF_ONE,
  isBuiltInSchema,
  separateFacts,
  type SeparatedData,
} from '../model/facts.ts';
import { hasBegun } from '../model/graph.ts';
import { type Meaning, meaningIn, shipmentsBeginIn } from '../model/meanings.ts';
import { merged } from '../model/merged.ts';
import type { Order, Parcel } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { CommandContext, Setup } from '../model/setup.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { checkCancelledUnits } from '../money/cancelled-units.ts';
import { noticeOfKnown } from '../money/payments.ts';
import { checkBroughtPayment, checkRaiseIsPaid } from '../money/transition-rules.ts';
import { checkBackorder, type ShortPick, shortPick } from '../shipments/backorder.ts';
import { activeHolds, isStoppedByHold } from '../shipments/holds.ts';
import { checkNotVoided } from '../shipments/labels.ts';
import { hasSeveral, shipmentAt } from '../shipments/lookup.ts';
import { packedParcels, parcelsOf } from '../shipments/parcels.ts';
import { shipmentBlockingCancel, targetsOf } from '../shipments/targets.ts';
import { warehouseOf } from '../shipments/warehouses.ts';
import { asShipment, Views } from '../view.ts';
import { checkPackersEvent, checkPackersMoves, isForPackers } from './packers.ts';
import { recordsParcels, type SeparatedMove, writeMoves } from './record.ts';

/** What a command would do to the shipments that it goes to, and every reason against it. */
export interface Judgement {
  /** The first shipment's transition. */
  transition: Transition;
  moves: [SeparatedMove, ...SeparatedMove[]];
  errors: Errors;
}

interface Asked extends CheckedCommand {
  /** The data is already the output of the transition's schema, and must not be parsed again. */
  isParsed?: boolean;
  /** In a rehearsal, the parcels that each shipment got, since the boxes may have changed. */
  packed?: Map<number, Parcel[] | undefined>;
}

/** XState picks each shipment's transition, its gates judge it, and the draft gets the events and hooks. Throws a `Problem`. */
export function transition(draft: Draft, command: CheckedCommand, setup: Setup): Later<void> {
  const { event, shipment, occurred_at } = command;
  return after(judgeTransition(draft, command, setup), ({ transition, moves }) => {
    const [{ facts, rest }] = moves;
    draft.notices.push(...noticeOfKnown(draft.record, 'payment', facts.payment));
    const data = { ...facts, ...rest };
    const input = { event, shipment, data: Object.keys(data).length > 0 ? data : undefined };
    const isInputLasting = Object.keys(rest).length === 0;
    return after(isTransformed(transition.data, command.data ?? {}, data), (transformed) =>
      writeMoves(draft, setup, { name: 'transition', input, isInputLasting, transformed }, moves, { occurred_at }),
    );
  });
}

/** As `transition`, but it writes nothing. */
export function judgeTransition(at: CommandContext, command: Asked, setup: Setup): Later<Judgement> {
  const { workflow } = setup;
  const { progress } = at.record;
  checkNames(workflow, command);
  const isPacker = at.sender.role === 'packer';
  if (isPacker) checkPackersEvent(workflow, command);
  checkVersion(progress, command.expected_version);
  const shipped = shipmentBlockingCancel(progress, workflow, command);
  if (shipped) {
    const detail = `Shipment ${shipped.number} has shipped, so the order cannot be cancelled. Cancel the others one by one, with \`shipment\`.`;
    throw Problem.forbiddenBy(progress, detail);
  }

  return after(judge(at, new Views(at.record), command, setup), (judgement) => {
    if (!('moves' in judgement)) {
      const { state, number } = judgement;
      const seen = inContext(seenAs(new Views(at.record), judgement, workflow), at, setup);
      const possible = ask(() => workflow.possible(seen));
      throw invalidTransition({ state, shipment: hasSeveral(progress) ? number : undefined }, possible, command);
    }
    if (isPacker) checkPackersMoves(workflow, judgement.moves);
    if (judgement.errors.isEmpty()) return judgement;
    const { event, from, to } = judgement.transition;
    throw Problem.invalid(judgement.errors, { workflow: workflow.name, event, from, to });
  });
}

/**
 * What can happen next to the order, or to one shipment, with the reasons against each transition. Each event is judged
 * without data. A packer gets only the transitions that a packer may send.
 */
export function nextTransitions(at: CommandContext, setup: Setup, shipment?: number): Later<Judgement[]> {
  const aims = setup.workflow.events
    .map((event) => ({ event, shipment }))
    .filter((aim) => !shipmentBlockingCancel(at.record.progress, setup.workflow, aim));
  const views = new Views(at.record);
  const maySend = ({ moves }: Judgement): boolean =>
    at.sender.role !== 'packer' || moves.every(({ step }) => isForPackers(setup.workflow, step));
  return after(
    allOf(aims, (aim) => judge(at, views, aim, setup)),
    (judgements) => judgements.filter((judgement) => 'moves' in judgement).filter(maySend),
  );
}

/** Until its shipments begin, an order is judged whole, with the lines that do not ship. */
function seenAs(views: Views, shipment: ShipmentState, workflow: Workflow): Order {
  const walksAlone = shipmentsBeginIn(workflow) !== undefined && hasBegun(workflow, shipment);
  return walksAlone ? views.asShipment(shipment.number) : views.whole;
}

interface Judged extends SeparatedData {
  shipment: ShipmentState;
  verdict: Verdict;
}

/**
 * Judges the command for each of its shipments. If one of them has no transition for the event, returns that shipment.
 */
function judge(at: CommandContext, views: Views, command: Asked, setup: Setup): Later<Judgement | ShipmentState> {
  const targets = targetsOf(at.record.progress, setup.workflow, command);
  const one = (shipment: ShipmentState): Later<Judged> => judgeOne(at, views, shipment, command, setup);
  const { lender } = at;
  return after(
    // A transaction is one connection, so the shipments' gates do not use it side by side.
    lender ? inTurn(targets, one, () => lender.isTaken) : allOf(targets, one),
    (all) => all.find(({ verdict }) => !verdict.transition)?.shipment ?? join(at.record, all, setup),
  );
}

function judgeOne(
  at: CommandContext,
  views: Views,
  shipment: ShipmentState,
  command: Asked,
  setup: Setup,
): Later<Judged> {
  const { event, to, data, isParsed } = command;
  const seen = seenAs(views, shipment, setup.workflow);
  // Only our own gates can share the order: a team's `if` or gate must not change what the next shipment's are handed.
  const isCopied = hasTeamCode(setup.workflow, event);
  let separated: SeparatedData = { facts: {}, rest: {} };
  let short: ShortPick | undefined;
  let isOwnSchema = false;
  let newRecord: (() => GateRecord) | undefined;

  const record = ownCode((parsed: Data, schema?: DataSchema): object => {
    const { facts, rest } = separateFacts(parsed, schema);
    // The copy for the log is taken before a gate can change the data.
    separated = { facts: copied(facts), rest: asJson(rest) };
    // The gates judge what goes on, without what is backordered.
    short = shortPick(at.record, shipment, separated.facts, setup);
    const going = short ? asShipment(views.whole, shipment.number, short.picked) : seen;
    const copy = isCopied ? (shared: GateRecord): GateRecord => ownCopy(shared, going) : undefined;
    isOwnSchema = !isBuiltInSchema(schema);
    const parcels = copied(command.packed?.get(shipment.number)) ?? parcelsOf(going, setup, facts.parcels);
    const [filled, sent] = [
      { facts: merged(facts, { parcels }), rest },
      facts.parcels ? merged(parsed, { parcels }) : parsed,
    ];
    newRecord = () => gateRecord(inContext(merged(going), at, setup), sent, filled, schema, copy);
    return withTransaction(newRecord(), at, schema);
  });

  const subject = isCopied ? inContext(ownCopy(seen), at, setup) : seen;
  const options = { record, model: 'order', isParsed, watch: setup.watchGates };
  return after(
    ask(() => setup.workflow.judge(subject, { event, to, data: copied(data) }, options)),
    (verdict) => {
      if (short) checkBackorder(at.record, shipment, short, verdict.errors, setup);
      const { parcels } = separated.facts;
      // In a workflow's own schema, `box` may mean something else. So it is checked only if the warehouse has boxes.
      const isOurs = !isOwnSchema || setup.business?.warehouses.get(warehouseOf(shipment))?.boxes.length;
      if (newRecord && verdict.transition && isOurs && (parcels || recordsParcels(setup, verdict.transition)))
        packedParcels(at.record, shipment, setup, parcels, verdict.errors);
      if (isCopied && newRecord && hasSeveral(at.record.progress))
        verdict.errors = reboundErrors(newRecord(), verdict.errors);
      return { shipment, verdict, ...separated };
    },
  );
}

/** Joins the shipments' verdicts, and adds the rules that hold in every workflow. */
function join(record: OrderRecord, all: Judged[], { workflow }: Setup): Judgement {
  const [{ verdict, facts }] = all as [Judged];
  const moves = all.map(({ shipment, verdict, facts, rest }) => ({
    step: verdict.transition as Transition,
    shipment: shipment.number,
    facts,
    rest,
  }));
  let { errors } = verdict;
  if (all.length > 1) {
    errors = orderErrors(errors.record as object);
    for (const name of FACTS_OF_ONE) if (facts[name] !== undefined) errors.add(name, 'of_one_shipment');
    const refusals = all.map((one) => ({ number: one.shipment.number, errors: one.verdict.errors }));
    if (errors.isEmpty()) joinReasons(errors, refusals);
  }

  const leadingTo = (meaning: Meaning): number[] =>
    moves.filter(({ step }) => !step.back && meaningIn(workflow, step.to) === meaning).map(({ shipment }) => shipment);
  const holds = activeHolds(record.progress);
  if (
    holds.length > 0 &&
    moves.some(({ step, shipment }) => isStoppedByHold(workflow, shipmentAt(record.progress, shipment), step))
  )
    for (const { reason } of holds) errors.add('base', 'held', { reason });
  if (facts.payment) checkBroughtPayment(record, facts.payment, errors);
  if (facts.tracking_number) checkNotVoided(record, facts.tracking_number, errors);
  if (leadingTo('shipped').length > 0) checkRaiseIsPaid(record, facts.payment, errors);
  checkCancelledUnits(record, leadingTo('cancelled'), errors);
  const remembering = moves.filter(({ step }, index) => step.remember !== undefined && all[index]?.verdict.allowed);
  checkMemory(
    record.progress,
    remembering.map((move) => ({ ...move, data: { ...move.facts, ...move.rest } })),
    errors,
  );
  return { transition: verdict.transition as Transition, moves: moves as [(typeof moves)[0]], errors };
}

function checkNames({ events, states }: Workflow, { event, to }: CheckedCommand): void {
  if (events.includes(event) && (to === undefined || states.includes(to))) return;
  const errors = orderErrors();
  if (!events.includes(event)) errors.add('event', 'not_one_of', { list: events.join(', ') });
  if (to !== undefined && !states.includes(to)) errors.add('to', 'not_one_of', { list: states.join(', ') });
  throw Problem.invalid(errors);
}
