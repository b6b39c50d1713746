import { type AnyStateMachine, assign, createMachine, transition as step } from 'xstate';
import type { Stateful, WorkflowDefinition } from './definition.ts';
import type { Transition } from './transition.ts';

interface Context {
  /** Where `BACK` leads. */
  previous: string | null;
  /** The index of the transition that was taken last. */
  taken: number | null;
}

interface MachineEvent {
  type: string;
  subject?: Stateful;
}

interface Arguments {
  context: Context;
  event: MachineEvent;
}

/** The workflow's states and arrows as an XState machine. Gates and hooks stay outside it, since they do I/O. */
export function compileMachine(
  { name, initial, states }: WorkflowDefinition,
  transitions: Transition[],
): AnyStateMachine {
  const arrow = (transition: Transition): object => ({
    target: transition.to,
    guard: guardOf(transition),
    actions: assign(({ context }: Arguments) => ({
      previous: transition.from === transition.to ? context.previous : transition.from,
      taken: transitions.indexOf(transition),
    })),
  });
  const node = (state: string): object => {
    const leaving = transitions.filter(({ from }) => from === state);
    const on = leaving.map(
      ({ event }) => [event, leaving.filter((other) => other.event === event).map(arrow)] as const,
    );
    return leaving.length > 0 ? { on: Object.fromEntries(on) } : { type: 'final' };
  };
  return createMachine({
    id: name,
    initial,
    context: { previous: null, taken: null } as Context,
    states: Object.fromEntries(states.map((state) => [state, node(state)])),
  });
}

function guardOf({ back, to, if: condition }: Transition): ((args: Arguments) => boolean) | undefined {
  if (!back && !condition) return undefined;
  return ({ context, event: { subject } }) =>
    (!back || context.previous === to) && (!condition || (subject !== undefined && condition(subject)));
}

/** Asks XState which transition an event takes. */
export class Picker {
  // Asking XState costs about 20 µs, so answers are cached. An answer that depends on an `if` is not.
  private readonly answers = new Map<string, Transition | undefined>();

  constructor(
    private readonly machine: AnyStateMachine,
    private readonly transitions: Transition[],
  ) {}

  pick(subject: Stateful, event: string): Transition | undefined {
    const question = `${subject.state} ${subject.previous_state} ${event}`;
    if (this.answers.has(question)) return this.answers.get(question);

    const candidates = this.transitions.filter((other) => other.from === subject.state && other.event === event);
    if (candidates.length === 0) return undefined;
    const answer = this.ask(subject, event);
    if (!candidates.some((candidate) => candidate.if)) this.answers.set(question, answer);
    return answer;
  }

  private ask(subject: Stateful, type: string): Transition | undefined {
    const context: Context = { previous: subject.previous_state ?? null, taken: null };
    const now = this.machine.resolveState({ value: subject.state, context });
    const [next] = step(this.machine, now, { type, subject }) as [{ context: Context }, unknown];
    return next.context.taken === null ? undefined : this.transitions[next.context.taken];
  }
}
