import { toList } from '#validation';
import { BACK, type Stateful, type TransitionDefinition, type WorkflowDefinition } from './definition.ts';
import { compileGates, type DataSchema, type Gates } from './gate.ts';

/** One arrow of a workflow: a single event, from a single state, to a single state. */
export interface Transition<State extends string = string, Event extends string = string> {
  readonly event: Event;
  readonly from: State;
  readonly to: State;
  /** It is taken only by a subject that came from `to`. */
  readonly back: boolean;
  readonly if?: (subject: Stateful) => boolean;
  readonly data?: DataSchema;
  readonly gates: Gates;
  readonly hooks: readonly string[];
  readonly remember?: string;
}

/** Spells out a definition's lists of states, and each `BACK` as one arrow for every way into its state. */
export function listTransitions({ events }: WorkflowDefinition): Transition[] {
  const declared = Object.entries(events).flatMap(([event, transitions]) =>
    transitions.flatMap((transition) => toList(transition.from).map((from) => ({ event, from, transition }))),
  );
  return declared.flatMap(({ event, from, transition }) => {
    const { to } = transition;
    return (to === BACK ? statesBefore(from, declared) : [to]).map((target) => ({
      event,
      from,
      to: target,
      back: to === BACK,
      if: transition.if,
      data: transition.data,
      gates: compileGates(transition.validatesWith ?? [], `${event}:${from}:${target}`),
      hooks: toList(transition.onTransition),
      remember: transition.remember,
    }));
  });
}

function statesBefore(state: string, declared: { from: string; transition: TransitionDefinition }[]): string[] {
  const ways = declared.filter(({ from, transition }) => transition.to === state && from !== state);
  return [...new Set(ways.map(({ from }) => from))];
}
