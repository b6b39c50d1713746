import type { Workflow } from '#state-machine';
import { toJsonObject } from '../input/json.ts';
import type { Deadline } from './order.ts';

/** What a state can mean to Waybill. A state that bears one of these names means it, unless its workflow says otherwise. */
export const MEANINGS = [
  // The goods are packed: they cannot be split off or removed, and a new address must pass the address rules.
  'assembled',
  // The goods have left: the address stays, the carrier is asked about them, and they can be credited and returned.
  'shipped',
  // Hooks wait, and the order needs attention.
  'exception',
  // Unfinished hooks are skipped, and nothing is owed.
  'cancelled',
] as const;

export type Meaning = (typeof MEANINGS)[number];

/** Where an order, or one of its shipments, is in the workflow. */
export interface Position {
  state: string;
  /** What the state means, where its name does not say so. */
  means?: Meaning | 'nothing';
  previous_state?: string;
  /** When the state was entered. Left out for the state in which the order was placed. */
  entered_at?: string;
  finished?: true;
}

/** What an event says about the state that it leads to, so that replay needs no workflow. */
export interface StateFacts extends Pick<Position, 'means'> {
  final?: true;
  deadline?: Deadline;
}

const isMeaning = (name: string): name is Meaning => MEANINGS.includes(name as Meaning);

export function is({ state, means }: Pick<Position, 'state' | 'means'>, meaning: Meaning): boolean {
  return (means ?? state) === meaning;
}

const meaningsOfStates = new WeakMap<Workflow, Map<string, Meaning | undefined>>();

export function meaningIn(workflow: Workflow, state: string): Meaning | undefined {
  const known = meaningsOfStates.get(workflow) ?? new Map<string, Meaning | undefined>();
  if (known.has(state)) return known.get(state);
  const { meanings } = workflow;
  const declared = MEANINGS.find((meaning) => meanings[meaning]?.includes(state));
  const meaning = declared ?? (isMeaning(state) && !meanings[state] ? state : undefined);
  meaningsOfStates.set(workflow, known.set(state, meaning));
  return meaning;
}

/** The state in which a workflow's shipments begin. Without one, its orders cannot split. */
export function shipmentsBeginIn({ meanings }: Workflow): string | undefined {
  return meanings.shipments_begin?.at(-1);
}

/** The facts of entering `state` at `now`. */
export function stateFacts(workflow: Workflow, state: string, now: string): StateFacts {
  const facts: StateFacts = {};
  const meaning = meaningIn(workflow, state);
  if (meaning ? meaning !== state : isMeaning(state)) facts.means = meaning ?? 'nothing';
  if (workflow.finalStates.includes(state)) facts.final = true;
  const deadline = workflow.deadline(state);
  if (deadline) {
    const at = new Date(Date.parse(now) + deadline.afterMs).toISOString();
    facts.deadline = { at, event: deadline.event, data: deadline.data && toJsonObject(deadline.data) };
  }
  return facts;
}

/** The position after a transition that happened at `occurred_at`. */
export function positionAfter(
  { previous_state, entered_at }: Position,
  { from, to, means, final }: StateFacts & { from: string; to: string },
  occurred_at: string,
): Position {
  return from === to
    ? { state: to, means, previous_state, entered_at, finished: final }
    : { state: to, means, previous_state: from, entered_at: occurred_at, finished: final };
}
