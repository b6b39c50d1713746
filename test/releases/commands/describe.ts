import type { Command } from 'commander';

/** A command as a script sees it. */
export interface Usage {
  arguments: Value[];
  flags: Record<string, Value & { takes: 'nothing' | 'a value' | 'a value or nothing' }>;
}

export interface Value {
  required: boolean;
  repeats: boolean;
  choices?: string[];
  default?: unknown;
}

/** A command and all below it, by what one types: `waybill keys create`. */
export function commandsOf(command: Command, above = ''): [string, Command][] {
  return [command.name(), ...command.aliases()].flatMap((name): [string, Command][] => [
    [above + name, command],
    ...command.commands.flatMap((one) => commandsOf(one, `${above}${name} `)),
  ]);
}

export function describeCommands(program: Command): Record<string, Usage> {
  return JSON.parse(JSON.stringify(Object.fromEntries(commandsOf(program).map(([name, one]) => [name, usageOf(one)]))));
}

function usageOf({ registeredArguments, options }: Command): Usage {
  const valueOf = ({ variadic, argChoices, defaultValue }, required: boolean): Value => ({
    required,
    repeats: variadic,
    choices: argChoices,
    default: defaultValue,
  });
  const flags = options.flatMap((option) => {
    const takes = option.required ? 'a value' : option.optional ? 'a value or nothing' : 'nothing';
    const names = [option.long, option.short].filter(Boolean);
    return names.map((name) => [name, { takes, ...valueOf(option, option.mandatory) }]);
  });
  return { arguments: registeredArguments.map((one) => valueOf(one, one.required)), flags: Object.fromEntries(flags) };
}
