import { toList } from '#validation';
import { type AnyVocabulary, type CommandDefinition, type Stateful, type TransitionDefinition } from './definition.ts';
import { compileGates, type DataSchema, type Gates } from './gate.ts';
import type { DefineCommand } from './own-inference.ts';

// In the global registry, since a configuration file may load its own copy of this module.
const OWN = Symbol.for('waybill.own_command');

export interface OwnCommandDefinition
  extends CommandDefinition, Partial<Pick<TransitionDefinition, 'from' | 'data' | 'remember'>> {
  packers?: boolean;
}

/** A team's own command, compiled. It changes no state. */
export interface OwnCommand {
  readonly name: string;
  readonly data?: DataSchema;
  readonly from?: readonly string[];
  readonly gates: Gates;
  readonly hooks: readonly string[];
  readonly remember?: string;
  /** Callers with the role `packer` may send it. */
  readonly packers: boolean;
}

export type OwnDefinitions = Readonly<Record<string, OwnCommandDefinition>>;

/** Marks an entry of a workflow's `commands` as the team's own. */
export const defineCommand: DefineCommand<Stateful, AnyVocabulary> = (definition: unknown = {}) =>
  (Object(definition) === definition ? { ...(definition as object), [OWN]: true } : definition) as never;

/**
 * Splits `commands` into the entries for built-in commands and the team's own commands, which may have the same names.
 */
export function splitCommands<Entry>(
  commands: Readonly<Record<string, Entry>> = {},
  inherited: OwnDefinitions = {},
): { builtIn: Record<string, Entry>; own: OwnDefinitions } {
  const entries = Object.entries(commands).filter(([, entry]) => entry !== undefined);
  const isOwn = ([name, entry]: [string, Entry]): boolean => OWN in Object(entry) || Object.hasOwn(inherited, name);
  return {
    builtIn: Object.fromEntries(entries.filter((entry) => !isOwn(entry))),
    own: Object.fromEntries(entries.filter(isOwn)) as OwnDefinitions,
  };
}

export function compileCommand(name: string, definition: OwnCommandDefinition): OwnCommand {
  const { data, from, validatesWith = [], onCommand, remember, packers = false } = definition;
  const states = from === undefined ? undefined : toList(from);
  return {
    name,
    data,
    from: states,
    gates: compileGates(validatesWith, name),
    hooks: toList(onCommand),
    remember,
    packers,
  };
}
