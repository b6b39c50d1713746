import {
  type Command,
  type CommandName,
  commands,
  type InputOf,
  isObject,
  type Order,
  type Part,
  type PartOf,
  Problem,
  type Reached,
} from '#orders';
import type { Call } from '../commands/call.ts';
import { commandOrder, type CommandParts } from '../commands/commands.ts';

type MethodOf<Name extends CommandName> = [PartOf<Name>] extends [never]
  ? (id: string, input: InputOf<Name>, call?: Call) => Promise<Order>
  : (id: string, number: number, input?: InputOf<Name>, call?: Call) => Promise<Order>;

/** A method for each built-in command: `recordRefund(id, refund)`, `receiveReturn(id, number, receipt)`, and so on. */
export type CommandMethods = { [Name in CommandName as (typeof commands)[Name]['method']]: MethodOf<Name> };

export function commandMethods(parts: CommandParts): CommandMethods {
  const methods = Object.values<Command & Reached>(commands).map((command) => {
    const { method, part } = command;
    const send = (id: string, input: unknown, call: Call = {}): Promise<Order> =>
      commandOrder(parts, id, command, input, call);
    if (!part) return [method, send];
    return [
      method,
      async (id: string, number: number, input: unknown = {}, call?: Call) =>
        send(id, naming(part, number, input), call),
    ];
  });
  return Object.fromEntries(methods) as CommandMethods;
}

/** A command's input, with the shipment or return that it is for. */
function naming(part: Part, number: number, input: unknown): unknown {
  if (!Number.isSafeInteger(number)) throw Problem.notFound(part);
  if (!isObject(input)) return input;
  if (part in input) throw Problem.on(part, 'exclusion');
  return { ...input, [part]: number };
}
