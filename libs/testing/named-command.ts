import {
  type Command,
  type CommandInput,
  type CommandName,
  commandRecordedAs,
  commands,
  type OwnCommandInput,
  ownCommandType,
  parse,
  type RecordedCommand,
  type Versioned,
} from '#orders';
import type { Workflow } from '#state-machine';

/** A built-in command other than a transition: `{ command: 'refund', amount: 500, currency: 'EUR' }`. */
export type NamedCommand = { [Name in CommandName]: { command: Name } & CommandInput<Name> }[CommandName];

/** One of the workflow's own: `{ command: 'record_serial', data: { serial: 'S-1' } }`. */
export type NamedOwnCommand = { command: string; data: Record<string, unknown> } & Omit<OwnCommandInput, 'data'>;

/** No built-in command takes `data`, so that tells a team's own command from a built-in one of the same name. */
export function commandNamed(workflow: Workflow, { command, ...input }: { command: string }): [Command, Versioned] {
  const isOwn = workflow.ownCommands.has(command) && ('data' in input || !Object.hasOwn(commands, command));
  return withInput(workflow, { name: isOwn ? ownCommandType(command) : command, input });
}

export function withInput(workflow: Workflow, recorded: RecordedCommand): [Command, Versioned] {
  const command = commandRecordedAs(recorded);
  if (command) return [command, parse(command.shape, recorded.input ?? {})];
  const names = [...Object.keys(commands), ...workflow.ownCommands.keys()];
  throw new Error(`There is no command "${recorded.name}": use ${names.join(', ')}.`);
}
