import type { Transition, Workflow } from '#state-machine';
import type { CheckedCommand } from '../model/facts.ts';
import { waysFrom } from '../model/graph.ts';
import { meaningIn, shipmentsBeginIn } from '../model/meanings.ts';
import { notForPackers } from '../model/sender.ts';
import type { SeparatedMove } from './record.ts';

type Way = Pick<Transition, 'from' | 'to' | 'back'>;

const packingStates = new WeakMap<Workflow, ReadonlySet<string>>();

/** A packer may raise an exception, and may move goods from the state where shipments begin until they have shipped. */
export function isForPackers(workflow: Workflow, { from, to, back }: Way): boolean {
  const meaning = meaningIn(workflow, to);
  if (back) return false;
  if (meaning === 'exception') return true;
  const states = packingStates.get(workflow) ?? packingStatesOf(workflow);
  packingStates.set(workflow, states);
  return states.has(from) && (states.has(to) || meaning === 'shipped');
}

/** Refuses an event that a packer could not send in any state, before any gate is asked. */
export function checkPackersEvent(workflow: Workflow, { event, to }: CheckedCommand): void {
  const meant = workflow.transitions.filter((one) => one.event === event && (to ?? one.to) === one.to);
  if (meant.length > 0 && !meant.some((one) => isForPackers(workflow, one)))
    throw notForPackers(to === undefined ? `send "${event}"` : `take an order to ${to}`);
}

export function checkPackersMoves(workflow: Workflow, moves: SeparatedMove[]): void {
  for (const { step, facts } of moves) {
    if (!isForPackers(workflow, step)) throw notForPackers(`take an order from ${step.from} to ${step.to}`);
    if (facts.payment) throw notForPackers('record a payment');
  }
}

/** The states in which goods are released for packing and are on their way to being shipped. */
function packingStatesOf(workflow: Workflow): Set<string> {
  const { states, initial, transitions } = workflow;
  // A workflow that cannot split does not say where its shipments begin.
  const begin =
    shipmentsBeginIn(workflow) ??
    states.find((state) => state === 'paid') ??
    states.find((state) => meaningIn(workflow, state) === 'assembled');
  if (begin === undefined) return new Set();

  const isPast = (state: string): boolean => ![undefined, 'assembled'].includes(meaningIn(workflow, state));
  const reached = (start: string, stopsAt: (state: string) => boolean): string[] => [
    ...waysFrom(start, (state) => (stopsAt(state) ? [] : transitions.filter(({ from }) => from === state))).keys(),
  ];
  const before = reached(initial, (state) => state === begin || isPast(state)).filter(
    (state) => state !== begin && reached(state, isPast).includes(begin),
  );
  const isOff = (state: string): boolean => isPast(state) || before.includes(state);
  const leadsOut = (state: string): boolean =>
    reached(state, isOff).some((to) => meaningIn(workflow, to) === 'shipped');
  return new Set(reached(begin, isOff).filter((state) => !isOff(state) && leadsOut(state)));
}
