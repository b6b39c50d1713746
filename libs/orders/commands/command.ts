import type { Errors } from '#validation';
import type { z } from 'zod';
import type { Draft } from '../draft/draft.ts';
import type { RecordedCommand } from '../model/event.ts';
import type { Notice, Order } from '../model/order.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { OrderRecord } from '../model/record.ts';
import type { CommandContext, Setup } from '../model/setup.ts';

/** What every command takes. */
export interface Versioned {
  expected_version?: number;
}

/** What the workflow's gates have let pass. */
export interface Passed<Checked> extends Pick<RecordedCommand, 'transformed'> {
  data: Checked;
  /** The workflow's hooks on the command. */
  queue: WantedHook[];
}

/** A method's type, so that a command of any data can stand in a list of commands. */
type Condition<Checked> = { holds(data: Checked, setup: Setup): boolean }['holds'];

/** Something that can be done to an order, other than placing it or a transition: one of ours, or a team's own. */
export interface Command<Checked extends Versioned = Versioned, Input = unknown> {
  /** It is recorded under this name. */
  name: string;
  shape: z.ZodType<Checked, Input>;
  /** Lets a packer send it: always, or when the function says so. By default a packer is refused. @internal */
  packers?: true | Condition<Checked>;
  /** It has been done already, so it changes nothing. @internal */
  isRepeat?(record: OrderRecord, data: Checked): boolean;
  /** Adds every broken rule to `errors`. It throws a `Problem` when a state forbids the command. @internal */
  check(record: OrderRecord, data: Checked, errors: Errors, setup: Setup): void;
  /** Fills in the defaults of data that has passed `check`. Gates see the result, and the log records it. @internal */
  complete?(record: OrderRecord, data: Checked, setup: Setup): Checked;
  /** What it does otherwise than its sender may expect. @internal */
  notices?(record: OrderRecord, data: Checked): Notice[];
  /** The order as the workflow's gates see it. By default, whole. @internal */
  seenAs?(order: Order, data: Checked): Order;
  /** The other commands that it holds, each with its data. Their gates are asked, and their hooks join `queue`. @internal */
  brings?(record: OrderRecord, data: Checked): Record<string, object | undefined>;
  /** Asks its gates. By default, those that the workflow puts on the command's name. @internal */
  askGates?(at: CommandContext, data: Checked, errors: Errors, setup: Setup): Promise<Passed<Checked>>;
  /** Appends its events. `queue` goes on the event that stands for the command. @internal */
  write(draft: Draft, data: Checked, setup: Setup, queue: WantedHook[]): void;
}

/** The part of an order that a command is for. */
export type Part = 'shipment' | 'return' | 'hold';

/** How a built-in command is reached. Its route, its OpenAPI operation and its methods are made from this. */
export interface Reached<Method extends string = string, Of extends Part | undefined = Part | undefined> {
  /** Of the library's `orders`, and the client's. */
  method: Method;
  /** The field of the data that the method's second argument, and the path's `{number}`, stand for. */
  part?: Of;
  /** `name` is OpenAPI's `operationId`, and `path` is below the order's own. */
  route: { name: string; method?: 'patch'; path: string };
  summary: string;
  description?: string;
}

export function builtInCommand<
  Checked extends Versioned,
  Input,
  const Method extends string,
  const Of extends Part | undefined = undefined,
>(command: Command<Checked, Input> & Reached<Method, Of>): Command<Checked, Input> & Reached<Method, Of> {
  return command;
}
