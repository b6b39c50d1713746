import { type AnyVocabulary, type Stateful, type Vocabulary, type WorkflowDefinition } from './definition.ts';
import type { SignaturesOf, Written } from './inference.ts';
import type { KnownWords } from './mistakes.ts';
import { splitCommands } from './own-command.ts';
import type { SignaturesWithOwn, WordsWithOwn, WrittenWithOwn } from './own-inference.ts';
import { type Predicates, Workflow } from './workflow.ts';

/** `defineWorkflow` for one kind of subject, so that inline gates and `if` functions know its type. */
export type DefineWorkflow<Subject extends Stateful, Words extends Vocabulary = AnyVocabulary> = {
  <
    const State extends string,
    const Event extends string,
    const Hook extends string = string,
    const Events = object,
    const Commands = object,
    Early = object,
  >(
    definition: Omit<WorkflowDefinition<State, Event, Hook, Subject, Words>, 'events' | 'commands'> & {
      events: object;
    } & WrittenWithOwn<
        Events,
        Commands,
        Early,
        Event,
        { state: State; hook: Hook; subject: Subject; words: Words; steps: never; more: object }
      >,
  ): Workflow<State, Event, Hook, Subject, WordsWithOwn<Commands, Words>, SignaturesWithOwn<Events, Commands, Words>> &
    Predicates<State>;
  /** The same, without `defineCommand`. */
  <
    const State extends string,
    const Event extends string,
    const Hook extends string = string,
    const Events = object,
    const Commands = object,
  >(
    definition: Omit<WorkflowDefinition<State, Event, Hook, Subject, Words>, 'events' | 'commands'> &
      Written<
        Events,
        Commands,
        Event,
        { state: State; hook: Hook; subject: Subject; words: Words; steps: never; more: object }
      >,
  ): Workflow<State, Event, Hook, Subject, Words, SignaturesOf<Events, Commands, Words>> & Predicates<State>;
  /** For parts that were typed elsewhere. Their `data` is not inferred. */
  <const State extends string, const Event extends string, const Hook extends string = string>(
    definition: WorkflowDefinition<State, Event, Hook, Subject, Words>,
  ): Workflow<State, Event, Hook, Subject, Words> & Predicates<State>;
};

/**
 * Compiles a definition, or throws a `WorkflowError` that names each mistake in it.
 *
 * ```ts
 * const door = defineWorkflow({
 *   name: 'door', version: 1, initial: 'shut', states: ['shut', 'open'],
 *   events: { push: [{ from: 'shut', to: 'open', validatesWith: [UnlockedValidator], onTransition: 'ring' }] },
 * });
 * ```
 */
export const defineWorkflow: DefineWorkflow<Stateful> = workflowsOf();

/** Makes the `defineWorkflow` of one kind of subject, which refuses a meaning or a command that is not `known`. */
export function workflowsOf<Subject extends Stateful, Words extends Vocabulary>(
  known?: KnownWords,
): DefineWorkflow<Subject, Words> {
  return (definition: object) => {
    const { builtIn, own } = splitCommands((definition as WorkflowDefinition).commands);
    return new Workflow({ ...(definition as WorkflowDefinition), commands: builtIn }, own, known) as never;
  };
}
