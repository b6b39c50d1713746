// What the compiler reads off a definition as it is written. Nothing here exists at run time.
import type { StandardSchema } from '#validation';
import type { BACK, Vocabulary } from './definition.ts';
import type { Data, DataSchema, GateOn } from './gate.ts';

/** What one transition or command takes, keeps and queues. A workflow's type has a union of these. */
export interface Signature {
  /** `never` for a command. */
  event: string;
  /** The name of a team's own command, and what a caller sends as its `data`. */
  command?: string;
  sent?: unknown;
  /** What a caller sends as a transition's `data`. */
  input: unknown;
  /** What its event keeps. */
  kept: unknown;
  hook: string;
  remember: string;
}

/** A value as it comes back from JSON. */
export type Stored<Value> = Value extends { toJSON(): infer Text }
  ? Text
  : Value extends readonly (infer Item)[]
    ? number extends Value['length']
      ? Stored<Item>[]
      : { [Index in keyof Value]: Stored<Value[Index]> }
    : Value extends object
      ? { [Key in keyof Value]: Stored<Value[Key]> }
      : Value;

type Each<Names> = Names extends readonly (infer Name)[] ? Name : Names;
export type NamesIn<Written, Key extends string> = Written extends { [K in Key]: infer Names }
  ? Each<Names> & string
  : never;
export type InputOf<Written, Else> = Written extends { data: StandardSchema<infer Input, unknown> }
  ? Input
  : 'data' extends keyof Written
    ? unknown
    : Else;
export type OutputOf<Written> = Written extends { data: StandardSchema<unknown, infer Output> } ? Output : Data;

/** A transition without a schema takes no data, unless its event is `Inherited`: then it keeps that one's. */
type SignatureOf<Written, Event, Inherited> = Written extends unknown
  ? {
      event: Event;
      input: InputOf<Written, Event extends Inherited ? never : Record<string, never>>;
      kept: Written extends { data: DataSchema } ? Stored<OutputOf<Written>> : unknown;
      hook: NamesIn<Written, 'onTransition'>;
      remember: NamesIn<Written, 'remember'>;
    }
  : never;

/**
 * The signatures of a definition. The `infer` makes the compiler spell them out in a declaration file. Without it, the
 * file would name the types that they come from, and cut those to `any`.
 */
export type SignaturesOf<Events, Commands, Words extends Vocabulary, Inherited = never> =
  | { [Event in keyof Events]: SignatureOf<Each<Events[Event]>, Event, Inherited> }[keyof Events]
  | {
      [Name in keyof Commands]: {
        event: never;
        input: never;
        kept: Name extends keyof Words['kept'] ? Stored<Words['kept'][Name]> : unknown;
        hook: NamesIn<Commands[Name], 'onCommand'>;
        remember: never;
      };
    }[keyof Commands] extends infer Signatures
  ? Extract<Signatures, Signature>
  : never;

/** The signatures in a workflow's type, or in a union of such types. */
export type SignaturesIn<Typed> = Typed extends {
  '~types'?(types: { steps: infer Signatures extends Signature; states: never }): void;
}
  ? Signatures
  : never;

/** What is kept of the transitions and commands that have `Name` as their `hook`, or are remembered under it. */
export type KeptBy<Signatures extends Signature, Key extends 'hook' | 'remember', Name> = Signatures extends unknown
  ? Name extends Signatures[Key]
    ? Signatures['kept']
    : never
  : never;

/** What transitions and commands leave for later ones. The vocabulary says what comes with each one's data. */
export type RememberedBy<Signatures extends Signature, Words extends Vocabulary> = {
  [Name in Signatures['remember']]?: Words['remembered'] & { data: Known<KeptBy<Signatures, 'remember', Name>> };
};

type Known<Kept> = unknown extends Kept ? Data : Kept;

/** What a definition, or an extension, is written against. */
export interface Scope {
  state: string;
  hook: string;
  subject: object;
  words: Vocabulary;
  /** The signatures of the workflow that is extended. */
  steps: Signature;
  /** Further options of a transition or a command. */
  more: object;
}

export type Replacing<Whole, Fields> = Omit<Whole, keyof Fields> & Fields;

/** The subject, with what its workflow remembers. */
export type Subject<Events, In extends Scope> = 'remembered' extends keyof In['subject']
  ? Replacing<
      In['subject'],
      { remembered: RememberedBy<In['steps'] | SignaturesOf<Events, object, In['words']>, In['words']> }
    >
  : In['subject'];

interface TransitionOptions<Events, In extends Scope, Given> {
  from: In['state'] | readonly In['state'][];
  to: In['state'] | typeof BACK;
  if(subject: Subject<Events, In>): boolean;
  data: DataSchema;
  validatesWith: readonly GateOn<Replacing<Subject<Events, In>, { data: Given }>>[];
  onTransition: In['hook'] | readonly In['hook'][];
  remember: string;
}

export type CommandOptions<Events, In extends Scope, Name> = Name extends keyof In['words']['commands']
  ? In['more'] & {
      validatesWith: readonly GateOn<Replacing<Subject<Events, In>, { data: In['words']['commands'][Name] }>>[];
      onCommand: In['hook'] | readonly In['hook'][];
    }
  : object;

/**
 * Checks each option of `Written` against `Options`, while the compiler still infers `Written` from what was written.
 * `if` and `validatesWith` are not inferred: they give inline functions their types. A misspelt option is `never`.
 */
export type Checked<Written, Options> = {
  readonly [Key in keyof Written]: Key extends 'if' | 'validatesWith'
    ? NoInfer<Options[Key & keyof Options]>
    : Key extends keyof Options
      ? Written[Key] extends Options[Key] | undefined
        ? Written[Key]
        : NoInfer<Options[Key]>
      : never;
};

type Transitions<List, Events, In extends Scope> = {
  readonly [Index in keyof List]: { from: unknown; to: unknown } & Checked<
    List[Index],
    TransitionOptions<Events, In, OutputOf<List[Index]>> & In['more']
  >;
};

/** A definition's `events` and `commands`, with each gate typed by the schema beside it. */
export interface Written<Events, Commands, Event extends string, In extends Scope> {
  events: { readonly [Name in keyof Events]: Transitions<Events[Name], Events, In> } & Record<
    Event,
    readonly unknown[]
  >;
  commands?: { readonly [Name in keyof Commands]: Checked<Commands[Name], CommandOptions<Events, In, Name>> };
}
