import type { Duration } from './duration.ts';
import type { DataSchema, Gate } from './gate.ts';

/** As a transition's `to`: the state that the subject was in before this one. */
export const BACK: unique symbol = Symbol.for('waybill.back');

/** Whatever moves through a workflow. `previous_state` is needed only by transitions that go `BACK`. */
export interface Stateful {
  state: string;
  previous_state?: string | null;
}

// Declared as a method, whose parameter the compiler checks loosely. A workflow of orders then still fits `Workflow`.
interface Choosing<Subject> {
  holds(subject: Subject): boolean;
}

export interface TransitionDefinition<State extends string = string, Hook extends string = string, Subject = Stateful> {
  from: State | readonly State[];
  to: State | typeof BACK;
  /** Chooses among an event's transitions from one state: the first that holds is taken. It must not do I/O. */
  if?: Choosing<Subject>['holds'];
  /** The shape of the command's `data`, as any Standard Schema. Without one, `data` must be empty. */
  data?: DataSchema;
  /** Every one of them runs, so that a refusal has every reason. */
  validatesWith?: readonly Gate<Subject>[];
  onTransition?: Hook | readonly Hook[];
  /** Under this name, later gates, `if` functions and hooks find its `data` and who sent it. */
  remember?: string;
}

/** "After this long in the state, send this event." */
export interface DeadlineDefinition<Event extends string = string> {
  after: Duration;
  event: Event;
  data?: Record<string, unknown>;
}

/** What one kind of subject adds to the language of workflows: meanings for states, and commands with their data. */
export interface Vocabulary {
  meanings: string;
  commands: object;
  /** What each command's event keeps. */
  kept?: object;
  /** What is remembered of a transition, beside its data. */
  remembered?: object;
}

/** For a workflow of anything. */
export interface AnyVocabulary {
  meanings: string;
  commands: Record<string, unknown>;
}

/** The gates and hooks on a command that is no transition. */
export interface CommandDefinition<Hook extends string = string, Subject = Stateful> {
  validatesWith?: readonly Gate<Subject>[];
  onCommand?: Hook | readonly Hook[];
  /** For the compiler alone. It keeps the result of `defineCommand` from matching this type. */
  '~own'?: never;
}

export interface WorkflowDefinition<
  State extends string = string,
  Event extends string = string,
  Hook extends string = string,
  Subject = Stateful,
  Words extends Vocabulary = AnyVocabulary,
> {
  name: string;
  version: number;
  initial: NoInfer<State>;
  /** A state that no transition leaves is final. */
  states: readonly State[];
  /** The names that `onTransition` may use. With the list, a misspelt one is a compile error. */
  hooks?: readonly Hook[];
  events: { readonly [E in Event]: readonly TransitionDefinition<NoInfer<State>, NoInfer<Hook>, Subject>[] };
  deadlines?: { readonly [S in NoInfer<State>]?: DeadlineDefinition<NoInfer<Event>> };
  /** The states that have each meaning for whoever runs the workflow. */
  meanings?: { readonly [M in Words['meanings']]?: NoInfer<State> | readonly NoInfer<State>[] };
  commands?: {
    readonly [C in keyof Words['commands']]?: CommandDefinition<
      NoInfer<Hook>,
      Subject & { data: Words['commands'][C] }
    >;
  };
}
