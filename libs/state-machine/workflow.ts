import { andThen, Errors, toList } from '#validation';
import type { AnyStateMachine } from 'xstate';
import { type AnyVocabulary, type Stateful, type Vocabulary, type WorkflowDefinition } from './definition.ts';
import { milliseconds } from './duration.ts';
import { type Dropping, extendDefinition, type Extension } from './extension.ts';
import { compileGates, type Data, type DataSchema, type Gates, type GateWatcher, passGate, validate } from './gate.ts';
import type { Signature, SignaturesOf, Written } from './inference.ts';
import { compileMachine, Picker } from './machine.ts';
import { type KnownWords, mistakesInDefinition, mistakesInGraph, mistakesInWords, WorkflowError } from './mistakes.ts';
import { compileCommand, type OwnCommand, type OwnDefinitions } from './own-command.ts';
import type { SignaturesWithOwn, WordsWithOwn, WrittenWithOwn } from './own-inference.ts';
import { listTransitions, type Transition } from './transition.ts';

export interface Command<State extends string = string, Event extends string = string> {
  event: Event;
  /** Refuses the command unless it leads here. */
  to?: State;
  data?: Data;
}

/** A refusal has every reason in `errors`. It has no `transition` when the event cannot happen in this state at all. */
export type Verdict<State extends string = string, Event extends string = string> =
  | { allowed: true; transition: Transition<State, Event>; errors: Errors; data: Data }
  | { allowed: false; transition?: Transition<State, Event>; errors: Errors };

export interface DecideOptions {
  /** Makes the record that validators see. By default: `{ ...data, ...subject, data }`. */
  record?: (data: Data, schema?: DataSchema) => object;
  /** The name under which the errors' translations are found. By default, the workflow's. */
  model?: string;
  /** The data has passed the transition's schema already, and is not parsed again. @internal */
  isParsed?: boolean;
  /** @internal */
  watch?: GateWatcher;
}

type PascalCase<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Name>;

/** `isPaid`, `isInReview`, …: one for each state. */
export type Predicates<State extends string> = {
  readonly [S in State as `is${PascalCase<S>}`]: <T extends Stateful>(subject: T) => subject is T & { state: S };
};

/** A compiled definition. It is pure: it says what should happen and does none of it. */
export class Workflow<
  State extends string = string,
  Event extends string = string,
  Hook extends string = string,
  Subject extends Stateful = Stateful,
  Words extends Vocabulary = AnyVocabulary,
  Signatures extends Signature = Signature,
> {
  /** For the compiler alone: `createClient` and `defineConfig` read it. */
  '~types'?(types: { states: State; steps: Signatures }): void;
  readonly name: string;
  readonly version: number;
  readonly initial: State;
  readonly states: readonly State[];
  readonly finalStates: readonly State[];
  readonly events: readonly Event[];
  readonly transitions: readonly Transition<State, Event>[];
  readonly meanings: Readonly<Record<string, readonly State[] | undefined>>;
  /** The commands, other than transitions, that it puts gates or hooks on. */
  readonly commands: Readonly<Record<string, { gates: Gates; hooks: readonly string[] } | undefined>>;
  /** The team's own commands, by name. A built-in command may have the same name. */
  readonly ownCommands: ReadonlyMap<string, OwnCommand>;
  /** For XState's own tools, such as its visualiser and `xstate/graph`. */
  readonly machine: AnyStateMachine;
  private readonly picker: Picker;

  /** @internal */
  constructor(
    private readonly definition: WorkflowDefinition,
    private readonly own: OwnDefinitions,
    private readonly known?: KnownWords,
  ) {
    refuseMistakes(definition, mistakesInDefinition(definition));
    refuseMistakes(definition, mistakesInWords(definition, own, known));
    const transitions = listTransitions(definition);
    refuseMistakes(definition, mistakesInGraph(definition, transitions));

    this.name = definition.name;
    this.version = definition.version;
    this.initial = definition.initial as State;
    this.states = definition.states as State[];
    this.events = Object.keys(definition.events) as Event[];
    this.transitions = transitions as Transition<State, Event>[];
    this.finalStates = this.states.filter((state) => !transitions.some(({ from }) => from === state));
    this.meanings = mapValues(definition.meanings, (states) => toList(states) as State[]);
    this.commands = mapValues(definition.commands, ({ validatesWith = [], onCommand }, name) => ({
      gates: compileGates(validatesWith, name),
      hooks: toList(onCommand),
    }));
    this.ownCommands = new Map(Object.entries(own).map(([name, command]) => [name, compileCommand(name, command)]));
    this.machine = compileMachine(definition, transitions);
    this.picker = new Picker(this.machine, transitions);
    for (const state of this.states) {
      Object.assign(this, { [`is${pascalCase(state)}`]: (subject: Stateful) => subject.state === state });
    }
  }

  /** The transitions that the subject's state allows, one for each event, before any gate is asked. */
  possible(subject: Stateful): Transition<State, Event>[] {
    return this.events.flatMap((event) => this.pick(subject, event) ?? []);
  }

  /**
   * XState picks the transition, and its gate gives every reason against it.
   *
   * ```ts
   * const verdict = await workflow.decide({ state: 'paid' }, { event: 'exception' });
   * verdict.errors.fullMessages(); // ["Reason can't be blank"]
   * ```
   */
  async decide<S extends Stateful>(
    subject: S,
    command: Command<State, Event>,
    options?: DecideOptions,
  ): Promise<Verdict<State, Event>> {
    return this.judge(subject, command, options);
  }

  /** As `decide`, but it returns a promise only if a schema or a gate does. @internal */
  judge(
    subject: Stateful,
    { event, to, data = {} }: Command<State, Event>,
    options: DecideOptions = {},
  ): Verdict<State, Event> | Promise<Verdict<State, Event>> {
    const { record = (parsed) => ({ ...parsed, ...subject, data: parsed }), model = this.name, isParsed } = options;
    const transition = this.pick(subject, event);
    if (!transition || (to !== undefined && to !== transition.to)) {
      const errors = new Errors(subject, { model });
      errors.add('event', 'invalid_transition', { state: subject.state });
      return { allowed: false, errors };
    }
    return andThen(
      passGate(transition, data, record, model, isParsed, options.watch),
      ({ data: parsed, errors }): Verdict<State, Event> =>
        errors.isEmpty() ? { allowed: true, transition, errors, data: parsed } : { allowed: false, transition, errors },
    );
  }

  /** What can happen next and why not: each possible transition, judged without data. */
  next<S extends Stateful>(subject: S, options?: DecideOptions): Promise<Verdict<State, Event>[]> {
    return Promise.all(this.possible(subject).map(({ event }) => this.decide(subject, { event }, options)));
  }

  /** Every reason that the gates on a command have against it. */
  async check(command: string, record: object, model: string = this.name): Promise<Errors> {
    return validate(this.commands[command]?.gates, record, model);
  }

  deadline(state: State): { afterMs: number; event: Event; data?: Data } | undefined {
    const deadline = this.definition.deadlines?.[state];
    return (
      deadline && { afterMs: milliseconds(deadline.after) ?? 0, event: deadline.event as Event, data: deadline.data }
    );
  }

  /**
   * A new workflow with more states, events, gates, hooks or deadlines. An added transition keeps the `data` and gates
   * that its event already had from that state, and the hooks too when it leads to the same state.
   *
   * ```ts
   * orderWorkflow.extend({ events: { advance_order: [{ from: 'paid', to: 'assembled', validatesWith: [inStock] }] } });
   * ```
   */
  extend<
    const S extends string = never,
    const E extends string = never,
    const H extends string = never,
    const Events = object,
    const Commands = object,
    Early = object,
  >(
    extension: Omit<Extension<State, Event, Hook, Subject, S, E, H, Words>, 'events' | 'commands'> &
      WrittenWithOwn<
        Events,
        Commands,
        Early,
        E,
        { state: State | S; hook: Hook | H; subject: Subject; words: Words; steps: Signatures; more: Dropping }
      >,
  ): Workflow<
    State | S,
    Event | E,
    Hook | H,
    Subject,
    WordsWithOwn<Commands, Words, Signatures>,
    Signatures | SignaturesWithOwn<Events, Commands, Words, Signatures, Event>
  > &
    Predicates<State | S>;
  /** The same, without `defineCommand`. */
  extend<
    const S extends string = never,
    const E extends string = never,
    const H extends string = never,
    const Events = object,
    const Commands = object,
  >(
    extension: Omit<Extension<State, Event, Hook, Subject, S, E, H, Words>, 'events' | 'commands'> &
      Partial<
        Written<
          Events,
          Commands,
          E,
          { state: State | S; hook: Hook | H; subject: Subject; words: Words; steps: Signatures; more: Dropping }
        >
      >,
  ): Workflow<
    State | S,
    Event | E,
    Hook | H,
    Subject,
    Words,
    Signatures | SignaturesOf<Events, Commands, Words, Event>
  > &
    Predicates<State | S>;
  /** For parts that were typed elsewhere. Their `data` is not inferred. */
  extend<const S extends string = never, const E extends string = never, const H extends string = never>(
    extension: Extension<State, Event, Hook, Subject, S, E, H, Words>,
  ): Workflow<State | S, Event | E, Hook | H, Subject, Words> & Predicates<State | S>;
  extend(extension: object): never {
    const { definition, own } = extendDefinition(this.definition, this.own, extension);
    return new Workflow(definition, own, this.known) as never;
  }

  private pick(subject: Stateful, event: string): Transition<State, Event> | undefined {
    return this.picker.pick(subject, event) as Transition<State, Event> | undefined;
  }
}

function mapValues<From, To>(
  values: Readonly<Record<string, From | undefined>> = {},
  map: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, map(value, name)]])),
  );
}

function refuseMistakes({ name }: WorkflowDefinition, found: Iterable<string>): void {
  const mistakes = [...new Set(found)];
  if (mistakes.length > 0) throw new WorkflowError(name, mistakes);
}

const pascalCase = (name: string): string => name.replace(/(?:^|_+)(.?)/g, (_, first: string) => first.toUpperCase());
