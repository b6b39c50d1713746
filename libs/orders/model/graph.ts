import type { Transition, Workflow } from '#state-machine';
import { is, meaningIn, type Position, shipmentsBeginIn } from './meanings.ts';

/** The parts of a transition that are needed to record it. */
export type Arrow = Pick<Transition, 'event' | 'from' | 'to' | 'back' | 'hooks' | 'remember'>;

interface Graph {
  /** A state that comes earlier has a lower rank. */
  ranks: Map<string, number>;
  /** The states on the way to the one in which shipments begin. */
  before: Set<string>;
  /** The states that have a transition to `BACK`, such as `exception`. */
  asides: Set<string>;
}

const graphs = new WeakMap<Workflow, Graph>();

/** The way to each state that can be reached, nearest first. */
export function waysFrom(start: string, leaving: (state: string) => readonly Transition[]): Map<string, Transition[]> {
  const ways = new Map<string, Transition[]>([[start, []]]);
  for (const [state, way] of ways) {
    for (const step of leaving(state)) if (!step.back && !ways.has(step.to)) ways.set(step.to, [...way, step]);
  }
  return ways;
}

function onward(workflow: Workflow, state: string): Transition[] {
  return meaningIn(workflow, state) === 'exception' ? [] : workflow.transitions.filter(({ from }) => from === state);
}

function graphOf(workflow: Workflow): Graph {
  const known = graphs.get(workflow);
  if (known) return known;
  const { initial, states, transitions } = workflow;
  const reach = new Map(states.map((state) => [state, waysFrom(state, (from) => onward(workflow, from))]));
  const ahead = (state: string): number => reach.get(state)?.size ?? 0;
  const depth = (state: string): number => reach.get(initial)?.get(state)?.length ?? states.length;
  // A state from which more states can be reached is earlier. Within a loop, the state nearest to the start is earlier.
  const sorted = states.toSorted((a, b) => ahead(b) - ahead(a) || depth(a) - depth(b));
  const begin = shipmentsBeginIn(workflow) ?? '';
  const upToBegin = waysFrom(initial, (from) => (from === begin ? [] : onward(workflow, from)));
  const graph = {
    ranks: new Map(sorted.map((state, rank) => [state, rank])),
    before: new Set([...upToBegin.keys()].filter((state) => state !== begin && reach.get(state)?.has(begin))),
    asides: new Set(transitions.flatMap(({ back, from }) => (back ? from : []))),
  };
  graphs.set(workflow, graph);
  return graph;
}

/**
 * The position's state. For a state such as `exception`, which is left by going back, the state that it will go back
 * to.
 */
export function underlyingState(workflow: Workflow, { state, previous_state = state }: Position): string {
  return graphOf(workflow).asides.has(state) ? previous_state : state;
}

/**
 * Whether the position has reached the state in which shipments begin. Always true if the workflow names no such state.
 */
export function hasBegun(workflow: Workflow, position: Position): boolean {
  return !graphOf(workflow).before.has(underlyingState(workflow, position));
}

function rankOf(workflow: Workflow, position: Position): number {
  if (is(position, 'exception')) return -Infinity;
  if (is(position, 'cancelled')) return Infinity;
  const { ranks } = graphOf(workflow);
  const state = underlyingState(workflow, position);
  const rank = ranks.get(state) ?? 0;
  return position.finished ? rank + ranks.size : state === position.state ? rank : rank - 0.5;
}

/**
 * The shipment whose state is the order's. A shipment in `exception` comes first, and then the one that is earliest in
 * the workflow. A cancelled shipment counts only if all are cancelled.
 */
export function furthestBehind<One extends Position>(workflow: Workflow, shipments: One[]): One {
  return shipments.reduce((behind, one) => (rankOf(workflow, one) < rankOf(workflow, behind) ? one : behind));
}

/**
 * The transitions that an order passes on its way forward from one state to another. Going backward it passes none.
 * `possible` gives those that this order could take from a state.
 */
export function wayBetween(
  workflow: Workflow,
  from: string,
  to: string,
  possible: (state: string) => Transition[],
): Transition[] {
  const { ranks } = graphOf(workflow);
  if ((ranks.get(to) ?? 0) <= (ranks.get(from) ?? 0)) return [];
  const itsOwn = (state: string): Transition[] => (meaningIn(workflow, state) === 'exception' ? [] : possible(state));
  return waysFrom(from, itsOwn).get(to) ?? waysFrom(from, (state) => onward(workflow, state)).get(to) ?? [];
}
