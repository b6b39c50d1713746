// What the compiler reads off a team's own commands. Nothing here exists at run time.
import type { Vocabulary } from './definition.ts';
import type { DataSchema, GateOn } from './gate.ts';
import type {
  Checked,
  CommandOptions,
  InputOf,
  NamesIn,
  OutputOf,
  Replacing,
  Scope,
  Signature,
  SignaturesOf,
  Stored,
  Subject,
  Written,
} from './inference.ts';

/** What `defineCommand` gives. Through `~own`, the definition around the call says what the command's gates see. */
export interface DefinedCommand<State = string, Hook = string, Seen = unknown> {
  '~own': [Seen] | object;
  from: State | readonly State[];
  onCommand: Hook | readonly Hook[];
}

/** `defineCommand` for one kind of subject, so that inline gates know its type. */
export type DefineCommand<Default, Words extends Vocabulary> = <
  Schema extends DataSchema = never,
  const State extends string = never,
  const Hook extends string = never,
  const Name extends string = never,
  Seen = Default,
>(definition?: {
  /** The shape of the command's `data`, as any Standard Schema. Without one, `data` must be empty. */
  data?: Schema;
  /** The states that allow it. Without `from`, every state does, final ones too. */
  from?: State | readonly State[];
  validatesWith?: readonly GateOn<NoInfer<OwnRecord<Seen, Name, OutputOf<WithData<Schema>>, Words>>>[];
  onCommand?: Hook | readonly Hook[];
  /** Under this name, later gates, `if` functions and hooks find its `data` and who sent it. */
  remember?: Name;
  /** Lets packers send it. By default it needs an operator. */
  packers?: boolean;
  /** In `extend`: inherited gates to leave out. */
  without?: readonly object[];
}) => DefinedCommand<NoInfer<State>, NoInfer<Hook>, Seen> & NoInfer<WithData<Schema> & { remember: Name }>;

type WithData<Schema> = [Schema] extends [never] ? object : { data: Schema };

/** What the command's gates see: the subject, the data, and what the command itself remembers. */
type OwnRecord<Seen, Name extends string, Parsed, Words extends Vocabulary> = Replacing<Seen, { data: Parsed }> &
  (Seen extends { remembered: object }
    ? { remembered: { [N in Name]?: Words['remembered'] & { data: Stored<Parsed> } } }
    : unknown);

type OwnNames<Commands> = {
  [Name in keyof Commands]: Commands[Name] extends DefinedCommand ? Name : never;
}[keyof Commands];

type IfNew<Name, Inherited, Then, Else> = [Extract<Inherited, { command: Name }>] extends [never] ? Then : Else;

/** A command that is defined again without a schema keeps the one that it inherits. */
type Parsed<Commands, Old, Inherited> = {
  [Name in OwnNames<Commands>]: Commands[Name] extends { data: DataSchema }
    ? OutputOf<Commands[Name]>
    : IfNew<Name, Inherited, object, Old[Name & keyof Old]>;
};

type OwnSignatures<Commands, Words extends Vocabulary, Inherited> = {
  [Name in OwnNames<Commands>]: {
    event: never;
    input: never;
    command: Name;
    sent: InputOf<Commands[Name], IfNew<Name, Inherited, Record<string, never>, never>>;
    kept: Stored<Parsed<Commands, Words['commands'], Inherited>[Name]>;
    hook: NamesIn<Commands[Name], 'onCommand'>;
    remember: NamesIn<Commands[Name], 'remember'>;
  };
}[OwnNames<Commands>] extends infer Signatures
  ? Extract<Signatures, Signature>
  : never;

/** The signatures of a definition that has own commands. */
export type SignaturesWithOwn<Events, Commands, Words extends Vocabulary, Inherited = never, InheritedEvent = never> =
  | SignaturesOf<Events, Omit<Commands, OwnNames<Commands>>, Words, InheritedEvent>
  | OwnSignatures<Commands, Words, Inherited>;

/** Own commands join the vocabulary, so that a later `extend` can add gates and hooks to them. */
export type WordsWithOwn<Commands, Words extends Vocabulary, Inherited = never> = {
  [Key in keyof Words]: Key extends 'commands' | 'kept'
    ? Replacing<Words[Key], Parsed<Commands, Words['commands'], Inherited>> extends infer Joined
      ? { [Name in keyof Joined]: Joined[Name] }
      : never
    : Words[Key];
} extends infer All extends Vocabulary
  ? All
  : never;

type Knows<In extends Scope, Own extends Signature> = {
  [Key in keyof Scope]: In[Key] | (Key extends 'steps' ? Own : never);
};

/**
 * `Written`, for a definition with at least one own command. `Early` is `Commands` as the compiler knows it before it
 * types the first gate, which is enough for what those commands remember.
 */
export type WrittenWithOwn<
  Events,
  Commands,
  Early,
  Event extends string,
  In extends Scope,
  Knowing extends Scope = Knows<In, OwnSignatures<Early, In['words'], In['steps']>>,
> = Partial<Pick<Written<Events, object, Event, Knowing>, 'events'>> & {
  commands: {
    readonly [Name in keyof Commands]:
      | Checked<Commands[Name], CommandOptions<Events, Knowing, Name>>
      | DefinedCommand<NoInfer<In['state']>, NoInfer<In['hook']>, Subject<object, In>>;
  } & { readonly [Name in keyof Early]: Early[Name] | object };
} & ([OwnNames<Early>] extends [never] ? never : unknown);
