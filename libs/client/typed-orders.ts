import type { Orders } from './resources/orders.ts';
import type { Command, CommandResult, Order } from './wire.ts';

interface Types {
  states: string;
  steps: { event: string; input: unknown };
}

/** The type of a workflow, as far as the client reads it. Importing it with `import type` bundles none of the server. */
export interface TypedWorkflow {
  name: string;
  '~types'?(types: Types): void;
}

/**
 * A command's `data` field. If the schema takes anything, it is plain JSON. If it takes an empty object, it is
 * optional.
 */
type DataField<Input> = unknown extends Input
  ? Pick<Command, 'data'>
  : Record<string, never> extends Input
    ? { data?: Input }
    : { data: Input };

type InputOf<Signatures extends Types['steps'], Event> = Signatures extends { event: Event }
  ? Signatures['input']
  : never;

type Commands<Of extends Types> = {
  [Event in Of['steps']['event']]: Omit<Command, 'event' | 'to' | 'data'> & {
    event: Event;
    to?: Of['states'];
  } & DataField<InputOf<Of['steps'], Event>>;
}[Of['steps']['event']];

/** A transition of this workflow, or of any in a union of them. */
export type CommandOf<Flow extends TypedWorkflow> = Flow extends { '~types'?(types: infer Of extends Types): void }
  ? Commands<Of>
  : never;

type Own = { command: string; sent: unknown };

/** The workflow's own commands. If its type does not list its events, any command is allowed. */
type OwnIn<Flow> = Flow extends { '~types'?(types: infer Of extends Types): void }
  ? string extends Of['steps']['event']
    ? Own
    : Extract<Of['steps'], Own>
  : never;

type SentTo<Each extends Own, Name> = Each extends unknown
  ? Name extends Each['command']
    ? Each['sent']
    : never
  : never;

/** The body is optional when the command's data is. */
type OwnArguments<Body, Options = Parameters<Orders['command']>[3]> = object extends Body
  ? [command?: Body, options?: Options]
  : [command: Body, options?: Options];

export interface TypedOrders<Flow extends TypedWorkflow> extends Omit<
  Orders,
  'transition' | 'transitionMany' | 'command'
> {
  command<Name extends OwnIn<Flow>['command']>(
    id: string,
    name: Name,
    ...rest: OwnArguments<Pick<Command, 'expected_version' | 'occurred_at'> & DataField<SentTo<OwnIn<Flow>, Name>>>
  ): Promise<Order>;
  transition(id: string, command: CommandOf<Flow>, options?: Parameters<Orders['transition']>[2]): Promise<Order>;
  transitionMany(
    commands: (CommandOf<Flow> & { order_id: string })[],
    options?: Parameters<Orders['transitionMany']>[1],
  ): Promise<CommandResult[]>;
}
