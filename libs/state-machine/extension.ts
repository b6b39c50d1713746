import { toList } from '#validation';
import {
  type AnyVocabulary,
  type Stateful,
  type TransitionDefinition,
  type Vocabulary,
  type WorkflowDefinition,
} from './definition.ts';
import { type Gate, nameOf } from './gate.ts';
import { unknownKeys, WorkflowError } from './mistakes.ts';
import { type OwnCommandDefinition, type OwnDefinitions, splitCommands } from './own-command.ts';

/** The option that only `extend` has. */
export interface Dropping {
  /** Inherited gates to leave out: each as it was given, or the class of an instance. */
  without?: readonly object[];
}

type Declared = TransitionDefinition & Dropping;

/** What `extend` adds to a workflow. Give a new `version` whenever states, transitions or hook names change. */
export interface Extension<
  State extends string = string,
  Event extends string = string,
  Hook extends string = string,
  Subject = Stateful,
  NewState extends string = string,
  NewEvent extends string = string,
  NewHook extends string = string,
  Words extends Vocabulary = AnyVocabulary,
> {
  name?: string;
  version?: number;
  states?: readonly NewState[];
  hooks?: readonly NewHook[];
  events?: {
    readonly [E in NewEvent]: readonly (TransitionDefinition<
      NoInfer<State | NewState>,
      NoInfer<Hook | NewHook>,
      Subject
    > &
      Dropping)[];
  };
  deadlines?: WorkflowDefinition<State | NoInfer<NewState>, Event | NoInfer<NewEvent>>['deadlines'];
  /** These are added to the meanings that the workflow has. */
  meanings?: WorkflowDefinition<State | NoInfer<NewState>, string, string, Subject, Words>['meanings'];
  /** Their gates and hooks come after those that the workflow has. */
  commands?: WorkflowDefinition<string, string, Hook | NoInfer<NewHook>, Subject, Words>['commands'];
}

export function extendDefinition(
  base: WorkflowDefinition,
  inherited: OwnDefinitions,
  extension: Extension,
): { definition: WorkflowDefinition; own: OwnDefinitions } {
  const known = ['name', 'version', 'states', 'hooks', 'events', 'deadlines', 'meanings', 'commands'];
  const mistakes = [...unknownKeys(extension, known, 'the extension')];
  const events = { ...base.events };
  for (const [event, added] of Object.entries(extension.events ?? {})) {
    events[event] = extendEvent(base.events[event] ?? [], toList(added), (gates, without) =>
      dropFrom(gates, without, `event "${event}"`, mistakes),
    );
  }
  const extendCommand = (
    old: OwnCommandDefinition = {},
    added: OwnCommandDefinition & Dropping,
    name: string,
  ): OwnCommandDefinition => {
    if (Object(added) !== added) return added;
    const { without, ...options } = added;
    const gates = dropFrom(old.validatesWith, without, `command "${name}"`, mistakes);
    return {
      ...old,
      ...Object.fromEntries(Object.entries<unknown>(options).filter(([, value]) => value !== undefined)),
      validatesWith: [...gates, ...toList(added.validatesWith)],
      onCommand: [...new Set([...toList(old.onCommand), ...toList(added.onCommand)])],
    };
  };
  const parts = splitCommands(extension.commands, inherited);
  const commands = joined(base.commands, parts.builtIn, extendCommand);
  const own = joined(inherited, parts.own, extendCommand) as OwnDefinitions;
  if (mistakes.length > 0) throw new WorkflowError(base.name, [...new Set(mistakes)]);
  const definition = {
    name: extension.name ?? base.name,
    version: extension.version ?? base.version,
    initial: base.initial,
    states: [...base.states, ...toList(extension.states)],
    hooks: base.hooks && [...base.hooks, ...toList(extension.hooks)],
    events,
    deadlines: { ...base.deadlines, ...extension.deadlines },
    meanings: joined(base.meanings, extension.meanings, (old, added) => [...toList(old), ...toList(added)]),
    commands,
  };
  return { definition, own };
}

/**
 * Removes the gates that `without` names. Naming one that is not inherited is a mistake, since its author expects some
 * gate to be gone.
 */
function dropFrom<One extends Gate<never>>(
  gates: readonly One[] = [],
  without: Dropping['without'],
  where: string,
  mistakes: string[],
): One[] {
  const matches = (gate: object, dropped: object): boolean => gate === dropped || gate.constructor === dropped;
  for (const dropped of toList(without)) {
    if (gates.some((gate) => matches(gate, dropped))) continue;
    const name = Object(dropped) === dropped ? nameOf(dropped) : JSON.stringify(dropped);
    mistakes.push(`${where} cannot be \`without\` ${name}: it inherits ${gates.map(nameOf).join(', ') || 'no gate'}.`);
  }
  return gates.filter((gate) => !toList(without).some((dropped) => matches(gate, dropped)));
}

type Drop = (gates: Declared['validatesWith'], without: Dropping['without']) => Gate<Stateful>[];

type Named<Value> = Readonly<Record<string, Value | undefined>>;

function joined<Value>(
  base: Named<Value> = {},
  added: Named<Value> = {},
  join: (old: Value | undefined, added: Value, name: string) => Value,
): Named<Value> {
  const entries = Object.entries(added).flatMap(([name, value]): [string, Value][] =>
    value === undefined ? [] : [[name, join(base[name], value, name)]],
  );
  return { ...base, ...Object.fromEntries(entries) };
}

/** An added transition comes before the ones that the event had, and without an `if` it takes their place. */
function extendEvent(existing: readonly Declared[], added: readonly Declared[], drop: Drop): Declared[] {
  const single = added.flatMap((transition) =>
    transition.from === undefined ? transition : toList(transition.from).map((from) => ({ ...transition, from })),
  );
  const replaced = (old: Declared, state: string): boolean =>
    single.some(({ from, to, if: condition }) => from === state && !condition && (!old.if || old.to === to));
  const kept = existing
    .map((old) => ({ ...old, from: toList(old.from).filter((state) => !replaced(old, state)) }))
    .filter(({ from }) => from.length > 0);
  const all = [...single.map((transition) => inherit(transition, existing, drop)), ...kept];
  return [...all.filter((transition) => transition.if), ...all.filter((transition) => !transition.if)];
}

/**
 * An added transition inherits the `data` and the gates of the one that its event had from that state. Otherwise a
 * detour through a new state would skip those gates.
 */
function inherit({ without, ...added }: Declared, existing: readonly Declared[], drop: Drop): Declared {
  const leaving = existing.filter(({ from }) => toList(from).includes(added.from as string));
  const parent =
    leaving.find(({ to }) => to === added.to) ??
    leaving.at(-1) ??
    existing.find(({ from, to }) => to === added.to && toList(from).length > 1);
  const gates = drop(parent?.validatesWith, without);
  if (!parent) return added;
  const sameWay = parent.to === added.to;
  return {
    ...added,
    if: added.if ?? (sameWay ? parent.if : undefined),
    data: added.data ?? parent.data,
    validatesWith: [...gates, ...toList(added.validatesWith)],
    remember: added.remember ?? parent.remember,
    onTransition: [...new Set([...(sameWay ? toList(parent.onTransition) : []), ...toList(added.onTransition)])],
  };
}
